"""Hypoid wheels against their definition, pinions against a sweep of the wheel, and pairs in a roll of their solids."""

from dataclasses import replace
from functools import cache
from math import cos, degrees, radians, sin

import numpy as np
import pytest

import gearcad
from tests.geometry.face_cutting import on_circle
from tests.geometry.hypoid_cutting import ends_of, hypoid_of, rim_of
from tests.geometry.play import ACCURACY, assert_rolls, examples, exported, points_on
from tests.geometry.probing import Probe, label
from tests.geometry.sweeping import deviation

SAMPLE = examples("hypoid")["hypoid-iso-method-1"]

_SMALL = {
    "module": 2,
    "addendum_angle": 1.5,
    "dedendum_angle": 3,
    "mounting_distance": (40, 24),
    "hub_diameter": (6, 20),
}
PAIRS = {
    "iso": SAMPLE["inputs"] | {"teeth": (13, 42), "mounting_distance": (95, 55), "hub_diameter": (30, 60)},
    "quarter-offset": _SMALL
    | {"teeth": (8, 31), "offset": 15.5, "face_width": 7, "spiral_angle": 52, "cutter_diameter": 62}
    | {"profile_shift": 0.3, "thickness_shift": 0.1, "hand": "left"},
    "negative-offset": _SMALL
    | {"teeth": (14, 31), "offset": -5, "face_width": 7, "spiral_angle": 28, "cutter_diameter": 56}
    | {"profile_shift": 0.35, "limit_angle_factor": 0.5},
    "undercut-crowned": _SMALL
    | {"teeth": (11, 22), "offset": 4.4, "face_width": 6.7, "spiral_angle": 37, "cutter_diameter": 38}
    | {"profile_shift": 0, "thickness_shift": 0.1, "limit_angle_factor": 0.5, "crowning": 0.03, "hand": "left"},
}


@cache
def pair_of(name):
    return gearcad.HypoidPair(root_radius=0.2, backlash=0.1, **PAIRS[name])


def rim_points(gear):
    return points_on(gear, gear.teeth, "BSPLINE", "CONE")


@pytest.mark.parametrize("member", [0, 1], ids=["pinion", "wheel"])
@pytest.mark.parametrize("name", PAIRS)
def test_gear_is_what_its_tool_leaves(name, member):
    gear = pair_of(name).parts[member]
    points = rim_points(gear)
    assert deviation(rim_of(gear, points), points) < ACCURACY * gear.dimensions.mean_normal_module


def test_one_of_those_pinions_is_undercut():
    assert "undercut" in {warning["code"] for warning in pair_of("undercut-crowned").parts[0].record()["warnings"]}


@pytest.mark.parametrize("member", [0, 1], ids=["pinion", "wheel"])
@pytest.mark.parametrize(
    "wrong",
    [{"cutter_radius": 63.7}, {"limit_factor": 0.96}, {"backlash": 0.06}, {"root_radius": 0.21}, {"offset": 15.03}],
    ids=label,
)
def test_simulation_rejects_a_slightly_wrong_tool(wrong, member):
    gear = pair_of("iso").parts[member]
    points = rim_points(gear)
    assert deviation(rim_of(gear, points, replace(hypoid_of(gear), **wrong)), points[::3]) > ACCURACY * 2.64


def test_simulation_rejects_a_slightly_wrong_crowning():
    gear = pair_of("undercut-crowned").parts[0]
    points = rim_points(gear)
    assert deviation(rim_of(gear, points, replace(hypoid_of(gear), crowning=0.032)), points) > ACCURACY * 2


