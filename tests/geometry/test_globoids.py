"""Globoid worms against their definition, wheels against a sweep of the hob, and pairs in a roll of their solids."""

from dataclasses import replace
from functools import cache
from math import radians

import numpy as np
import pytest

import gearcad
from tests.geometry.globoid_cutting import globoid_of, wheel_of
from tests.geometry.play import ACCURACY, assert_rolls, examples, exported, overlaps, points_on
from tests.geometry.probing import Probe, label, surface_points
from tests.geometry.sweeping import deviation

EXAMPLES = examples("globoid")

PAIRS = [
    {"teeth": 30, "starts": 1, "center_distance": 39, "length": 22, "face_width": 7, "entry_relief": 0.05},
    {"teeth": 25, "starts": 3, "center_distance": 35, "length": 19, "face_width": 7, "entry_relief": 0.2}
    | {"hand": "left", "pressure_angle": 22},
]
WRONG = [{"backlash": 0.055}, {"round_radius": 0.31}, {"pressure_angle": radians(20.1)}, {"hand": -1}]


@cache
def pair_of(**inputs):
    return gearcad.GloboidPair(module=2, addendum=0.7, dedendum=0.9, root_radius=0.15, backlash=0.1, **inputs)


@pytest.mark.parametrize("inputs", PAIRS, ids=label)
def test_worm_follows_its_definition(inputs):
    worm = pair_of(**inputs).parts[0]
    assert deviation(globoid_of(worm).worm, surface_points(exported(worm), inputs["starts"])) < ACCURACY * 2


@pytest.mark.parametrize("inputs", PAIRS, ids=label)
def test_wheel_is_what_the_hob_leaves(inputs):
    wheel, teeth = pair_of(**inputs).parts[1], inputs["teeth"]
    clearance = wheel_of(globoid_of(wheel), 7)
    assert deviation(clearance, points_on(wheel, teeth, "BSPLINE")) < ACCURACY * 2
    assert clearance(points_on(wheel, teeth, "TORUS", "CYLINDER", "PLANE")).min() > -ACCURACY * 2
    assert Probe(exported(wheel)).walls((0, 0, 3.5), (1, 0, 0))[1] == pytest.approx(teeth + 1.4, abs=ACCURACY * 2)


@pytest.mark.parametrize("wrong", [*WRONG, {"relief": 0.053}], ids=label)
def test_simulation_rejects_a_slightly_wrong_worm(wrong):
    worm = pair_of(**PAIRS[0]).parts[0]
    assert deviation(replace(globoid_of(worm), **wrong).worm, surface_points(exported(worm), count=4)) > ACCURACY * 2


@pytest.mark.parametrize("wrong", [*WRONG, {"length": 21.5}], ids=label)
def test_simulation_rejects_a_slightly_wrong_hob(wrong):
    wheel = pair_of(**PAIRS[0]).parts[1]
    points = points_on(wheel, 30, "BSPLINE")[::3]
    assert deviation(wheel_of(replace(globoid_of(wheel), **wrong), 7), points) > ACCURACY * 2


@pytest.mark.parametrize("id", EXAMPLES)
def test_default_proportions_are_those_of_their_source(id):
    worm, wheel = (part.dimensions for part in gearcad.GloboidPair(**EXAMPLES[id]["inputs"]).parts)
    found = {
        "worm_pitch_diameter": worm.reference_diameter,
        "wheel_pitch_diameter": wheel.reference_diameter,
        "lead_angle": worm.lead_angle,
        "whole_depth": worm.tooth_depth,
        "addendum": worm.addendum,
        "worm_root_diameter": worm.root_diameter,
        "base_diameter": worm.tangent_diameter,
        "worm_length": worm.length,
    }
    assert found == pytest.approx(EXAMPLES[id]["expected"], abs=0.0006)


@pytest.mark.parametrize("inputs", PAIRS, ids=label)
def test_pair_rolls_evenly_with_its_backlash(inputs):
    assert_rolls(pair_of(**inputs), (inputs["starts"], inputs["teeth"]), 2, 0.1)


def pushed_together(length):
    """The pair's warnings, and at three turns of the worm the volume that it shares with the wheel on its way in."""
    pair = pair_of(**PAIRS[0] | {"length": length})
    volumes = overlaps(pair, [0, 0.25, 0.5], np.outer([0, 0.4, 0.8, 1.3, 2, 2.7], [1, 0, 0]), tolerance=0.02)
    assert volumes[:, 0].max() < 1e-6
    return {warning["code"] for warning in pair.record()["warnings"]}, volumes.max(axis=1)


def test_worm_goes_in_along_the_line_of_centres():
    warnings, volumes = pushed_together(22)
    assert "cannot_assemble" not in warnings
    assert volumes.max() < 1e-6


def test_long_worm_catches_on_the_teeth_and_the_pair_warns():
    warnings, volumes = pushed_together(34)
    assert "cannot_assemble" in warnings
    assert volumes.min() > 0.1
