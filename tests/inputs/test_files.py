"""Spec files and cutter files."""

import json
from pathlib import Path

import pytest

from gearcad import GearError, SpurGear, load
from tests.gears.helpers import refusal

SPEC = 'kind = "spur"\nmodule = 2\nteeth = 20\nname = "Zahnrad Ø44"\n'
HOB = 'kind = "hob"\npressure_angle = 20\naddendum = 1.4\ntip_radius = 0.2\n'
PROFILES = Path(__file__).parents[2] / "profiles"


def written(path, text, encoding="utf-8"):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_spec_is_read_as_editors_save_it(tmp_path, encoding, line_end):
    path = written(tmp_path / "gear.TOML", SPEC.replace("\n", line_end), encoding)
    assert load(path) == SpurGear(module=2, teeth=20, name="Zahnrad Ø44")


def test_json_spec_leaves_a_part_out_with_null_and_toml_with_auto(tmp_path):
    spec = {"kind": "pair", "module": 2, "teeth": [20, 40], "bore": [None, 12]}
    toml = 'kind = "pair"\nmodule = 2\nteeth = [20, 40]\nbore = ["auto", 12]'
    pair = load(written(tmp_path / "pair.json", json.dumps(spec)))
    assert pair == load(written(tmp_path / "pair.toml", toml))
    assert [part.bore for part in pair.parts] == [0, 12]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("gear.toml", "", "kind is missing"),
        ("gear.toml", SPEC + "bore = ", "not valid TOML"),
        ("gear.toml", SPEC + "teeth = 21", "not valid TOML"),
        ("gear.toml", SPEC + "boer = 8", "Did you mean bore?"),
        ("gear.toml", SPEC + "bore = 2024-01-01", "bore must be a length"),
        ("gear.toml", SPEC + 'cutter = "gone.toml"', "gone.toml"),
        ("gear.json", '{"kind": "spur", "module": 2, "teeth": 20, "teeth": 21}', "given twice"),
        ("gear.json", '{"kind": "spur", "module": NaN, "teeth": 20}', "finite"),
        ("gear.json", "[1, 2]", "table of inputs"),
        ("gear.json", "[" * 100_000, "not valid JSON"),
        ("gear.json", '{"format": 2, "spec": {}}', "Upgrade"),
        ("gear.step", "ISO-10303-21;", "gearcad"),
        ("gear.stl", "gearcad spur", "gear.stl.json"),
    ],
    ids=lambda value: value[:12],
)
def test_bad_file_is_refused_by_name(tmp_path, name, text, words):
    message = refusal(load, written(tmp_path / name, text))
    assert name in message
    assert words in message


def test_missing_huge_or_folder_is_refused(tmp_path):
    (tmp_path / "folder.toml").mkdir()
    with (tmp_path / "huge.toml").open("wb") as file:
        file.truncate(50_000_001)
    assert "cannot be read" in refusal(load, tmp_path / "missing.toml")
    assert "not a file" in refusal(load, tmp_path / "folder.toml")
    assert "50 MB" in refusal(load, tmp_path / "huge.toml")


@pytest.mark.parametrize("path", sorted(PROFILES.glob("*.toml")), ids=lambda path: path.stem)
def test_library_file_names_its_source_and_works_by_name_or_as_a_copy(tmp_path, path):
    text = path.read_text(encoding="utf-8")
    role = "profile" if 'kind = "basic-rack"' in text else "cutter"
    named, copied = (
        dict(SpurGear(module=2, teeth=40, **{role: value}).dimensions, cutter=None)
        for value in (path.stem, written(tmp_path / "mine.toml", text))
    )
    assert named == copied
    assert "\nsource = " in text


def test_cutter_path_is_taken_from_the_folder_of_the_spec(tmp_path):
    written(tmp_path / "tools" / "hob.toml", HOB)
    gear = load(written(tmp_path / "parts" / "gear.toml", SPEC + 'cutter = "../tools/hob.toml"'))
    assert (gear.dimensions.cutter, gear.dimensions.dedendum) == ("hob.toml", 2.8)


def test_record_holds_the_cutter_so_that_its_file_may_go(tmp_path):
    hob = written(tmp_path / "hob.toml", HOB)
    gear = SpurGear(module=2, teeth=20, cutter=hob)
    gear.export(tmp_path / "gear.json")
    hob.unlink()
    assert load(tmp_path / "gear.json").record() == gear.record()
    assert gear.replace(teeth=30).dimensions.dedendum == 2.8
    assert tmp_path.name not in (tmp_path / "gear.json").read_text(encoding="utf-8")


_SERIES = HOB.replace("tip_radius = 0.2\n", "")


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("kind = hob", "line 1"),
        (HOB.replace('kind = "hob"', ""), "kind"),
        (HOB.replace("hob", "reamer"), "kind"),
        (HOB.replace("hob", "pinion-cutter"), "teeth"),
        (HOB.replace("addendum", "adendum"), "Did you mean addendum?"),
        (HOB.replace("1.4", "-1.4"), "addendum"),
        (HOB.replace("1.4", '"long"'), "addendum"),
        (HOB.replace("1.4", "nan"), "addendum"),
        (_SERIES, "tip_radius"),
        (HOB + "ramp_height = 0.8", "ramp_angle"),
        (HOB + "ramp_height = 0.8\nramp_angle = 15", "ramp_angle"),
        (HOB + "protuberance = 0.05", "protuberance_angle"),
        (HOB + "starts = 2", "starts"),
        (HOB + "module = 2.5", "module"),
        (HOB + "sizes = [{module = 2, tip_radius = 0.4}]", "tip_radius"),
        (_SERIES + "sizes = [{module = 2}]", "tip_radius"),
        (_SERIES + "sizes = [{module = 2, tip_radius = 0.4}, {module = 2, tip_radius = 0.2}]", "sizes"),
        (_SERIES.replace("hob", "basic-rack") + "dedendum = 1.5\nroot_radius = 0.2", "Give it as profile"),
    ],
    ids=lambda value: value[-20:],
)
def test_malformed_cutter_is_refused_with_its_file_and_field(tmp_path, text, field):
    message = refusal(SpurGear, module=2, teeth=20, cutter=written(tmp_path / "my-hob.toml", text))
    assert "my-hob.toml" in message
    assert field in message


def test_spec_in_a_code_page_is_refused_rather_than_garbled(tmp_path):
    path = tmp_path / "gear.toml"
    path.write_bytes('kind = "spur"\nmodule = 2\nteeth = 20\nname = "Шестерня"\n'.encode("cp1251"))
    with pytest.raises(GearError, match="UTF-8"):
        load(path)
