"""Where FreeCAD keeps a user's add-ons and macros."""

import os
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

FLATPAK = "org.freecad.FreeCAD"
# From 1.1 on, FreeCAD has a folder for each release inside the usual one.
_RELEASE = re.compile(r"v\d+-\d+")


@dataclass(frozen=True)
class UserFolder:
    data: Path  # holds Mod
    macros: Path


def _homes() -> list[tuple[Path, Path]]:
    """The folders of data and of preferences, for each way in which FreeCAD may be installed."""
    home = Path.home()

    def variable(name: str, default: Path) -> Path:
        return Path(os.environ.get(name) or default)

    if sys.platform == "win32":
        roaming = variable("APPDATA", home / "AppData/Roaming") / "FreeCAD"
        homes = [(roaming, roaming)]
    elif sys.platform == "darwin":
        homes = [(home / "Library/Application Support/FreeCAD", home / "Library/Preferences/FreeCAD")]
    else:
        data, settings = variable("XDG_DATA_HOME", home / ".local/share"), variable("XDG_CONFIG_HOME", home / ".config")
        flatpak, snap = home / ".var/app" / FLATPAK, home / "snap/freecad/common"
        homes = [
            (data / "FreeCAD", settings / "FreeCAD"),
            (flatpak / "data/FreeCAD", flatpak / "config/FreeCAD"),
            (snap, snap),
        ]
    if chosen := os.environ.get("FREECAD_USER_DATA") or os.environ.get("FREECAD_USER_HOME"):
        return [(Path(chosen), variable("FREECAD_USER_HOME", homes[0][1]))]
    return homes


def _with_macros(data: Path, settings: Path) -> UserFolder:
    """The preferences can move the macros. FreeCAD starts afresh from ones that it cannot read."""
    query = ".//FCParamGroup[@Name='Preferences']/FCParamGroup[@Name='Macro']/FCText[@Name='MacroPath']"
    try:
        chosen = ElementTree.parse(settings / "user.cfg").findtext(query)
    except (OSError, ElementTree.ParseError):
        chosen = None
    if chosen and os.path.isdir(chosen):
        return UserFolder(data, Path(chosen))
    # Given a folder through its environment, as a snap is, FreeCAD keeps the macros at the top of it.
    is_usual = data.resolve().name == "FreeCAD" or _RELEASE.fullmatch(data.resolve().name)
    return UserFolder(data, data / "Macro" if is_usual or (data / "Macro").is_dir() else data)


def found_folders() -> list[UserFolder]:
    found = []
    for data, settings in _homes():
        releases = sorted(each.name for each in data.glob("v*") if each.is_dir() and _RELEASE.fullmatch(each.name))
        if (data / "Macro").is_dir() or (data.is_dir() and not releases):
            found.append(_with_macros(data, settings))
        found += [_with_macros(data / release, settings / release) for release in releases]
    return found


def folder_at(data: Path) -> UserFolder:
    known = (each for each in found_folders() if each.data.resolve() == data.resolve())
    return next(known, None) or _with_macros(data, data)
