"""Gears are found and measured in untidy shapes, and other toothed things are not taken for gears."""

from math import atan, degrees, pi, radians

import numpy as np
import pytest
import trimesh
from manifold3d import CrossSection, Manifold

import gearcad
from tests.identification import drawn
from tests.identification.disguises import disguised, misses, near, placement, random_gear


@pytest.fixture
def found(tmp_path):
    return lambda mesh, **options: gearcad.identify_file(disguised(mesh, tmp_path / "thing.stl"), **options)


def only(result, **expected):
    """Its one gear, which has those figures, measured or as its first candidate."""
    (gear,) = result.gears
    figures = (vars(gear.candidates[0]) if gear.candidates else {}) | gear.measured
    assert {name: figures.get(name) for name in expected} == near(expected, rel=0.004, abs=0.004)
    return gear


@pytest.mark.parametrize("seed", range(16))
def test_a_seeded_gear_comes_back(seed, tmp_path):
    gear, tolerance = random_gear(seed)
    assert misses(gear, gearcad.identify_file(disguised(gear.mesh(tolerance), tmp_path / "thing.stl", seed))) == []


def test_place_axis_and_body_are_measured_under_a_flange_wider_than_the_teeth(found):
    body = drawn.solid(drawn.outline(1.5, 14), 8) + drawn.rod(30, 2, -2) + drawn.rod(26, 9, 8)
    flat = Manifold.cube((2, 8, 40)).translate((2, -4, -10))
    result = found(drawn.mesh(body - (drawn.rod(5, 40, -10) - flat)))
    gear = only(result, kind="spur", teeth=14, module=1.5, pressure_angle=20, tip_diameter=24, root_diameter=17.25)
    only(result, face_width=8, bore=5, bore_flat=4.5, hub_diameter=26, hub_length=9, transverse_thickness=0.75 * pi)
    assert gear.measured["center"] == pytest.approx((placement(0) @ [0, 0, 4, 1])[:3], abs=0.002)
    assert gear.measured["axis"] == pytest.approx(placement(0)[:3, 2], abs=0.0002)


def test_radial_flanks_that_a_cutter_would_undercut_are_noted(found):
    radial, cut = drawn.mesh(drawn.solid(drawn.outline(2, 9), 5)), gearcad.SpurGear(module=2, teeth=9).mesh()
    assert [[note.code for note in found(mesh).gears[0].notes] for mesh in (radial, cut)] == [["fuller_roots"], []]


@pytest.mark.parametrize("twist", [25, -25])
def test_a_twisted_extrusion_is_helical_in_the_transverse_system(found, twist):
    result = found(drawn.mesh(drawn.solid(drawn.outline(1.11, 23, angle=28), 10, twist, 4)))
    helix, hand = degrees(atan(radians(25) * 1.11 * 23 / 2 / 10)), "right" if twist > 0 else "left"
    gear = only(result, module=1.11, pressure_angle=28, helix_angle=helix, hand=hand, lead=144, herringbone=False)
    assert gear.candidates[0].size == "module 1.11, transverse, non-standard"


def test_unjoined_halves_are_one_herringbone(found):
    half = drawn.solid(drawn.outline(2, 17), 6, 20, 5)
    only(found(drawn.mesh(half, half.mirror((0, 0, 1)))), teeth=17, module=2, herringbone=True, face_width=12, lead=108)


def test_a_stack_of_slices_is_one_helical_gear(found):
    slices = [drawn.solid(drawn.outline(2, 15), 1, lift=step).rotate((0, 0, 1.5 * step)) for step in range(8)]
    gear = only(found(drawn.mesh(*slices)), teeth=15, module=2, pressure_angle=20, face_width=8, hand="right")
    assert gear.measured["lead"] == pytest.approx(240, rel=0.03)


