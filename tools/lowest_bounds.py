"""Run the tests with each dependency at its lower bound: python3.11 tools/lowest_bounds.py FOLDER [pytest arguments]

FOLDER becomes a virtual environment, or is used again if it is one. The test tools are at their newest.
"""

import os
import re
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def pinned(requirement: str) -> str:
    """The requirement at exactly its lower bound, if it has one."""
    return re.sub(r"^([^;]*?)>=", r"\1==", requirement)


def main(folder: Path, arguments: list[str]) -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    oldest = project["requires-python"].removeprefix(">=")
    if not sys.version.startswith(f"{oldest}."):
        sys.exit(f"Run this with Python {oldest}: the oldest releases have no wheels for later ones.")
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(folder, with_pip=True)
    pins = [pinned(each) for each in project["dependencies"]]
    install = subprocess.run([python, "-m", "pip", "install", "-q", "-e", ".[test]", *pins], cwd=ROOT)
    return install.returncode or subprocess.run([python, "-m", "pytest", *arguments], cwd=ROOT).returncode


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
