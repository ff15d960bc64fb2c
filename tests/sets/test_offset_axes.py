"""Face, hypoid and globoid drives as products: limits, forces, mates and trains. Their flanks are in tests/geometry."""

import numpy as np
import pytest

import gearcad
from tests.gears.helpers import codes, refusal
from tests.geometry.probing import Probe

FACE = {"module": 2, "teeth": 72, "mate_teeth": 24}
HYPOID = {"module": 3, "teeth": (11, 37), "offset": 20}
GLOBOID = {"center_distance": 50, "teeth": 30}


def test_the_default_ring_lies_between_undercut_and_pointing():
    for offset in (0, 15, -15):
        wheel = gearcad.FaceGear(**FACE, offset=offset)
        sizes = wheel.dimensions
        assert sizes.inner_diameter == pytest.approx(max(sizes.undercut_diameter) + 0.005, abs=0.006)
        assert (sizes.outer_diameter < sizes.pointed_diameter, wheel.warnings) == (True, ())


@pytest.mark.parametrize(
    ("given", "ring"),
    [
        ({"inner_diameter": 142, "face_width": 6}, (142, 154)),
        ({"outer_diameter": 154, "face_width": 6}, (142, 154)),
        ({"inner_diameter": 142, "outer_diameter": 154, "face_width": 6}, (142, 154)),
    ],
)
def test_any_two_sizes_set_the_ring(given, ring):
    sizes = gearcad.FaceGear(**FACE, **given).dimensions
    assert (sizes.inner_diameter, sizes.outer_diameter) == ring


@pytest.mark.parametrize(
    ("model", "inputs", "code", "words"),
    [
        (gearcad.FaceGear, FACE | {"inner_diameter": 136}, "undercut", "inside a diameter of 138.39"),
        (gearcad.FaceGear, FACE | {"outer_diameter": 170}, "pointed_edges", "outside a diameter of 164.97"),
        (gearcad.FaceGear, FACE | {"teeth": 150, "offset": -80}, "large_offset", "over the 75 mm"),
        (
            gearcad.FacePair,
            {"module": 2, "teeth": (24, 72), "offset": 25, "cutter_teeth": 26},
            "low_contact_ratio",
            "cutter",
        ),
        (
            gearcad.FacePair,
            {"module": 2, "teeth": (24, 72), "dedendum": (1.15, None), "backlash": 0.5},
            "interference",
            "dedendum",
        ),
        (gearcad.FaceGear, FACE | {"fit_for": "laser"}, "not_flat", "cuts straight through"),
        (gearcad.HypoidPair, HYPOID | {"teeth": (9, 20), "offset": 7, "profile_shift": 0}, "undercut", "profile_shift"),
        (gearcad.GloboidPair, GLOBOID | {"length": 40}, "cannot_assemble", "length to 3"),
    ],
)
def test_what_is_unwise_is_warned_of_with_its_limit(model, inputs, code, words):
    assert words in next(each.message for each in model(**inputs).warnings if each.code == code)


@pytest.mark.parametrize(
    ("model", "inputs", "words"),
    [
        (gearcad.FaceGear, FACE | {"teeth": 44, "offset": 25}, "no ring is left. Set offset to 24"),
        (gearcad.FaceGear, FACE | {"cutter_teeth": 20}, "at least the pinion's 24"),
        (gearcad.FaceGear, FACE | {"inner_diameter": 142, "outer_diameter": 154, "face_width": 9}, "which give 6 mm"),
        (gearcad.HypoidPair, HYPOID | {"offset": 28}, "over 27.75 mm, a quarter"),
        (gearcad.HypoidPair, HYPOID | {"offset": 0}, "use bevel or bevel-pair"),
        (gearcad.HypoidPair, HYPOID | {"teeth": (37, 11)}, "begin with the pinion's"),
        (gearcad.HypoidPair, HYPOID | {"thickness_shift": -1, "profile_shift": 0.9}, "thickness_shift"),
        (gearcad.HypoidGear, HYPOID | {"teeth": 37, "mate_teeth": 11, "crowning": 0.02}, "its pinion takes it"),
        (gearcad.GloboidPair, GLOBOID | {"module": 2, "worm_diameter": 20}, "which give 40 mm"),
        (gearcad.GloboidPair, GLOBOID | {"tip_diameter": 90}, "reaches the sides of the face"),
        (gearcad.GloboidPair, GLOBOID | {"length": 80}, "wraps round this wheel"),
    ],
)
def test_what_cannot_be_generated_is_refused(model, inputs, words):
    assert words in str(refusal(model, **inputs))


def test_each_pair_says_once_what_it_does_not_model():
    for pair, code in ((gearcad.HypoidPair(**HYPOID), "own_form"), (gearcad.GloboidPair(**GLOBOID), "one_source")):
        assert not pair.warnings
        assert all([note.code for note in each.notes] == [code] for each in (pair, *pair.parts))