def test_loose_teeth_on_a_disc_are_one_gear(found):
    tooth = drawn.solid(np.r_[20 - 1.5j, drawn.tooth(1.25, 36), 20 + 1.5j], 6)
    teeth = [tooth.rotate((0, 0, 10 * index)) for index in range(36)]
    disc = drawn.rod(1.25 * 33.5, 6, sides=180) - drawn.rod(8, 6)
    only(found(drawn.mesh(disc, *teeth)), teeth=36, module=1.25, pressure_angle=20, bore=8, face_width=6)


def test_missing_and_flipped_triangles_do_not_matter(found):
    whole = drawn.mesh(drawn.solid(drawn.outline(2, 21), 10) - drawn.rod(8, 10)).subdivide()
    chances = np.random.default_rng(1).random((2, len(whole.faces)))
    faces = np.where(chances[0, :, None] < 0.5, whole.faces, whole.faces[:, ::-1])[chances[1] > 0.03]
    only(found(trimesh.Trimesh(whole.vertices, faces, process=False)), teeth=21, module=2, pressure_angle=20, bore=8)


def test_triangles_that_share_no_corners_are_still_one_gear(found):
    whole = drawn.mesh(drawn.solid(drawn.outline(2, 21), 10) - drawn.rod(8, 10))
    corners = whole.triangles.reshape(-1, 3) + np.random.default_rng(2).normal(0, 0.001, (3 * len(whole.faces), 3))
    cracked = trimesh.Trimesh(corners, np.arange(len(corners)).reshape(-1, 3), process=False)
    only(found(cracked), teeth=21, module=2, pressure_angle=20, bore=8)


def test_broken_teeth_and_a_lever_leave_the_count_right(found):
    points = drawn.outline(2, 30)
    points = np.where(np.abs(np.angle(points) - 1.26) < 0.31, 27.5 * np.exp(1j * np.angle(points)), points)
    lever = Manifold.cube((80, 9, 5)).translate((-80, -4.5, 0))
    gear = only(found(drawn.mesh(drawn.solid(points, 5) + lever)), teeth=30, module=2, missing_teeth=3)
    assert gear.candidates[0].spec == {"kind": "spur", "module": 2, "teeth": 30, "face_width": 5}


def test_arcs_in_place_of_involutes_are_named_with_their_distance(found):
    gear = only(found(drawn.mesh(drawn.solid(drawn.arc_flanked(2, 24), 8))), module=2, pressure_angle=20)
    arc, involute = drawn.arc_through(*drawn.flank(2, 24, steps=3)[-3:], 400), drawn.flank(2, 24, steps=4000)[1:]
    gaps = np.abs(arc[:, None] - involute).min(axis=1)
    assert gaps.max() / 3 < gear.flank_deviation < 1.3 * gaps.max()


@pytest.mark.parametrize(("teeth", "angle"), [(9, 20), (14, 20), (19, 14.5)])
def test_teeth_cut_by_a_rack_in_coarse_steps_keep_their_angle(found, teeth, angle):
    gear = found(drawn.mesh(drawn.solid(drawn.rack_cut(3, teeth, angle, 3), 8))).gears[0]
    assert (gear.candidates[0].module, gear.candidates[0].pressure_angle) == (3, angle)


def test_a_ring_that_is_a_gear_taken_from_a_plate(found):
    plate = CrossSection.square((130, 150), True).translate((5, 9)) - CrossSection([drawn.xy(drawn.outline(2, 50))])
    gear = only(found(drawn.mesh(drawn.solid(plate, 7))), kind="internal", teeth=50, module=2, pressure_angle=20)
    made = gearcad.from_spec(gear.candidates[0].spec).dimensions
    assert (made.tip_diameter, made.root_diameter, made.profile_shift) == pytest.approx((95, 104, 0), abs=0.01)


@pytest.mark.parametrize(
    ("options", "shift", "backlash"),
    [({"thinning": 0.3}, 0, 0.3), ({"shift": -0.2}, -0.2, 0), ({"shift": 0.3, "thinning": 0.2}, 0.3, 0.2)],
)
def test_the_tip_and_root_tell_thin_teeth_from_a_shift(found, options, shift, backlash):
    result = found(drawn.mesh(drawn.solid(drawn.outline(2, 30, **options), 8)))
    assert only(result, module=2, profile_shift=shift, backlash=backlash).advice is None


