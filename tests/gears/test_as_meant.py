"""Inputs that could be read in two ways, and figures that could be taken for others."""

import copy
import json

import pytest

import gearcad
from gearcad import GearPair, HelicalGear, SpurGear
from tests.gears.helpers import refusal

BORED = SpurGear(module=2, teeth=30, bore=10)


def test_odd_helical_teeth_measure_more_over_pins_than_over_balls():
    """The figures are those of a listing of FVA's STplus."""
    gear = HelicalGear(module=5, teeth=25, profile_shift=0.25, helix_angle=20, face_width=50, pin_diameter=10)
    assert (gear.inspection.pin_measurement, gear.inspection.ball_measurement) == pytest.approx(
        (151.622, 151.343), abs=5e-4
    )
    limits = gear.replace(allowance="-0.05/-0.1").inspection
    for name in ("pin_measurement", "ball_measurement"):
        assert limits[f"{name}_min"] < limits[name] < limits[f"{name}_max"] < limits[f"{name}_nominal"]
        assert limits[f"{name}_nominal"] == pytest.approx(gear.inspection[name])
    # Half the axial pitch is 23 mm.
    assert [[note.code for note in gear.replace(face_width=b).notes] for b in (24, 22)] == [[], ["measure_over_balls"]]


@pytest.mark.parametrize("size", ["keyway_width", "keyway_depth"])
def test_the_size_of_a_keyway_that_is_not_wanted_is_refused(size):
    assert "keyway says no" in refusal(BORED.replace, keyway="no", **{size: 3})
    pair = GearPair(module=2, teeth=(30, 40), bore=10)
    assert "keyway says no" in refusal(pair.replace, keyway=False, **{size: 3})
    ring = gearcad.InternalPair(module=2, teeth=(30, 70), bore=10)
    assert "keyway says no" in refusal(ring.replace, keyway=(False, None), **{size: 3})
    assert "wheel: " in refusal(pair.replace, keyway=(True, False), **{size: (3, 3)})
    assert [size in part.dimensions for part in pair.replace(keyway=(True, False), **{size: 3}).parts] == [True, False]


def test_a_released_record_with_a_keyway_in_spite_of_a_no_still_gives_its_gear(tmp_path):
    record = BORED.replace(keyway_width=3).record() | {"generator": "gearcad 0.1.0"}
    record["spec"]["keyway"] = False
    (tmp_path / "gear.json").write_text(json.dumps(record))
    assert gearcad.load(tmp_path / "gear.json").dimensions.keyway_width == 3


@pytest.mark.parametrize(
    ("defaults", "own", "width"),
    [
        ({"keyway_width": 3}, {"keyway": False}, None),
        ({"keyway_width": 3, "keyway": "no"}, {}, None),
        ({"keyway": False}, {"keyway_width": 3}, 3),
        ({"keyway_width": 3}, {}, 3),
    ],
)
def test_in_a_library_a_default_gives_way(run, tmp_path, defaults, own, width):
    library = {"defaults": defaults, "parts": [{"name": "g", "module": 2, "teeth": 30, "bore": 10} | own]}
    (tmp_path / "parts.json").write_text(json.dumps(library))
    assert run("batch", "parts.json", "--format", "json", "-j", 1).exit_code == 0
    assert gearcad.load("build/g.json").dimensions.get("keyway_width") == width


@pytest.mark.parametrize(
    "written",
    [
        "-0.002/-0.004in",
        "-0.002in/-0.004",
        '-0.002 / -0.004"',
        "-50.8..-101.6 µm",
        "-0.0508mm/-0.004in",
        ("-0.002", "-0.004 in"),
    ],
)
def test_a_unit_that_is_written_once_is_that_of_both_limits(written):
    found = BORED.replace(allowance=written).inspection
    assert (found.upper_allowance, found.lower_allowance) == (-0.0508, -0.1016)


def test_every_way_to_copy_gives_the_new_dimensions():
    assert BORED.dimensions.tip_diameter == 64
    copies = (
        BORED.copy(update={"teeth": 40}),
        BORED.model_copy(update={"teeth": 40}),
        copy.copy(BORED).replace(teeth=40),
    )
    assert [each.dimensions.tip_diameter for each in copies] == [84] * 3
    assert "bore" not in BORED.copy(exclude={"bore"}).dimensions


def test_the_undercut_limit_is_for_the_gears_own_shift():
    shifted = SpurGear(module=2, teeth=20, profile_shift=0.5)
    assert shifted.dimensions.undercut_limit_teeth == pytest.approx(8.55, abs=0.005)
    undercut = [any(each.code == "undercut" for each in shifted.replace(teeth=z).warnings) for z in (8, 9)]
    assert undercut == [True, False]
