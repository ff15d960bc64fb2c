# mypy: disable-error-code="import-not-found"
"""The gearcad process: started on first use, kept between rebuilds, and ended with FreeCAD."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD

PROTOCOL = 1
_MARK = b"gearcad:"
_CURE = "In a terminal where gearcad works, run `gearcad freecad install`. Then recompute."
# With --watch-bus it ends when FreeCAD does. The sandbox's current folder need not exist outside it.
_ON_HOST = ("flatpak-spawn", "--host", "--watch-bus", "--directory=/", "--env=OPENBLAS_NUM_THREADS=1")
# What FreeCAD's launchers set for their own Python, kernel and Qt.
_FOREIGN = ("PYTHON", "LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_", "QT_", "CSF_", "CASROOT", "__PYVENV_LAUNCHER__")


class GearError(ValueError):
    """gearcad refused the inputs, or could not be run. The message says what to do."""


def _interpreter() -> tuple[str, str | None]:
    """The only source of the program's name is the file that the installer wrote.

    With it comes the name of the Flatpak that FreeCAD runs in, if that program is outside it.
    """
    settings, flatpak = Path(__file__).with_name("settings.json"), os.environ.get("FLATPAK_ID")
    try:
        held = json.loads(settings.read_bytes())
        return str(held["python"]), flatpak if flatpak != held.get("flatpak") else None
    except (OSError, ValueError, LookupError, TypeError):
        raise GearError(f"{settings}, which says where gearcad is, is missing or damaged. {_CURE}") from None


def _environment() -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items() if not name.startswith(_FOREIGN)}
    # Windows looks for libraries along PATH.
    own = Path(FreeCAD.getHomePath())
    folders = [each for each in kept.get("PATH", "").split(os.pathsep) if own not in (Path(each), *Path(each).parents)]
    return {**kept, "PATH": os.pathsep.join(folders), "OPENBLAS_NUM_THREADS": "1"}


class _Worker:
    def __init__(self) -> None:
        self.python, flatpak = _interpreter()
        # A file, since a pipe that nobody reads would fill and stall the worker.
        self.log = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            self.process: Any = subprocess.Popen(
                # -P keeps the current folder, which may be a document's, off the import path.
                [*(_ON_HOST if flatpak else ()), self.python, "-P", "-m", "gearcad.freecad.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                env=_environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            self.log.close()
            program = "flatpak-spawn" if flatpak else f"gearcad's Python, {self.python},"
            raise GearError(f"{program} cannot be started: {error.strerror}. {_CURE}") from None

    def exchange(self, request: bytes) -> dict[str, Any]:
        with contextlib.suppress(OSError):  # a broken pipe means that it has ended, and its log says why
            self.process.stdin.write(request + b"\n")
            self.process.stdin.flush()
            for line in self.process.stdout:
                if line.startswith(_MARK) and line.endswith(b"\n"):
                    return json.loads(line[len(_MARK) :])
        status = self.process.wait()
        self.log.seek(0)
        cause = (self.log.read().decode(errors="replace").strip().splitlines() or [f"exit status {status}"])[-1]
        raise GearError(f"gearcad stopped in {self.python}: {cause}\nWas it moved or removed? {_CURE}")

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        for stream in (self.process.stdin, self.process.stdout, self.log):
            with contextlib.suppress(OSError):
                stream.close()


_worker: _Worker | None = None


# If FreeCAD crashes instead, the worker ends because its input closes.
@atexit.register
def stop() -> None:
    global _worker
    if _worker is not None:
        _worker.close()
        _worker = None


def ask(action: str, **arguments: Any) -> Any:
    global _worker
    request = json.dumps({"protocol": PROTOCOL, "action": action, "arguments": arguments}, default=str).encode()
    if _worker is None or _worker.process.poll() is not None:
        stop()
        _worker = _Worker()
    try:
        reply = _worker.exchange(request)
    except BaseException:
        stop()  # or an interrupted request's reply would answer the next one
        raise
    if "error" in reply:
        raise GearError(reply["error"])
    return reply["result"]