def test_crowning_opens_a_hypoids_ends_and_keeps_it_running():
    plain, crowned = (gearcad.HypoidPair(**HYPOID, backlash=0.1, crowning=depth) for depth in (0, 0.03))
    assert crowned.parts[1] == plain.parts[1]
    result = crowned.check()
    assert result.runs
    assert result.backlash == pytest.approx(0.1, abs=0.01)
    assert crowned.parts[0].mesh().volume < plain.parts[0].mesh().volume


def contact(pair, side):
    """A point on the wheel's flank near the middle of its ring, and the normal there, from its mesh alone."""
    wheel, sizes = pair.layout[1], pair.parts[1].dimensions
    mesh = wheel.gear.mesh(0.001).apply_transform(wheel.placement)
    axis, origin = wheel.placement[:3, 2], wheel.placement[:3, 3]
    local = (mesh.triangles_center - origin) @ wheel.placement[:3, :3]
    radius = sizes.mean_diameter / 2
    height = sizes.get("pitch_height") or (
        sizes.mounting_distance + sizes.apex_beyond_crossing - radius / np.tan(np.radians(sizes.cone_angle))
    )
    around = np.cross(axis, mesh.triangles_center - origin)
    off = np.hypot(np.hypot(*local[:, :2].T) - radius, local[:, 2] - height)
    face = np.argmin(np.where(side * (around * mesh.face_normals).sum(axis=1) > 0, off, np.inf))
    # Turned on about the wheel's axis, to where the two flanks move alike along their normal.
    angles = np.linspace(-np.pi, np.pi, 20_001)[:, None]

    def turned(vector):
        along = axis * (vector @ axis)
        return along + (vector - along) * np.cos(angles) + np.cross(axis, vector) * np.sin(angles)

    points, normals = origin + turned(mesh.triangles_center[face] - origin), turned(mesh.face_normals[face])
    sliding = np.cross([0, 0, 1], points) - wheel.speed * np.cross(axis, points - origin)
    is_near = np.hypot(*points[:, :2].T) < pair.parts[0].dimensions.tip_diameter / 2
    best = np.argmin(np.where(is_near & (points[:, 2] > 0), np.abs((sliding * normals).sum(axis=1)), np.inf))
    return points[best], normals[best], sliding[best] / np.linalg.norm(sliding[best])


@pytest.mark.parametrize("offset", [20, -12])
def test_a_hypoids_forces_are_those_of_its_modelled_flank(offset):
    pair, found = gearcad.HypoidPair(**HYPOID | {"offset": offset}), []
    wheel = pair.layout[1]
    for side in (1, -1):
        point, normal, sliding = contact(pair, side)
        force = normal + 0.05 * sliding * np.sign(np.cross(point, normal)[2])  # on the pinion, which turns against it
        force *= 10_000 / abs(np.cross(point, force)[2])
        torque = abs(np.cross(point - wheel.placement[:3, 3], force) @ wheel.placement[:3, 2]) / 1000
        found.append([-force[2], force @ wheel.placement[:3, 2], torque])
    rated = (pair.rate(torque=10, speed=1000, friction=0.05, working_flank=flank) for flank in ("convex", "concave"))
    given = [[*each.meshes[0].axial_force, each.shafts["wheel"].torque] for each in rated]
    assert np.array(given) == pytest.approx(np.array(sorted(found)), abs=8, rel=0.01)
    assert [each[2] for each in given] == pytest.approx([each[2] for each in sorted(found)], rel=0.003)


def test_a_face_gear_is_pushed_along_its_axis_as_its_pinion_is_pushed_away():
    pair = gearcad.FacePair(module=2, teeth=(24, 72), cutter_teeth=25)
    rating = pair.rate(torque=24, speed=900)
    (mesh,) = rating.meshes
    apart = 1000 * np.tan(np.radians(20))
    assert [*mesh.tangential_force, *mesh.radial_force, *mesh.axial_force] == pytest.approx(
        [1000, 1000, apart, 0, 0, apart]
    )
    assert (rating.efficiency, rating.shafts["wheel"].torque) == pytest.approx((0.98, 72))
    assert "not_rated" in codes(rating)


def test_an_offset_costs_efficiency_and_needs_a_friction():
    pairs = [gearcad.FacePair(module=2, teeth=(24, 96), offset=offset) for offset in (10, -10, 25)]
    small, mirrored, large = (pair.rate(torque=5, speed=900, friction=0.1).efficiency for pair in pairs)
    assert 0.98 > small == mirrored > large > 0.9
    assert "friction" in str(refusal(pairs[0].rate, torque=5, speed=900))


def test_a_globoid_drive_has_the_forces_of_a_worm_of_its_throat():
    pair = gearcad.GloboidPair(module=2, teeth=40, starts=2, worm_diameter=24)
    worm = gearcad.WormPair(module=2, teeth=40, starts=2, worm_diameter=24)
    one, other = (each.rate(torque=3, speed=1400) for each in (pair, worm))
    assert (one.meshes, one.efficiency) == (other.meshes, other.efficiency)


