"""The record's figures for cylindrical gears and racks, measured on the solid."""

from math import cos, pi, radians, sin, tan

import numpy as np
import pytest

import gearcad
from tests.geometry.cylindrical_cutting import blank_of
from tests.geometry.probing import (
    Probe,
    corners,
    distinct_faces,
    face_points,
    label,
    mesh_points,
    surface_points,
    through_step,
)
from tests.geometry.sweeping import folded, polar

CLOSE = 2e-4  # mm: 0.0001 modules of 2 mm

EXTERNAL = [
    {"kind": "spur", "teeth": 20},
    {"kind": "spur", "teeth": 11, "profile_shift": 0.1, "backlash": 0.15},
    {"kind": "spur", "teeth": 23, "cutter_teeth": 20, "pressure_angle": 25, "allowance": "e25", "semitopping": 0.2},
    {"kind": "helical", "teeth": 17, "helix_angle": 30, "profile_shift": 0.4, "hand": "left", "allowance": "cd25"},
    {"kind": "helical", "teeth": 18, "helix_angle": 22, "system": "transverse", "profile_shift": -0.2, "backlash": 0.1},
    {"kind": "helical", "teeth": 20, "helix_angle": 15, "cutter": "hob-protuberance", "ground": True},
]
RINGS = [
    {"kind": "internal", "teeth": 44, "backlash": 0.2},
    {"kind": "internal", "teeth": 35, "helix_angle": 25, "profile_shift": 0.4, "allowance": "e25", "semitopping": 0.15},
]


def made(inputs):
    return gearcad.from_spec({"module": 2} | inputs)


def at(radius, angle, z):
    return np.array([radius * cos(angle), radius * sin(angle), z])


@pytest.fixture(scope="module", params=EXTERNAL + RINGS, ids=label)
def measured(request):
    gear = made(request.param)
    solid = through_step(gear)
    return gear, blank_of(gear), solid, Probe(solid)


@pytest.mark.parametrize("inputs", EXTERNAL, ids=label)
def test_span_equals_the_record(inputs):
    gear = made(inputs)
    blank, count = blank_of(gear), gear.inspection.span_teeth
    middle = (count - 1) * pi / blank.teeth
    # The anvils' common normal touches the base cylinder, and leans by the base helix angle.
    lean = blank.base_helix
    direction = at(cos(lean), middle + pi / 2, -sin(lean))
    crossings = Probe(gear.solid()).crossings(at(blank.base_radius, middle, blank.width / 2), direction)
    assert crossings[0] < 0 < crossings[-1]
    outer = [min(crossings, key=lambda found: abs(found - side * gear.inspection.span / 2)) for side in (-1, 1)]
    assert outer[1] - outer[0] == pytest.approx(gear.inspection.span, abs=CLOSE)


def test_measurement_over_balls_equals_the_record(measured):
    gear, blank, _, probe = measured
    ball, side = gear.inspection.pin_diameter, blank.side
    outward = at(1, pi / blank.teeth if side > 0 else 0, 0)
    clear = blank.tip_radius + side * ball * 0.6
    reach = abs(clear - blank.radius - blank.shift) + 0.6
    centre = clear - side * probe.seat(ball, clear * outward + [0, 0, blank.width / 2], -side * outward, reach)
    across = 2 * centre * (cos(pi / (2 * blank.teeth)) if blank.teeth % 2 else 1)
    assert across + side * ball == pytest.approx(gear.inspection.ball_measurement, abs=CLOSE)
    if blank.helix and blank.teeth % 2:  # pins stand opposite, each as far out as a ball; a ring takes none
        assert gear.inspection.pin_measurement == (pytest.approx(2 * centre + ball, abs=CLOSE) if side > 0 else None)
    else:
        assert gear.inspection.pin_measurement == gear.inspection.ball_measurement


