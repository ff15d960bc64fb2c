import json
import re
import subprocess

import pytest

import gearcad
from tests.rating.helpers import SPUR

LOAD = ("--power", 1.5, "--speed", 1500, "--material", "SCM415")


@pytest.fixture
def pair(run, tmp_path):
    SPUR.export(tmp_path / "pair.json")
    return "pair.json"


def test_the_result_leads_with_the_allowable_load_and_then_gives_origins(run, pair):
    result = run("rate", pair, *LOAD)
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Allowable torque" in result.stdout.splitlines()[1]
    assert all(origin in result.stdout for origin in ("table:", "formula:", "substitute:", "Assumed"))
    assert result.stdout.isascii()


def test_json_is_the_python_record_and_its_inputs_repeat_it(run, pair):
    record = json.loads(run("rate", pair, *LOAD, "--material", "s45c", "--json").stdout)
    assert record == SPUR.rate(power=1.5, speed=1500, material=("SCM415", "S45C")).record()
    assert record == gearcad.from_spec(record["spec"]).rate(**record["inputs"]).record()


def test_an_overload_is_a_failed_check(run, pair):
    assert run("rate", pair, "--torque", 500, *LOAD[2:]).exit_code == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [(("-o", "rated.step"), "cannot hold a rating"), (("--core-hardness", 500, "--strict", "-o", "a.pdf"), "--strict")],
)
def test_a_refusal_writes_nothing(run, pair, tmp_path, options, words):
    result = run("rate", pair, *LOAD, *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
    assert [path.name for path in tmp_path.iterdir()] == [pair]


def test_a_single_gear_is_refused(run, tmp_path):
    SPUR.parts[0].export(tmp_path / "gear.json")
    assert "single spur gear" in run("rate", "gear.json", *LOAD).stderr


def test_the_data_sheet_gains_a_rating_page(run, pair, tool):
    record = json.loads(run("rate", pair, *LOAD, "-o", "sheet.pdf", "--json").stdout)
    text = subprocess.run([tool("pdftotext"), "sheet.pdf", "-"], capture_output=True, check=True).stdout.decode()
    assert f"{record['allowable_torque']:.2f}" in text
    assert "form_factor" in text


@pytest.mark.parametrize(("power", "holds", "status"), [(0.1, None, 0), (60, False, 1)])
def test_it_never_says_yes_while_a_mode_is_not_rated(run, power, holds, status):
    assert run("pair", "-m", 3, "-z", 20, "-z", 40, "-o", "set.json").exit_code == 0
    words = "rate", "set.json", "--power", power, "--speed", 1500, "--material", "SUS304"
    result = run(*words, "--json")
    assert (result.exit_code, json.loads(result.stdout)["holds"]) == (status, holds)
    assert re.search(rf"Holds the load +{'no' if status else 'unknown'}", run(*words).stdout)


def test_auto_leaves_a_material_or_a_treatment_out(run):
    assert run("pair", "-m", 3, "-z", 20, "-z", 40, "-o", "set.json").exit_code == 0
    words = "rate", "set.json", "--power", 1, "--speed", 1500, "--json"
    treated = run(*words, "--material", "S45C", "--heat-treatment", "auto", "--heat-treatment", "induction")
    assert json.loads(treated.stdout)["inputs"]["heat_treatment"] == [None, "induction"]
    assert json.loads(run(*words, "--material", "auto").stdout) == json.loads(run(*words).stdout)
