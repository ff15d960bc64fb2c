"""Copying the add-on and its macro into a user's FreeCAD folder, and taking them out again."""

import json
import os
import shutil
import sys
from pathlib import Path

from gearcad._version import __version__
from gearcad.errors import GearError
from gearcad.formats.writing import write_files
from gearcad.freecad.folders import UserFolder

_SOURCE = Path(__file__).parent
_MACRO, _START = "Gearcad.FCMacro", "InitGui.py"
# Saved documents name this package, and FreeCAD 1.1 restores only what lies under Mod.
_PACKAGE = Path("Mod", "gearcad-freecad", "gearcad_freecad")


def _is_ours(macro: Path) -> bool:
    return macro.is_file() and b"gearcad_freecad" in macro.read_bytes()


def install(folder: UserFolder) -> Path:
    """Install or renew the add-on, tied to the running interpreter. Returns the macro's path."""
    package, macro = folder.data / _PACKAGE, folder.macros / _MACRO
    sources = [path for path in sorted((_SOURCE / "addon").iterdir()) if path.suffix in (".py", ".svg")]
    files = {(package.parent if path.name == _START else package) / path.name: path.read_bytes() for path in sources}
    # Not resolved: a virtual environment's interpreter is a link, and its target does not see gearcad.
    settings = {"python": sys.executable} | ({"flatpak": name} if (name := os.environ.get("FLATPAK_ID")) else {})
    files[package / "settings.json"] = json.dumps(settings).encode()
    files[macro] = (_SOURCE / _MACRO).read_bytes().replace(b"@VERSION@", __version__.encode())
    try:
        if macro.exists() and not _is_ours(macro):
            raise GearError(f"{macro} exists and is not the macro that gearcad installs. Rename it, and try again.")
        package.mkdir(parents=True, exist_ok=True)
        folder.macros.mkdir(exist_ok=True)
    except OSError as error:
        raise GearError(f"{error.filename} cannot be used: {error.strerror}. Mend that, or give --folder.") from None
    write_files(files)
    return macro


def uninstall(folder: UserFolder) -> list[Path]:
    """Remove what `install` wrote, and return what was there."""
    package, removed = folder.data / _PACKAGE, []
    try:
        for macro in (each / _MACRO for each in (folder.macros, folder.data / "Macro", folder.data)):
            if _is_ours(macro):
                macro.unlink()
                removed.append(macro)
        if package.is_dir():
            shutil.rmtree(package)
            (package.parent / _START).unlink(missing_ok=True)
            removed.append(package)
            if not any(package.parent.iterdir()):
                package.parent.rmdir()
    except OSError as error:
        raise GearError(f"{error.filename} cannot be removed: {error.strerror}. Close FreeCAD and try again.") from None
    return removed