def test_chordal_thickness_equals_the_record(measured):
    gear, blank, _, probe = measured
    middle = 0 if blank.side > 0 else pi / blank.teeth
    jaws = blank.tip_radius - blank.side * gear.inspection.chordal_height
    across = at(cos(blank.helix), middle + pi / 2, -sin(blank.helix))
    behind, ahead = probe.walls(at(jaws, middle, blank.width / 2), across)
    assert ahead - behind == pytest.approx(gear.inspection.chordal_thickness, abs=CLOSE)


def test_diameters_equal_the_record(measured):
    gear, blank, solid, _ = measured
    faces = [face_points(face) for face in distinct_faces(solid, blank.teeth)]
    flanks = [points for points in faces if np.abs(blank.below_involute(points)).max() < CLOSE / 4]
    on_involute = polar(np.concatenate(flanks))[0]
    radii = polar(corners(solid))[0]
    radii = radii[np.abs(radii - blank.rim_radius) > 0.1]
    found = 2 * np.array([radii.min(), on_involute.min(), on_involute.max(), radii.max()])[:: blank.side]
    names = "root_diameter", "root_form_diameter", "tip_form_diameter", "tip_diameter"
    assert found == pytest.approx([getattr(gear.dimensions, name) for name in names], abs=CLOSE)
    asked = gear.record()["spec"].get("semitopping", 0)
    assert abs(found[3] - found[2]) / 2 == pytest.approx(asked, abs=CLOSE)


def test_tip_thickness_equals_the_record(measured):
    gear, blank, solid, _ = measured
    radius, angle, z = polar(corners(solid))
    on_tip = np.abs(radius - blank.tip_radius) < 1e-6
    from_middle = angle - blank.advance(z) / blank.radius - (0 if blank.side > 0 else pi / blank.teeth)
    half_angles = folded(from_middle[on_tip], 2 * pi / blank.teeth)
    assert 2 * blank.tip_radius * half_angles == pytest.approx(gear.dimensions.tip_thickness, abs=CLOSE)


@pytest.mark.parametrize("inputs", [{"backlash": 0.1}, {"helix_angle": 25, "allowance": "-0.05/-0.1"}], ids=label)
def test_rack_pin_and_thickness_equal_the_record(inputs):
    rack = gearcad.Rack(module=2, teeth=4, **inputs)
    probe, figures, pin = Probe(rack.solid()), rack.dimensions, rack.inspection.pin_diameter
    clear, helix = figures.tip_height + pin, radians(inputs.get("helix_angle", 0))
    travel = probe.seat(pin, (2 * figures.transverse_pitch, clear, 10), (0, -1, 0), pin + 2.5)
    assert clear - travel + pin / 2 == pytest.approx(rack.inspection.pin_measurement, abs=CLOSE)
    jaws = 1.5 * figures.transverse_pitch, figures.tip_height - rack.inspection.chordal_height, 10
    behind, ahead = probe.walls(jaws, (cos(helix), 0, sin(helix)))
    assert ahead - behind == pytest.approx(rack.inspection.chordal_thickness, abs=CLOSE)


MODIFIED = [
    {"kind": "spur", "teeth": 20},
    {"kind": "helical", "teeth": 14, "helix_angle": 30, "hand": "left", "profile_shift": 0.3},
    {"kind": "internal", "teeth": 36, "helix_angle": 20, "profile_shift": 0.5},
    {"kind": "rack", "teeth": 3, "helix_angle": 25},
]


def flank_depths(gear, points):
    """For those of `points` on the working flank: depth under the unmodified flank, distance from the tip, and z."""
    blank, figures = blank_of(gear), gear.dimensions
    x, y, z = points.T
    if isinstance(gear, gearcad.Rack):
        across = folded((x + blank.advance(z)) * cos(blank.helix), pi * blank.module)
        half_space = pi * blank.module / 4 + (y - figures.pitch_height) * tan(blank.pressure_angle)
        depth, from_tip = (across - half_space) * cos(blank.pressure_angle), figures.tip_height - y
        working = (y > figures.root_form_height + 0.1) & (x > 1e-3) & (x < figures.length - 1e-3)
    else:
        depth, from_tip = blank.below_involute(points), blank.side * (blank.tip_radius - np.hypot(x, y))
        working = from_tip < abs(figures.root_form_diameter / 2 - blank.tip_radius) - 0.1
    return depth[working], from_tip[working], z[working]


