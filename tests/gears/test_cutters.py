from math import asin, cos, degrees, radians

import pytest

from gearcad import HelicalGear, InternalGear, Rack, SpurGear
from tests.gears.helpers import codes, refusal

SPUR = SpurGear(module=2, teeth=30)
HOB = {"kind": "hob", "file": "my-hob.toml", "pressure_angle": 20, "addendum": 1.25, "tip_radius": 0.2}


@pytest.mark.parametrize(
    "gear", [SPUR, SPUR.replace(cutter_teeth=25), InternalGear(module=2, teeth=60), Rack(module=2, teeth=5)], ids=repr
)
def test_semitopping_ends_the_flank_that_far_below_the_tip(gear):
    found = gear.replace(semitopping=0.2).dimensions
    size, scale = ("height", 1) if gear.kind == "rack" else ("diameter", 2)
    assert abs(found[f"tip_{size}"] - found[f"tip_form_{size}"]) == pytest.approx(0.2 * scale, abs=1e-6)
    assert found.tip_thickness < gear.dimensions.tip_thickness


def test_ramp_of_a_hob_is_copied_onto_a_rack():
    found = Rack(module=2, teeth=5, cutter=HOB | {"ramp_height": 0.8, "ramp_angle": 45}).dimensions
    assert (found.semitopping, found.semitopping_angle) == pytest.approx((0.4, 45))


def test_ramp_that_misses_the_tips_is_flagged():
    assert "no_semitopping" in codes(SPUR.replace(cutter="hob-semitopping", addendum=0.6))


def test_topping_hob_sets_the_tips():
    gear = SPUR.replace(cutter=HOB | {"topping_height": 0.9}, profile_shift=0.2)
    assert gear.dimensions.tip_diameter == pytest.approx(60 + 4 * (0.9 + 0.2))


@pytest.mark.parametrize(
    ("blank", "tip", "notes"),
    [
        ({"tip_diameter": 44}, 44, []),
        ({"addendum": 0.9}, 43.6, []),
        ({"tip_diameter": 46}, 45.2, ["topped"]),
        ({}, 45.2, []),
    ],
)
def test_tips_are_the_smaller_of_the_blank_and_what_a_topping_hob_leaves(blank, tip, notes):
    gear = SPUR.replace(teeth=20, cutter=HOB | {"topping_height": 1.3}, **blank)
    assert gear.dimensions.tip_diameter == pytest.approx(tip)
    assert 2 * abs(gear.outline() @ [1, 1j]).max() == pytest.approx(tip)
    assert [note.code for note in gear.notes] == notes


def test_stock_stays_on_until_the_gear_is_ground():
    hobbed = SPUR.replace(cutter="hob-protuberance")
    ground = hobbed.replace(ground=True)
    assert hobbed.inspection.span - SPUR.inspection.span == pytest.approx(2 * 0.08)
    assert ground.inspection.span == pytest.approx(SPUR.inspection.span)
    assert (codes(hobbed), codes(ground)) == ({"grinding_stock"}, set())


def test_grinding_without_protuberance_leaves_a_notch():
    assert "grinding_notch" in codes(SPUR.replace(cutter="din3972-iii", ground=True))


@pytest.mark.parametrize(("hand", "sign"), [("right", -1), ("left", 1)])
def test_hob_swivels_by_the_helix_less_its_lead_when_the_hands_agree(hand, sign):
    gear = HelicalGear(module=2, teeth=30, helix_angle=20, hand=hand, cutter=HOB | {"diameter": 65})
    assert gear.dimensions.hob_swivel_angle == pytest.approx(20 + sign * degrees(asin(2 / 60)))
    assert gear.dimensions.cutting_center_distance == pytest.approx(30 / cos(radians(20)) + 30)


def test_root_is_where_the_pinion_cutter_reaches():
    reach = 2 * (12.5 + 0.2375 + 1.25)
    external = SPUR.replace(cutter="pinion-cutter-25").dimensions
    ring = InternalGear(module=2, teeth=60, cutter="pinion-cutter-25").dimensions
    assert external.root_diameter / 2 == pytest.approx(external.cutting_center_distance - reach)
    assert ring.root_diameter / 2 == pytest.approx(ring.cutting_center_distance + reach)
    assert SPUR.replace(cutter_teeth=25).dimensions.cutting_center_distance == pytest.approx(55)


def test_modifications_are_in_the_record():
    asked = {"tip_relief": 0.02, "tip_relief_height": 0.5, "crowning": 0.01, "end_relief": 0.03, "end_relief_length": 3}
    found = SPUR.replace(**asked).dimensions
    assert {name: found[name] for name in asked} == pytest.approx(asked)


@pytest.mark.parametrize("name", ["semitopping", "tip_relief", "crowning", "end_relief"])
def test_modification_that_leaves_no_tooth_is_refused(name):
    assert refusal(SPUR.replace, **{name: 2.5}).startswith(name)


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({"module": 3}, "module"),
        ({"pressure_angle": 14.5}, "pressure_angle"),
        ({"addendum": 2.5}, "addendum"),
        ({"tip_radius": 0.9}, "tip_radius"),
        ({"diameter": 8}, "diameter"),
        ({"protuberance": 0.001, "protuberance_angle": 5}, "protuberance"),
        ({"topping_height": 3}, "topping_height"),
        ({"topping_height": -2}, "topping_height"),
        ({"ramp_height": 0.1, "ramp_angle": 70}, "ramp"),
    ],
    ids=str,
)
def test_cutter_that_does_not_fit_is_refused_with_its_file_and_field(fields, name):
    message = refusal(SPUR.replace, cutter=HOB | fields, pressure_angle=20)
    assert "my-hob.toml" in message
    assert name in message
