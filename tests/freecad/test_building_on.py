"""Sketches, chamfers and joints stay where they were put while a live gear is edited."""

import pytest

from tests.freecad.driving import HERE

BODY = {"module": 2, "face_width": 8, "bore": 8, "hub_diameter": 16, "hub_length": 6}
HELICAL = {"kind": "helical", "teeth": 18, "helix_angle": 20, **BODY}
EDITS = [
    {"teeth": 23},
    {"herringbone": True},
    {"hub_length": 9, "face_width": 10, "bore": 9},
    {"teeth": 30, "holes": 4},
]
CASES = {
    "round": {
        "spec": HELICAL,
        "planes": {"top": (12, 0, 8), "bottom": (12, 0, 0), "hub end": (6, 0, 14)},
        "circles": {"bore": (4, 14), "hub": (8, 14)},
        "edits": EDITS,
    },
    "keyed": {
        "spec": {"kind": "spur", "teeth": 30, "keyway": True, "keyway_width": 2, "keyway_depth": 1, **BODY},
        "planes": {"top": (25, 0, 8), "hub end": (0, 6, 14), "floor": (5, 0.5, 3), "side": (4.5, 1, 3)},
        "circles": {},
        "edits": [
            {"teeth": 34, "web_thickness": 3},
            {"set_screw_diameter": 1.5, "bore_chamfer": 0.2, "keyway_width": 3},
        ],
    },
    "growing": {
        "spec": {"kind": "spur", "teeth": 18, "module": 2, "face_width": 8, "bore": 8},
        "planes": {"top": (12, 0, 8), "bottom": (12, 0, 0)},
        "circles": {"bore": (4, 0)},
        "edits": [{"hub_diameter": 16, "hub_length": 6}, {"teeth": 19, "chamfer": 0.5}],
    },
    "part": {
        "spec": {"kind": "pair", "teeth": [18, 20], **BODY},
        "part": "pinion",
        "planes": {"hub end": (6, 0, 14)},
        "circles": {"bore": (4, 14)},
        "edits": [{"teeth_pinion": 21, "hub_length_pinion": 7}],
    },
    "set": {
        "spec": {"kind": "pair", "teeth": [18, 20], **BODY | {"hub_length": [6, 4]}},
        "planes": {"wheel's hub": (38, 6, 12)},
        "circles": {},
        "edits": [{"teeth_pinion": 21, "hub_length_wheel": 5}],
    },
    "bevel": {
        "spec": {
            "kind": "bevel",
            "module": 2,
            "teeth": 20,
            "mate_teeth": 30,
            "bore": 8,
            "hub_diameter": 16,
            "hub_length": 6,
        },
        "planes": {"hub end": (6, 0, 0), "back": (10, 0, 6)},
        "circles": {},
        "edits": [{"teeth": 22, "hub_length": 7, "keyway": True}],
    },
    "face": {
        "spec": {"kind": "face-gear", "module": 1, "teeth": 30, "mate_teeth": 10, "bore": 6},
        "planes": {"inside": (8, 0, 2.75), "back": (8, 0, 0)},
        "circles": {},
        "edits": [{"teeth": 33, "holes": 3, "hub_diameter": 10, "hub_length": 4}],
    },
}


JOINTS = {
    "edge": {"spec": HELICAL, "edits": EDITS[:3]},
    "hub end": {"spec": HELICAL, "edits": EDITS[:3], "point": (0, 6, 14)},
    "top": {
        "spec": HELICAL | {"hub_diameter": 0, "hub_length": 0},
        "edits": [*EDITS[:2], {"face_width": 10}],
        "point": (0, 6, 8),
    },
}


@pytest.fixture(scope="module")
def seen(freecad):
    released = str(HERE / "released/gears.FCStd")
    outline = {
        "spec": {"kind": "spur", "module": 2, "teeth": 6, "profile_shift": 0.9, "addendum": 0.3, "bore": 3},
        "teeth": 8,
    }
    return freecad(with_addon=True).run("building_on", cases=CASES, released=released, joints=JOINTS, outline=outline)


def assert_plane(seen, normal, distance):
    assert seen["normal"] == pytest.approx(normal, abs=1e-6), seen
    assert seen["distance"] == pytest.approx(distance, abs=1e-6)


def assert_chamfers(seen, name, height, diameter):
    for feature in (seen[f"{name} chamfer"], seen[f"{name} dressed"]):
        assert feature == {
            "z": pytest.approx(height, abs=0.01),
            "diameter": pytest.approx(diameter, abs=0.05),
            "valid": True,
        }


UP, DOWN = (0, 0, 1), (0, 0, -1)


def test_features_on_the_ends_bore_and_hub_follow_the_teeth_and_the_sizes(seen):
    for each, (width, height, bore) in zip(seen["round"], [(8, 14, 8)] * 2 + [(10, 19, 9)] * 2, strict=True):
        assert_plane(each["top"], UP, width)
        assert_plane(each["bottom"], DOWN, 0)
        assert_plane(each["hub end"], UP, height)
        assert each["bore"]["z"] == each["hub"]["z"] == pytest.approx(height)
        assert_chamfers(each, "bore", height, bore + 0.6)
        assert_chamfers(each, "hub", height, 16)


def test_sketches_in_a_keyway_stay_as_features_come(seen):
    for each, width in zip(seen["keyed"], (2, 3), strict=True):
        assert_plane(each["top"], UP, 8)
        assert_plane(each["hub end"], UP, 14)
        assert_plane(each["floor"], (-1, 0, 0), -5)
        assert_plane(each["side"], (0, -1, 0), -width / 2)


def test_a_new_hub_leaves_the_old_faces_their_features(seen):
    for each in seen["growing"]:
        assert_plane(each["top"], UP, 8)
        assert_plane(each["bottom"], DOWN, 0)
        assert_chamfers(each, "bore", 0.3, 8.6)


def test_features_on_a_set_on_its_part_and_on_a_bevel_follow(seen):
    assert_plane(seen["part"][0]["hub end"], UP, 15)
    assert_chamfers(seen["part"][0], "bore", 15, 8.6)
    assert_plane(seen["set"][0]["wheel's hub"], UP, 13)
    assert_plane(seen["bevel"][0]["hub end"], DOWN, 0)
    assert_plane(seen["bevel"][0]["back"], DOWN, -7)


def test_features_on_a_face_gears_disc_are_not_confused_by_its_flat_tips(seen):
    assert_plane(seen["face"][0]["inside"], UP, 6.75)
    assert_plane(seen["face"][0]["back"], DOWN, -4)


def test_a_chamfer_round_the_teeth_goes_round_the_new_ones(seen):
    assert seen["outline"]["taken"] == [pytest.approx(seen["outline"]["perimeter"] * 0.1**2 / 2, rel=0.03)] * 2


def test_features_in_a_released_document_follow_too(seen):
    assert_plane(seen["released"]["gear"][0]["top"], UP, 7)
    for each in seen["released"]["wheel"]:
        assert each["bore chamfer"] == {
            "z": pytest.approx(10, abs=0.01),
            "diameter": pytest.approx(3.6, abs=0.05),
            "valid": True,
        }


@pytest.mark.parametrize(("name", "before", "after"), [("edge", 14, 19), ("hub end", 14, 19), ("top", 8, 10)])
def test_an_assembly_joint_stays_on_the_mouth_of_the_bore(seen, name, before, after):
    if seen["joints"][name] is None:
        pytest.skip("This FreeCAD has no Assembly workbench")
    assert seen["joints"][name] == [
        pytest.approx([0, 0, height], abs=1e-5) for height in (before, before, before, after)
    ]
