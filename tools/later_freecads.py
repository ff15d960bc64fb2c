"""Run the FreeCAD tests on FreeCAD 1.0 and 1.1: python tools/later_freecads.py FOLDER [pytest arguments]

micromamba installs each from conda-forge into FOLDER, where it is used again the next time. Each takes about 3.6 GB.
Linux only. Run it with the Python in which gearcad and its tests are installed.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VERSIONS = ("1.0", "1.1")


def programs(folder: Path, version: str) -> Path:
    """A folder with FreeCAD's own two, so that the rest of its environment stays off the path."""
    prefix, links = folder / version, folder / f"{version}-bin"
    if not (prefix / "bin" / "freecadcmd").exists():
        if shutil.which("micromamba") is None:
            sys.exit("micromamba is not installed.")
        create = ["micromamba", "create", "-y", "-q", "-p", str(prefix), "-c", "conda-forge", f"freecad={version}"]
        subprocess.run(create, check=True)
    links.mkdir(exist_ok=True)
    for name in ("freecad", "freecadcmd"):
        if not (links / name).exists():
            (links / name).symlink_to(prefix / "bin" / name)
    return links


def main(folder: Path, arguments: list[str]) -> int:
    failed = []
    for version in VERSIONS:
        links = programs(folder, version)
        variables = os.environ | {"PATH": f"{links}{os.pathsep}{os.environ['PATH']}", "GEARCAD_REQUIRE_TOOLS": "1"}
        subprocess.run([links / "freecadcmd", "--version"], check=True)
        tests = subprocess.run([sys.executable, "-m", "pytest", "tests/freecad", *arguments], cwd=ROOT, env=variables)
        failed += [version] * bool(tests.returncode)
    print(f"Failed on {' and '.join(failed)}" if failed else f"Passed on {' and '.join(VERSIONS)}")
    return len(failed)


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
