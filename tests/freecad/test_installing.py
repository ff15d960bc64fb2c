import ast
import json
import sys
from pathlib import Path

import pytest

import gearcad

ADDON = Path(gearcad.__file__).parent / "freecad" / "addon"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    for name in ("XDG_DATA_HOME", "XDG_CONFIG_HOME", "APPDATA", "FREECAD_USER_HOME", "FREECAD_USER_DATA", "FLATPAK_ID"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr("gearcad.freecad.folders.sys", type("System", (), {"platform": "linux"}))
    return tmp_path


def made(home, *folders):
    for folder in folders:
        (home / folder).mkdir(parents=True)


def files(home, pattern="*"):
    return sorted(path.relative_to(home).as_posix() for path in home.rglob(pattern) if path.is_file())


@pytest.mark.parametrize(
    ("platform", "folder"),
    [
        ("linux", ".local/share/FreeCAD"),
        ("linux", ".var/app/org.freecad.FreeCAD/data/FreeCAD"),
        ("darwin", "Library/Application Support/FreeCAD"),
        ("win32", "AppData/Roaming/FreeCAD"),
    ],
)
def test_install_finds_every_release_and_uninstall_leaves_the_users_files(run, home, monkeypatch, platform, folder):
    monkeypatch.setattr("gearcad.freecad.folders.sys.platform", platform)
    made(home, f"{folder}/Macro", f"{folder}/v1-1", f"{folder}/various")
    (home / folder / "Macro" / "Mine.FCMacro").touch()
    assert run("freecad", "install").exit_code == run("freecad", "install").exit_code == 0
    assert files(home, "Gearcad.*") == [f"{folder}/Macro/Gearcad.FCMacro", f"{folder}/v1-1/Macro/Gearcad.FCMacro"]
    settings = home / folder / "v1-1/Mod/gearcad-freecad/gearcad_freecad/settings.json"
    assert json.loads(settings.read_bytes()) == {"python": sys.executable}
    assert run("freecad", "uninstall").exit_code == 0
    assert files(home) == [f"{folder}/Macro/Mine.FCMacro"]
    assert "not installed" in run("freecad", "uninstall").stdout


def program(folder, name, script):
    folder.mkdir(exist_ok=True)
    (folder / name).write_text(f"#!/bin/sh\n{script}\n")
    (folder / name).chmod(0o755)


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
@pytest.mark.parametrize(
    ("script", "status", "words"),
    [('shift 5; exec "$@"', 0, ""), ("echo Portal call failed >&2; exit 1", 1, "(Portal call failed). To let it run")],
    ids=["allowed", "forbidden"],
)
def test_install_tries_the_way_out_of_a_flatpak(run, home, monkeypatch, script, status, words):
    made(home, ".var/app/org.freecad.FreeCAD/data/FreeCAD")
    program(home / "bin", "flatpak", script)
    monkeypatch.setenv("PATH", str(home / "bin"))
    result = run("freecad", "install")
    assert (result.exit_code, words in result.stderr, bool(result.stderr)) == (status, True, bool(words))


@pytest.mark.parametrize(
    ("python", "status"), [("/usr/bin/python3", 1), (".venv/bin/python", 1), ("own/bin/python", 0)]
)
def test_install_says_when_a_snap_cannot_see_its_python(run, home, monkeypatch, python, status):
    made(home, "snap/freecad/common")
    monkeypatch.setattr(sys, "executable", str(home / python))
    result = run("freecad", "install")
    assert (result.exit_code, "outside its sandbox" in result.stderr) == (status, bool(status))


def test_macro_goes_where_the_preferences_say(run, home):
    made(home, ".local/share/FreeCAD", ".config/FreeCAD", "my macros")
    (home / ".config/FreeCAD/user.cfg").write_text(
        '<FCParameters><FCParamGroup Name="Preferences"><FCParamGroup Name="Macro">'
        f'<FCText Name="MacroPath">{home / "my macros"}</FCText></FCParamGroup></FCParamGroup></FCParameters>',
        encoding="utf-8",
    )
    run("freecad", "install")
    assert files(home, "Gearcad.*") == ["my macros/Gearcad.FCMacro"]
    run("freecad", "uninstall")
    assert files(home) == [".config/FreeCAD/user.cfg"]


def test_chosen_folder_gets_a_macro_with_metadata(run, home):
    made(home, ".local/share/FreeCAD", "portable/Macro")
    assert run("freecad", "install", "--folder", "portable").exit_code == 0
    assert files(home, "Gearcad.*") == ["portable/Macro/Gearcad.FCMacro"]
    tree = ast.parse((home / "portable/Macro/Gearcad.FCMacro").read_bytes(), feature_version=(3, 8))
    metadata = {node.targets[0].id: node.value.value for node in tree.body if isinstance(node, ast.Assign)}
    assert metadata["__Version__"] == gearcad.__version__
    assert {"__Name__", "__Comment__", "__Author__", "__Help__", "__Requires__"} <= metadata.keys()


@pytest.mark.parametrize(("options", "cure"), [((), "Start FreeCAD once"), (("--folder", "typo"), "not a folder")])
def test_missing_folder_is_refused(run, home, options, cure):
    result = run("freecad", "install", *options)
    assert result.exit_code == 2
    assert cure in result.stderr
    assert not list(home.iterdir())


def test_users_macro_of_the_same_name_is_left_alone(run, home):
    made(home, "user/Macro")
    (home / "user/Macro/Gearcad.FCMacro").write_text("mine")
    result = run("freecad", "install", "--folder", "user")
    assert result.exit_code == 2
    assert "Rename it" in result.stderr
    run("freecad", "uninstall", "--folder", "user")
    assert files(home) == ["user/Macro/Gearcad.FCMacro"]
    assert (home / "user/Macro/Gearcad.FCMacro").read_text() == "mine"


@pytest.mark.parametrize("path", sorted(ADDON.glob("*.py")), ids=lambda path: path.name)
def test_addon_needs_only_freecad_and_python_3_8(path):
    nodes = list(ast.walk(ast.parse(path.read_bytes(), feature_version=(3, 8))))
    imported = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level}
    imported -= {"gearcad_freecad.toolbar"}  # itself, from the file that FreeCAD starts
    assert imported <= sys.stdlib_module_names | {"FreeCAD", "FreeCADGui", "Part", "PySide", "PySide2", "pivy"}