def test_where_the_tip_and_root_disagree_it_says_so(found):
    gear = found(drawn.mesh(drawn.solid(drawn.outline(2, 30, thinning=0.3, addendum=0.88, dedendum=1.33), 8))).gears[0]
    assert "thinned or shifted" in gear.advice
    one, other = (gearcad.from_spec(each.spec).dimensions for each in gear.candidates[:2])
    assert abs(one.profile_shift - other.profile_shift) > 0.03
    for name in ("tooth_thickness", "tip_diameter", "root_diameter"):
        assert one[name] == pytest.approx(other[name], abs=0.005)


def test_every_gear_of_an_assembly_is_listed_and_a_pulley_is_noted(found):
    compound = drawn.solid(drawn.outline(1, 40), 4) + drawn.solid(drawn.outline(1.5, 11), 7, lift=4)
    upright = drawn.solid(drawn.outline(0.5, 25), 3).rotate((90, 0, 0)).translate((50, 0, 0))
    pulley = drawn.solid(drawn.scalloped(20, 6.1, 5.9, 0.55), 7).translate((0, 50, 0))
    result = found(drawn.mesh(compound, upright, pulley))
    sizes = [(each.measured["teeth"], each.candidates[0].module, each.measured["face_width"]) for each in result.gears]
    assert np.array(sizes) == pytest.approx(np.array([(40, 1, 4), (11, 1.5, 7), (25, 0.5, 3)]), abs=0.01)
    assert [note.code for note in result.notes] == ["not_involute"]


BORES = {
    "double D": lambda: drawn.rod(6, 9) ^ Manifold.cube((9, 4.6, 20), True),
    "square": lambda: Manifold.cube((5, 5, 20), True),
    "two keyways": lambda: drawn.rod(8, 9) + Manifold.cube((11, 2, 20), True),
    "teardrop": lambda: drawn.rod(6, 9) + Manifold.cube((3, 3, 9)),
}


@pytest.mark.parametrize("name", BORES)
def test_a_bore_of_another_shape_is_left_out_with_a_warning(found, name):
    gear = only(found(drawn.mesh(drawn.solid(drawn.outline(1, 30), 5) - BORES[name]())), bore_shape="other")
    assert ([each.code for each in gear.warnings], "bore" in gear.candidates[0].spec) == (["left_out"], False)


@pytest.mark.parametrize("foot", [0, 5], ids=["all through", "in the hub"])
def test_a_slit_leaves_the_bore_round(found, foot):
    body = drawn.solid(drawn.outline(1, 30), 5) + drawn.rod(16, 9, 5) - drawn.rod(8, 14)
    only(found(drawn.mesh(body - Manifold.cube((20, 1, 20)).translate((0, 1, foot)))), teeth=30, bore=8)


def test_a_moulded_gear_is_a_spur_gear_that_tapers(found):
    body = CrossSection([drawn.xy(drawn.outline(2, 20))]).extrude(10, 0, 0, (0.99, 0.99))
    gear = only(found(drawn.mesh(body)), kind="spur", teeth=20)
    assert ([each.code for each in gear.warnings], gear.candidates[0].module) == (
        ["tapered"],
        pytest.approx(2, rel=0.006),
    )


@pytest.mark.parametrize(("teeth", "height"), [(20, 8), (20, 10), (9, 5), (33, 12)])
def test_a_rack_has_its_height_whatever_its_back(found, teeth, height):
    body = drawn.solid(drawn.rack(teeth, height - 1), 8) + Manifold.cube((4, 9, 8)).translate((5, -height - 5, 0))
    spec = only(found(drawn.mesh(body)), tip_height=height, tooth_depth=2.25).candidates[0].spec
    assert spec == {"kind": "rack", "module": 1, "teeth": teeth, "face_width": 8, "pitch_height": height - 1}