def on_flanks(gear):
    """`flank_depths` over the faces that make up the working flanks."""
    teeth, found = 1 if isinstance(gear, gearcad.Rack) else gear.teeth, []
    for face in distinct_faces(through_step(gear), teeth):
        depth, from_tip, z = flank_depths(gear, face_points(face, 40))
        if len(z) and np.ptp(z) > 0.1 and np.ptp(from_tip) > 0.1 and np.abs(depth).max() < 0.1:
            found.append((depth, from_tip, z))
    return np.concatenate(found, axis=1)


@pytest.mark.parametrize("inputs", MODIFIED, ids=label)
def test_tip_relief_is_as_deep_and_as_high_as_asked(inputs):
    depth, from_tip, _ = on_flanks(made(inputs | {"tip_relief": 0.03, "tip_relief_height": 0.9}))
    assert depth[from_tip < 1e-6] == pytest.approx(0.03, abs=CLOSE)
    assert (from_tip < 1e-6).any()
    assert np.abs(depth[from_tip > 0.9 - 1e-6]).max() < CLOSE
    assert depth[from_tip < 0.7].min() > CLOSE


@pytest.mark.parametrize("inputs", MODIFIED, ids=label)
def test_crowning_is_an_arc_as_deep_as_asked(inputs):
    depth, _, z = on_flanks(made(inputs | {"crowning": 0.03}))
    assert (z.min(), z.max()) == pytest.approx((0, 20), abs=1e-6)
    assert depth == pytest.approx(0.03 * (z / 10 - 1) ** 2, abs=CLOSE)


@pytest.mark.parametrize("inputs", MODIFIED, ids=label)
def test_end_relief_is_as_deep_and_as_long_as_asked(inputs):
    depth, _, z = on_flanks(made(inputs | {"end_relief": 0.03, "end_relief_length": 3}))
    from_end = np.minimum(z, 20 - z)
    assert (z.min(), z.max()) == pytest.approx((0, 20), abs=1e-6)
    assert depth[from_end < 1e-6] == pytest.approx(0.03, abs=CLOSE)
    assert np.abs(depth[from_end > 3 - 1e-6]).max() < CLOSE
    assert depth[from_end < 2.5].min() > CLOSE


def test_mesh_has_the_crowning_too():
    gear = made(MODIFIED[1] | {"crowning": 0.05})
    depth, from_tip, z = flank_depths(gear, mesh_points(gear.mesh(0.002), 14, 2000))
    inside = (from_tip > 0.01) & (z > 0.01) & (z < 19.99)
    assert depth[inside] == pytest.approx(0.05 * (z[inside] / 10 - 1) ** 2, abs=0.002)


@pytest.mark.parametrize(("hand", "sign"), [("right", 1), ("left", -1)])
@pytest.mark.parametrize("kind", ["helical", "internal"])
def test_frame_and_hand(kind, hand, sign):
    gear = made({"kind": kind, "teeth": 36, "helix_angle": 10, "hand": hand, "face_width": 8})
    solid, radius = gear.solid(), 36 / cos(radians(10))
    z = surface_points(solid, 36)[:, 2]
    assert (z.min(), z.max()) == pytest.approx((0, 8), abs=1e-6)
    assert solid.isInside((radius, 0, 4)) == (kind == "helical")
    middles = [radius * Probe(solid).flank_angles(radius, height).mean() for height in (4, 7)]
    assert middles == pytest.approx([0, sign * 3 * tan(radians(10))], abs=CLOSE)
