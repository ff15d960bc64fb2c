"""Times an edit of each kind in a real FreeCAD, once the worker is running: `python -m benchmarks.freecad`."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from gearcad.freecad.folders import folder_at
from gearcad.freecad.installing import install

# Runs inside FreeCAD, on the example in each kind's help. Every edit gives a new module, so none is skipped.
SCRIPT = """
import json, time
import FreeCAD
from gearcad_freecad import client, objects

start, times = time.perf_counter(), {}
for kind in client.ask("kinds"):
    made = objects.add(kind, client.ask("form", kind=kind)["example"], FreeCAD.newDocument())
    times.setdefault("first gear", [time.perf_counter() - start])
    for _ in range(3):
        start = time.perf_counter()
        name = "module_section_1" if kind == "compound" else "module"
        held = getattr(made, name)
        setattr(made, name, str(float(held) * 1.001) if isinstance(held, str) else held.Value * 1.001)
        made.Document.recompute()
        times.setdefault(kind, []).append(time.perf_counter() - start)
        assert made.isValid(), made.getStatusString()
with open("times.json", "w") as file:
    json.dump(times, file)
"""


def measure(program):
    """Seconds for the first gear, which starts the worker, and for an edit of each kind."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        install(folder_at(folder))
        (folder / "time_edits.py").write_text(SCRIPT)
        done = subprocess.run(
            [program, str(folder / "time_edits.py")],
            cwd=folder,
            env=os.environ | {"FREECAD_USER_HOME": name, "FREECAD_USER_DATA": name},
            stdin=subprocess.DEVNULL,
            capture_output=True,
        )
        if not (folder / "times.json").exists():
            sys.exit((done.stdout + done.stderr).decode(errors="replace")[-2000:])
        return {kind: median(times) for kind, times in json.loads((folder / "times.json").read_text()).items()}


def main():
    program = shutil.which("freecadcmd") or shutil.which("FreeCADCmd")
    if program is None:
        sys.exit("freecadcmd is not installed.")
    for kind, seconds in measure(program).items():
        print(f"{kind:<15}{seconds:6.2f} s")


if __name__ == "__main__":
    main()
