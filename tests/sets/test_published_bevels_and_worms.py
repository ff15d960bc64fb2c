"""KHK's examples and tables for bevel and worm pairs."""

import pytest

from gearcad import BevelPair, GearPair, WormPair
from tests.gears.helpers import assert_reproduces, cases, figures_of, inputs_of, rows
from tests.published import example, table


@cases("bevel")
def test_bevel_pair(case):
    proportions = "standard" if case["inputs"]["system"] == "standard" else "gleason"
    assert_reproduces(case, figures_of(BevelPair(**inputs_of(case, without=["system"]), proportions=proportions)))


@pytest.mark.parametrize(
    ("id", "teeth_form"),
    [("khk-10.17", {}), ("khk-10.18", {"proportions": "standard"}), ("khk-10.19", {"spiral_angle": 35})],
)
def test_bevel_contact_ratio_table(id, teeth_form):
    for *teeth, ratio in rows(id):
        pair = BevelPair(module=1, teeth=teeth, **teeth_form)
        found, tolerance = pair.dimensions.contact_ratio, table(id)["tol"]
        # The tables take no account of undercut.
        is_undercut = any(notice.code == "undercut" for notice in pair.warnings)
        assert ratio - (0.7 if is_undercut else tolerance) <= found <= ratio + tolerance, teeth


@pytest.mark.parametrize(("teeth", "equivalent"), [((9, 40), (9, 182)), ((10, 10), (14, 14)), ((14, 40), (15, 121))])
def test_undercut_bevels_have_the_contact_ratio_of_their_equivalent_spur_pair(teeth, equivalent):
    found = BevelPair(module=1, teeth=teeth, proportions="standard").dimensions.contact_ratio
    assert found == pytest.approx(GearPair(module=1, teeth=equivalent).dimensions.contact_ratio, abs=0.03)


@pytest.mark.parametrize(
    ("teeth", "depth", "addenda"),
    [((6, 34), 1.666, (1.285, 0.215)), ((9, 31), 1.832, (1.270, 0.380)), ((11, 29), 1.882, (1.205, 0.490))],
)
def test_small_spiral_pinions_follow_table_4_19(teeth, depth, addenda):
    parts = BevelPair(module=1, teeth=teeth, spiral_angle=35).parts
    assert [part.dimensions.addendum for part in parts] == pytest.approx(addenda)
    assert [part.dimensions.tooth_depth for part in parts] == pytest.approx([depth, depth])


@cases("worm")
def test_worm_pair(case):
    given = case["inputs"]
    pair = WormPair(
        **inputs_of(case, without=["teeth", "reference_diameter", "profile_shift"]),
        system="normal" if "normal_module" in given else "axial",
        teeth=given["teeth_2"],
        worm_diameter=given["reference_diameter_1"],
        profile_shift=given.get("profile_shift_2"),
    )
    assert_reproduces(case, figures_of(pair), steps=["thickness_half_angle_2"])


def test_pair_gives_the_crowned_worm():
    case = example("khk-4.26")
    pair = WormPair(module=3, starts=2, worm_diameter=44, teeth=30, crowning=0.04, crowning_factor=0.41)
    assert_reproduces(case, figures_of(pair))


def test_worm_efficiency():
    pair = WormPair(module=2, worm_diameter=31, teeth=20, friction=0.05)
    assert pair.dimensions.efficiency == pytest.approx(example("khk-12.7")["expected"]["efficiency"]["value"], abs=6e-4)


def test_worm_sliding_speed_picks_the_friction():
    found = WormPair(module=2, worm_diameter=28, teeth=40, speed=1500).dimensions
    sliding = example("khk-sec10.5")["expected"]["sliding_speed_m_s"]
    friction = dict(map(tuple, rows("worm-friction")))
    assert found.sliding_speed_m_s == pytest.approx(sliding["value"], abs=sliding["tol"])
    assert friction[2.3] <= found.friction <= friction[2.2]
