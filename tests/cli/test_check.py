import json
from pathlib import Path

import pytest

from gearcad import GearPair

PAIR = GearPair(module=2, teeth=(20, 30), face_width=5, backlash=0.2)


def write_with_wheel(**changes):
    record = PAIR.record()
    record["parts"][1] |= changes
    Path("pair.json").write_text(json.dumps(record), encoding="utf-8")


def moved(distance):
    placement = PAIR.record()["parts"][1]["placement"]
    placement[0][3] += distance
    return placement


def test_set_in_mesh_passes_with_the_backlash_asked(run):
    PAIR.export("pair.step")
    result = run("check", "pair.step", "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["collision"]) == (0, False)
    assert found["backlash"] == pytest.approx(0.2, abs=0.01)
    assert found["transmission_error"] < found["tolerance"]
    assert found["meshes"][0]["parts"] == ["pinion", "wheel"]


def test_set_pushed_together_fails_with_status_1(run):
    write_with_wheel(placement=moved(-0.45))
    result = run("check", "pair.json")
    assert result.exit_code == 1
    assert "The parts collide" in result.stdout


def test_set_pulled_apart_gains_backlash(run):
    write_with_wheel(placement=moved(0.2))
    # Eq. 6.2 of KHK, to first order: twice the distance times tan 20°.
    assert json.loads(run("check", "pair.json", "--json").stdout)["backlash"] == pytest.approx(0.346, abs=0.01)


def test_wrong_speed_fails(run):
    write_with_wheel(speed=-0.5)
    assert run("check", "pair.json").exit_code == 1


@pytest.mark.parametrize(
    "changes",
    [{"placement": None}, {"placement": [[2, 0, 0, 0]] * 4}, {"placement": [[1]]}, {"speed": 0}, {"speed": "fast"}],
    ids=str,
)
def test_damaged_layout_is_refused(run, changes):
    write_with_wheel(**changes)
    result = run("check", "pair.json")
    assert result.exit_code == 2
    assert "damaged placements or speeds" in result.stderr


def test_single_gear_and_bad_tolerance_are_refused(run):
    PAIR.export("pair.json")
    PAIR.parts[0].export("gear.json")
    results = [run("check", "gear.json"), run("check", "pair.json", "--tolerance", "fine")]
    assert [result.exit_code for result in results] == [2, 2]
    assert "single spur gear" in results[0].stderr
    assert "tolerance must be" in results[1].stderr


@pytest.mark.parametrize(
    ("changes", "fault", "words"),
    [
        ({"placement": moved(10)}, "lost_engagement", "lose engagement"),
        ({"speed": -2 / 3 * 1.02}, "wrong_speed", "speeds disagree"),
    ],
)
def test_a_set_that_does_not_run_fails_and_says_why(run, changes, fault, words):
    write_with_wheel(**changes)
    result = run("check", "pair.json", "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["runs"], fault in found["meshes"][0]["faults"]) == (1, False, True)
    assert words in run("check", "pair.json").stdout


def test_it_says_that_the_files_own_geometry_was_not_read(run):
    PAIR.export("pair.3mf")
    assert "geometry in the file itself was not read" in run("check", "pair.3mf").stdout
    assert "made anew" in json.loads(run("check", "pair.3mf", "--json").stdout)["checked"]