@pytest.mark.parametrize(
    "spec",
    [
        {"kind": "face-gear", **FACE, "offset": 8, "cutter_profile_shift": 0.2, "backlash": 0.04},
        {"kind": "hypoid", **HYPOID, "teeth": 11, "mate_teeth": 37, "hand": "left", "backlash": 0.04},
        {"kind": "hypoid", **HYPOID, "teeth": 37, "mate_teeth": 11, "hand": "left"},
        {"kind": "globoid-worm", "center_distance": 50, "mate_teeth": 30, "starts": 2},
        {"kind": "globoid-wheel", **GLOBOID, "backlash": 0.04},
    ],
)
def test_the_mate_of_a_gear_leaves_it_as_it_is(spec):
    gear = gearcad.from_spec(spec)
    pair = gear.mate(backlash=0.1)
    assert dict(gear.dimensions) in [dict(part.dimensions) for part in pair.parts]
    assert pair.dimensions.backlash == pytest.approx(0.1)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "gears",
    [
        [{"kind": "spur", "teeth": 18}, {"kind": "face-gear", "teeth": 54, "offset": 4}],
        [{"kind": "hypoid", "teeth": 10, "offset": 3}, {"kind": "hypoid", "teeth": 23, "offset": 3}],
        [{"kind": "globoid-worm", "starts": 4, "mate_teeth": 24}, {"kind": "globoid-wheel", "starts": 4, "teeth": 24}],
    ],
    ids=lambda gears: gears[1]["kind"],
)
def test_they_run_in_a_train_either_way(gears, order):
    first, second = gears[::order]
    train = gearcad.Train(module=1, backlash=0.05, gears=[first | {"name": "a"}, second | {"name": "b", "meshes": "a"}])
    assert train.check(0.02).runs
    rating = train.rate(torque=1, speed=100, friction=0.05)
    ideal = abs(train.layout[0].speed / train.layout[1].speed)
    assert 0.8 * ideal < rating.shafts["b"].torque < ideal


@pytest.mark.parametrize("teeth", [(11, 37), (37, 11)])
def test_a_hypoids_chord_is_what_jaws_square_to_the_tooth_find(teeth):
    gear = gearcad.HypoidGear(**HYPOID | {"teeth": teeth[0], "mate_teeth": teeth[1], "backlash": 0.1})
    sizes, probe = gear.dimensions, Probe(gear.solid())
    radius, (cone, spiral) = sizes.mean_diameter / 2, np.radians([sizes.cone_angle, sizes.spiral_angle])
    height = sizes.mounting_distance + sizes.apex_beyond_crossing - radius / np.tan(cone)
    angle = probe.flank_angles(radius, height).mean()
    out, around = np.array([np.cos(angle), np.sin(angle), 0]), np.array([-np.sin(angle), np.cos(angle), 0])
    down, up = np.sin(cone) * out - [0, 0, np.cos(cone)], np.cos(cone) * out + [0, 0, np.sin(cone)]
    start = radius * out + [0, 0, height] + (sizes.mean_addendum - gear.inspection.chordal_height) * up
    chord = np.ptp(probe.walls(start, np.cos(spiral) * around + np.sin(spiral) * down))
    assert gear.inspection.chordal_thickness == pytest.approx(chord, abs=0.01)


def test_a_face_gears_chord_is_the_least_across_its_tooth():
    gear = gearcad.FaceGear(**FACE, offset=15, backlash=0.1)
    sizes, probe = gear.dimensions, Probe(gear.solid())
    start = sizes.mean_diameter / 2, 0, sizes.tip_height - gear.inspection.chordal_height
    least = min(np.ptp(probe.walls(start, (slant, 1, 0))) for slant in np.linspace(-0.3, 0.3, 13))
    assert gear.inspection.chordal_thickness == pytest.approx(least, abs=0.01)


def test_a_face_gear_clears_the_fillets_of_a_pinion_whose_roots_are_as_shallow_as_its_own():
    pair = gearcad.FacePair(module=1, teeth=(25, 75), dedendum=1.157, backlash=0.3)
    result = pair.check()
    assert (pair.warnings, result.runs, result.backlash) == ((), True, pytest.approx(0.3, abs=0.005))


def test_hypoids_that_do_not_match_are_told_in_what():
    pinion = gearcad.HypoidGear(**HYPOID | {"teeth": 11, "mate_teeth": 37}, spiral_angle=50)
    wheel = gearcad.HypoidGear(**HYPOID | {"teeth": 37, "mate_teeth": 11}, hand="left")
    assert "differ in spiral_angle" in str(refusal(gearcad.Train(pinion).mesh, wheel))


def test_identify_does_not_take_a_globoid_worm_for_a_cylindrical_one(tmp_path):
    (path,) = gearcad.GloboidPair(module=1, teeth=24, starts=3).export(tmp_path / "drive.3mf", tolerance=0.03)
    assert "holds a globoid-worm" in str(refusal(gearcad.identify_file, path))
