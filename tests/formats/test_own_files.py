"""Nothing of the user's is lost, and no file is believed without a look."""

import errno
import json
import os
from pathlib import Path

import pytest
import trimesh

import gearcad
from gearcad import GearError, SpurGear
from tests.gears.helpers import refusal

GEAR = SpurGear(module=2, teeth=20, face_width=8)
HOB = {"kind": "hob", "pressure_angle": 20, "addendum": 1.25, "tip_radius": 0.2}


def contents():
    return {str(path): path.read_bytes() for path in Path().rglob("*") if path.is_file() and "batch" not in path.name}


@pytest.mark.parametrize("can_link", [True, False])
@pytest.mark.parametrize("existed", [["g.stl", "g.svg"], ["g.svg"]])
def test_a_locked_file_leaves_all_as_they_were(run, monkeypatch, existed, can_link):
    for name in existed:
        Path(name).write_text("old")
    before, replace = contents(), Path.replace

    def refuse(*arguments, **options):
        raise PermissionError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(Path, "replace", lambda path, to: refuse() if to.name == "g.svg" else replace(path, to))
    if not can_link:
        monkeypatch.setattr(os, "link", refuse)
    result = run("spur", "-m", 2, "-z", 20, "-o", "g.stl", "-o", "g.svg")
    assert (result.exit_code, "close the file" in result.stderr, contents()) == (2, True, before)


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("h.json", HOB, "spur -m 2 -z 20 --cutter h.json -o g.svg -o h.json"),
        ("s.json", GEAR.spec(), "build s.json -o ./s.json"),
        ("g.stl.json", HOB, "spur -m 2 -z 20 --cutter g.stl.json -o g.stl"),
        ("g.stl.json", {"printed": "in May"}, "spur -m 2 -z 20 -o g.stl"),
    ],
)
def test_a_users_json_file_is_not_overwritten(run, name, data, words):
    Path(name).write_text(json.dumps(data))
    before = contents()
    result = run(*words.split())
    assert (result.exit_code, "your own" in result.stderr, contents()) == (2, True, before)


def test_a_table_of_parts_is_not_overwritten(tmp_path):
    (tmp_path / "parts.csv").write_text("name;m;z\nidler;1;20")
    assert "your own inputs" in refusal(GEAR.export, tmp_path / "parts.csv")


@pytest.mark.parametrize("name", ["g.json", "g.csv"])
def test_an_earlier_export_may_be_replaced(tmp_path, name):
    for gear in (GEAR, GEAR.replace(teeth=21)):
        assert gearcad.load(gear.export(tmp_path / name)[0]) == gear


def batch(run, table="name,m,z\nidler,1,20\nother,1,21"):
    Path("parts.csv").write_text(table)
    return run("batch", "parts.csv", "--out-dir", ".", "--format", "dxf", "-j", 1)


def test_a_batch_leaves_the_users_own_files(run):
    Path("summary.csv").write_text("my,figures")
    Path("idler.dxf").write_text("my drawing")
    assert (batch(run).exit_code, Path("summary.csv").read_text()) == (2, "my,figures")
    Path("summary.csv").unlink()
    result = batch(run)
    assert (result.exit_code, "idler.dxf is your own file" in result.stderr) == (1, True)
    assert (Path("idler.dxf").read_text(), Path("other.dxf").exists()) == ("my drawing", True)


def test_a_batch_keeps_its_own_files_once_they_are_edited(run):
    batch(run)
    assert batch(run, "name,m,z\nidler,1,30\nother,1,21").stderr == ""
    edited = {name: Path(name).read_bytes() + b"a remark" for name in ("idler.dxf", "summary.csv")}
    for name, data in edited.items():
        Path(name).write_bytes(data)
    result = batch(run)
    assert (result.exit_code, result.stderr.count("[kept]")) == (0, 2)
    assert {path.name: path.read_bytes() for path in Path(".gearcad-replaced").iterdir()} == edited
    assert gearcad.load("idler.dxf").teeth == 20


def as_released(path):
    """Without the mark of its spec."""
    if path.suffix == ".stl":
        path.write_bytes(b"gearcad spur, in mm".ljust(80) + path.read_bytes()[80:])


@pytest.mark.parametrize(
    ("suffix", "changes", "is_old"),
    [
        ("stl", {"backlash": 0.01}, False),
        ("stl", {"teeth": 21}, True),
        ("stl", {"face_width": 9}, True),
        ("csv", {"profile_shift": 0.1}, True),
        ("csv", {"bore": 5}, True),
    ],
)
def test_another_gears_sidecar_is_noticed(tmp_path, suffix, changes, is_old):
    path, sidecar = GEAR.export(tmp_path / f"a.{suffix}", tolerance=0.1)
    if is_old:
        as_released(path)
    assert gearcad.load(path) == GEAR
    GEAR.replace(**changes).export(tmp_path / f"b.{suffix}")[1].replace(sidecar)
    assert "is not the gear that" in refusal(gearcad.load, path)
    assert gearcad.load(sidecar) == GEAR.replace(**changes)


@pytest.mark.parametrize("suffix", ["stl", "csv"])
@pytest.mark.parametrize("share", [0, 0.5])
def test_an_empty_or_broken_off_file_is_noticed(run, suffix, share):
    path, _ = GEAR.replace(bore=5).export(f"a.{suffix}")
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])
    assert [run(command, path).exit_code for command in ("info", "build")] == [2, 2]


def test_an_stl_that_was_moved_and_saved_as_text_still_fits_but_not_once_scaled(tmp_path):
    path, _ = GEAR.export(tmp_path / "a.stl")
    mesh = trimesh.load(path).apply_translation((50, 60, 0))
    mesh.export(path, "stl_ascii")
    assert gearcad.load(path) == GEAR
    mesh.apply_scale(1.05).export(path, "stl_ascii")
    with pytest.raises(GearError, match="damaged or changed"):
        gearcad.load(path)


def test_a_downloaded_stl_is_not_asked_for_a_sidecar(run):
    trimesh.creation.box().export("thing.stl")
    message = run("info", "thing.stl").stderr
    assert ("not written by gearcad" in message, ".json" in message) == (True, False)


def test_a_record_whose_figures_its_spec_does_not_give_is_warned_of(run):
    record = gearcad.GearPair(module=2, teeth=(20, 40)).record()
    record["parts"][1]["dimensions"]["tip_diameter"] = 85.0
    Path("p.json").write_text(json.dumps(record))
    for words in (["build"], ["info"], ["check"], ["rate", "--torque", 1]):
        assert "wheel tip_diameter is 85.0 there, and now 84" in run(*words, "p.json").stderr
    assert run("build", "p.json", "--strict").exit_code == 2
    with pytest.warns(UserWarning, match="wheel tip_diameter"):
        gearcad.load("p.json")


@pytest.mark.parametrize("depth", [100, 900, 100_000])
@pytest.mark.parametrize("command", ["build", "info", "batch"])
def test_deep_nesting_gets_a_message(run, command, depth):
    Path("deep.json").write_text(f'{{"kind": "spur", "cutter": {"[" * depth}{"]" * depth}}}')
    result = run(command, "deep.json")
    assert (result.exit_code, "deep.json is not valid JSON" in result.stderr) == (2, True)