def test_iso_sample_reproduces():
    pair = pair_of("iso")
    pinion, wheel = (gear.dimensions for gear in pair.parts)
    inner, outer = ends_of(pair.parts[0], rim_points(pair.parts[0]))
    found = {
        "pinion_pitch_angle": pinion.cone_angle,
        "wheel_pitch_angle": wheel.cone_angle,
        "offset_angle_pitch_plane": pair.dimensions.offset_angle,
        "wheel_spiral_angle": wheel.spiral_angle,
        "mean_normal_module": wheel.mean_normal_module,
        "wheel_outer_cone_distance": wheel.cone_distance,
        "drive_pressure_angle": wheel.drive_pressure_angle,
        "coast_pressure_angle": wheel.coast_pressure_angle,
        "pinion_addendum": pinion.mean_addendum,
        "pinion_dedendum": pinion.mean_dedendum,
        "wheel_addendum": wheel.mean_addendum,
        "wheel_dedendum": wheel.mean_dedendum,
        "pinion_face_angle": pinion.tip_angle,
        "pinion_root_angle": pinion.root_angle,
        "pinion_face_width": pinion.face_width,
        "pinion_inner_cone_distance": inner,
        "pinion_outer_cone_distance": outer,
    }
    assert found == pytest.approx(SAMPLE["expected"], abs=0.002)


@pytest.mark.parametrize("name", PAIRS)
def test_axes_are_square_and_the_offset_apart(name):
    one, other = (np.array(part["placement"])[:3] for part in pair_of(name).record()["parts"])
    assert one[:, 2] @ other[:, 2] == pytest.approx(0, abs=1e-9)
    assert abs((one[:, 3] - other[:, 3]) @ np.cross(one[:, 2], other[:, 2])) == pytest.approx(
        abs(PAIRS[name]["offset"])
    )


def _flank_points(gear, places):
    """Points (2, places, 3) on the clockwise flank of one tooth and on the other, at (along, above) the mean point."""
    hypoid, spec, probe = hypoid_of(gear), gear.record()["spec"], Probe(exported(gear))
    member = spec["teeth"] > spec["mate_teeth"]
    cone, apex, found = hypoid.cones[member], spec["mounting_distance"] + hypoid.apexes[member], []
    for along, above in places:
        radius, down = cone.circle(cone.distance + along)
        radius, z = radius + above * cos(cone.angle), apex - down + above * sin(cone.angle)
        found.append(on_circle(radius, probe.flank_angles(radius, z), z))
    return np.swapaxes(found, 0, 1)


@pytest.mark.parametrize(("name", "hand"), [("iso", 1), ("quarter-offset", -1)])
def test_right_hand_teeth_lean_clockwise_toward_their_outer_ends_seen_from_the_apex(name, hand):
    for gear, sign in zip(pair_of(name).parts, (hand, -hand), strict=True):
        inner, outer = _flank_points(gear, [(-0.2, 0), (0.2, 0)]).mean(axis=0)
        assert np.sign(np.cross(outer, inner)[2]) == sign


def test_convex_flank_of_the_wheel_has_the_drive_pressure_angle():
    wheel, expected, angles = pair_of("iso").parts[1], SAMPLE["expected"], {}
    cone = radians(expected["wheel_pitch_angle"])
    flanks = _flank_points(wheel, [(0, 0), (-0.5, 0), (0.5, 0), (0, -0.2), (0, 0.2)])
    for middle, inner, outer, low, high in flanks:
        up = np.array([*(middle[:2] / np.hypot(*middle[:2]) * cos(cone)), sin(cone)])
        normal = np.cross(outer - inner, high - low)
        normal *= np.sign(normal @ up) / np.linalg.norm(normal)
        aside = normal - (normal @ up) * up
        angles["convex" if aside @ (2 * middle - inner - outer) > 0 else "concave"] = degrees(np.arcsin(normal @ up))
    wanted = {"convex": expected["drive_pressure_angle"], "concave": expected["coast_pressure_angle"]}
    assert angles == pytest.approx(wanted, abs=0.02)


@pytest.mark.parametrize("name", ["iso", "quarter-offset", "negative-offset"])
def test_pair_rolls_evenly_with_its_backlash(name):
    assert_rolls(pair_of(name), PAIRS[name]["teeth"], PAIRS[name]["module"], 0.1)