def thread(pitch, depth, radius, land=0.0):
    """A section whose radius rises and falls evenly gives a V thread, and with `land` at each end a trapezoid."""
    angles = np.linspace(-pi, pi, 48, endpoint=False)
    return drawn.solid(
        (radius - depth * np.interp(np.abs(angles) / pi, (land, 1 - land), (0, 1))) * np.exp(1j * angles),
        12 * pitch,
        12 * 360,
        12 * 24,
    )


NOT_GEARS = {
    "timing pulley": lambda: drawn.solid(drawn.scalloped(20, 6.1, 5.9, 0.55), 7) + drawn.rod(16, 1, 7),
    "sprocket": lambda: drawn.solid(drawn.scalloped(18, 39.6, 36.57, 4.3), 7),
    "ratchet": lambda: drawn.solid(drawn.repeated(np.array([17, 20.5 * np.exp(0.01j)]), 24), 5),
    "star": lambda: drawn.solid(drawn.repeated(np.array([12, 20 * np.exp(1j * pi / 12)]), 12), 5),
    "screw": lambda: thread(1.5, 0.92, 5),
    "lead screw": lambda: thread(4, 2.25, 10, 1 / 3),
    "lumpy ball": lambda: Manifold.sphere(1, 160).warp_batch(
        lambda at: at * (20 + 3 * np.sin(9 * at[:, :1]) * np.cos(7 * at[:, 1:2]))
    ),
    "box": lambda: Manifold.cube((30, 20, 10)) - drawn.rod(8, 10),
}


@pytest.mark.parametrize("name", NOT_GEARS)
def test_other_toothed_things_are_not_guessed_at(found, name):
    with pytest.raises(gearcad.GearError, match="is not an involute gear"):
        found(drawn.mesh(NOT_GEARS[name]()))


@pytest.mark.parametrize(
    "gear",
    [
        gearcad.BevelGear(module=2, teeth=15, mate_teeth=45, bore=8),
        gearcad.BevelGear(module=2, teeth=45, mate_teeth=15, spiral_angle=35, hand="left", bore=12),
        gearcad.WormWheel(module=2, teeth=30, starts=2, hand="left", bore=10),
        gearcad.Worm(module=2, starts=2, hand="left", bore=6, backlash=0.1),
        gearcad.Worm(module=1, starts=6, shaft_diameter=5, shaft_length=20),
    ],
    ids=repr,
)
def test_bevels_and_worms_are_named_with_what_can_be_measured(found, gear):
    true = gear.dimensions
    names = "teeth", "starts", "hand", "tip_diameter", "throat_diameter", "tip_angle", "lead", "lead_angle", "bore"
    expected = {name: true[name] for name in names if name in true and (gear.kind == "worm" or "lead" not in name)}
    if gear.kind != "worm":
        expected.pop("starts", None)
    seen = only(found(gear.mesh()), kind=gear.kind, **expected)
    if gear.kind == "worm":
        made = gearcad.from_spec(seen.candidates[0].spec).dimensions
        for name in ("module", "pressure_angle", "axial_thickness", "reference_diameter"):
            assert made[name] == pytest.approx(true[name], abs=0.01)
    else:
        assert (seen.candidates, "mate" in seen.advice) == ((), True)


@pytest.mark.parametrize(
    "gear",
    [
        gearcad.SpurGear(module=1, teeth=60, face_width=5, sector_teeth=9, bore=8),
        gearcad.HelicalGear(module=2, teeth=20, helix_angle=30, herringbone=True, groove=3, face_width=20),
        gearcad.SpurGear(module=1, teeth=6, profile_shift=0.3, face_width=4),
        gearcad.Rack(module=1, teeth=5, face_width=6, pitch_height=8),
        gearcad.Rack(module=1, length=50, face_width=6, pitch_height=8),
    ],
    ids=repr,
)
def test_the_first_candidate_is_the_same_part(found, gear):
    result = found(gear.mesh())
    spec = result.gears[0].candidates[0].spec
    assert {name: value for name, value in spec.items() if name != "hand"} == gear.spec()
    assert result.gears[0].warnings == ()
