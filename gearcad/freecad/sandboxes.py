"""Whether a FreeCAD that runs in a sandbox can start this Python."""

import os
import shutil
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

from gearcad.freecad.folders import FLATPAK, UserFolder

_PATIENCE = 60  # seconds
_OTHERWISE = "Until then use macro files (-o gear.FCMacro), or another build of FreeCAD."


def obstacle(folder: UserFolder) -> str | None:
    """What keeps that FreeCAD from gearcad, and the cure. None if nothing is known to."""
    parts = folder.data.absolute().parts
    if FLATPAK in parts and os.environ.get("FLATPAK_ID") != FLATPAK:
        return _of_flatpak()
    return _of_snap() if ("snap", "freecad") in pairwise(parts) else None


def _of_flatpak() -> str | None:
    """It is tried, from inside the sandbox and in the way of the add-on."""
    if os.environ.get("FLATPAK_ID"):
        return (
            f"This gearcad is inside another Flatpak, where FreeCAD's cannot reach it. Install it outside. {_OTHERWISE}"
        )
    if (flatpak := shutil.which("flatpak")) is None:
        return None
    command = [flatpak, "run", "--command=flatpak-spawn", FLATPAK, "--host", "--directory=/", sys.executable]
    try:
        done = subprocess.run(
            [*command, "-P", "-c", "import gearcad"], stdin=subprocess.DEVNULL, capture_output=True, timeout=_PATIENCE
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        cause = str(error)
    else:
        if not done.returncode:
            return None
        cause = (done.stderr.decode(errors="replace").strip().splitlines() or [f"exit status {done.returncode}"])[-1]
    allow = f"flatpak override --user --talk-name=org.freedesktop.Flatpak {FLATPAK}"
    return (
        f"The Flatpak of FreeCAD cannot start gearcad ({cause}). "
        f"To let it run programs outside its sandbox: `{allow}`. {_OTHERWISE}"
    )


def _of_snap() -> str | None:
    """Of the host, a snap sees only the folders in the user's home that are not hidden."""

    def is_seen(path: Path) -> bool:
        return path.is_relative_to(Path.home()) and not path.relative_to(Path.home()).parts[0].startswith(".")

    python = Path(sys.executable)
    if hidden := next((each for each in (python, python.resolve()) if not is_seen(each)), None):
        cure = "Install gearcad with a Python that lies wholly in a visible folder of your home."
        return f"The snap of FreeCAD cannot start gearcad, since {hidden} is outside its sandbox. {cure} {_OTHERWISE}"
    return None
