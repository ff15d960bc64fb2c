"""Face gears against a sweep of the pinion cutter, and face pairs in a roll of their solids."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.optimize import brentq

import gearcad
from tests.geometry.face_cutting import face_gear_of, shaping_of
from tests.geometry.play import ACCURACY, ROLL_ACCURACY, assert_rolls, examples, exported, roll
from tests.geometry.probing import label, surface_points
from tests.geometry.sweeping import deviation

EXAMPLES = examples("face")

PLAIN = {"teeth": (12, 32), "inner_diameter": 64, "outer_diameter": 73}
LARGER_CUTTER = {"teeth": (16, 48), "inner_diameter": 96, "outer_diameter": 108, "cutter_teeth": 18, "offset": 5}
SHIFTED = {"teeth": (14, 42), "inner_diameter": 88, "outer_diameter": 98, "profile_shift": 0.25, "offset": -9}
BEYOND_THE_LIMITS = {"teeth": 40, "mate_teeth": 16, "inner_diameter": 77, "outer_diameter": 95, "root_radius": 0.25}


@cache
def pair_of(**inputs):
    return gearcad.FacePair(module=2, root_radius=0.15, backlash=0.1, **inputs)


@pytest.mark.parametrize("inputs", [PLAIN, LARGER_CUTTER, SHIFTED], ids=label)
def test_face_gear_is_what_the_cutter_leaves(inputs):
    gear = pair_of(**inputs).parts[1]
    assert deviation(face_gear_of(shaping_of(gear)), surface_points(exported(gear), gear.teeth)) < ACCURACY * 2


def test_undercut_and_pointed_teeth_are_what_the_cutter_leaves():
    gear = gearcad.FaceGear(module=2, mounting_distance=27, **BEYOND_THE_LIMITS)
    assert {"undercut", "pointed_edges"} <= {warning["code"] for warning in gear.record()["warnings"]}
    shaping, points = shaping_of(gear), surface_points(exported(gear), 40)
    without_fillets = replace(shaping, rack_round=None)
    assert deviation(face_gear_of(shaping), points) < ACCURACY * 2 < deviation(face_gear_of(without_fillets), points)


@pytest.mark.parametrize(
    "wrong",
    [
        {"offset": 5.05},
        {"backlash": 0.055},
        {"tip_round": 0.31},
        {"pressure_angle": np.radians(20.1)},
        {"addendum": 1.998},
        {"cutter_teeth": 19, "axis_height": 27.5},
    ],
    ids=label,
)
def test_simulation_rejects_a_slightly_wrong_cutter(wrong):
    gear = pair_of(**LARGER_CUTTER).parts[1]
    points = surface_points(exported(gear), 48, count=6)
    assert deviation(face_gear_of(replace(shaping_of(gear), **wrong)), points) > ACCURACY * 2


@pytest.mark.parametrize(
    "inputs",
    [
        {"root_radius": 0},
        {"root_radius": 0.3, "backlash": 0.1, "cutter_teeth": 26, "offset": 4},
        {"root_radius": 0.1, "cutter_profile_shift": 0.3, "offset": -5},
    ],
    ids=label,
)
def test_limits_of_the_ring_are_those_of_the_simulation(inputs):
    gear = gearcad.FaceGear(module=2, teeth=72, mate_teeth=24, inner_diameter=144, outer_diameter=156, **inputs)
    shaping, figures = shaping_of(gear), gear.dimensions
    assert shaping.pointed_radius(78, 88) == pytest.approx(figures.pointed_diameter / 2, abs=ACCURACY * 2)
    for side, diameter in zip((1, -1), figures.undercut_diameter, strict=True):
        limit = brentq(lambda at, side=side: shaping.last_touch(at, side)[1], diameter / 2 - 0.2, 76)
        assert limit == pytest.approx(diameter / 2, abs=ACCURACY * 2)
        inside, outside = (shaping.clearance(shaping.last_touch(limit + step, side)[0])[0] for step in (-0.2, 0.2))
        assert inside < -1e-5 < -1e-6 < outside


@pytest.mark.parametrize("id", EXAMPLES)
def test_limits_of_the_ring_equal_the_closed_form(id):
    expected, figures = EXAMPLES[id]["expected"], gearcad.FaceGear(root_radius=0, **EXAMPLES[id]["inputs"]).dimensions
    assert figures.pointed_diameter / 2 == pytest.approx(expected["pointed_radius"], abs=0.001)
    for diameter, radius in zip(figures.undercut_diameter, expected["undercut_radius"], strict=True):
        assert radius is None or diameter / 2 == pytest.approx(radius, abs=0.001)


@pytest.mark.parametrize("inputs", [PLAIN, LARGER_CUTTER, SHIFTED], ids=label)
def test_pair_rolls_evenly_with_its_backlash(inputs):
    assert_rolls(pair_of(**inputs), inputs["teeth"], 2, 0.1)


def test_roll_finds_a_slightly_wrong_ratio():
    plays = roll(pair_of(**PLAIN), (12, 32), 2, steps=3, speeding=1.002) * 32
    assert np.ptp(plays, axis=0).min() > ROLL_ACCURACY * 2
