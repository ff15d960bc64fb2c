"""gearcad as it arrives on a user's machine."""

import ast
import json
import os
import runpy
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions, requires
from pathlib import Path
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import gearcad
from gearcad.formats.table import FORMATS
from gearcad.solids import kernel

ROOT = Path(__file__).parents[1]
DEPENDENCIES = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
SOLID_FORMATS = ["step", "stp", "brep", "FCMacro"]
OTHERS_WORK = "Mesh, outline, picture and drawing formats work without it."


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The built wheel, unpacked outside the checkout."""
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return folder / "site"


def python(site, folder, *arguments, **environment):
    environment = os.environ | {"PYTHONPATH": str(site)} | environment
    return subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, check=True
    ).stdout


def test_wheel_holds_one_package_with_its_types_and_profiles(installed, tmp_path):
    assert [path.name for path in installed.iterdir() if path.suffix != ".dist-info"] == ["gearcad"]
    assert (installed / "gearcad" / "py.typed").exists()
    found = python(installed, tmp_path, "-c", "from gearcad.inputs.library import library; print(library()['iso53-a'])")
    assert Path(found.decode().strip()).is_relative_to(installed)
    listed = json.loads(python(installed, tmp_path, "-m", "gearcad", "profiles", "--json"))
    assert sorted(listed) == sorted(path.stem for path in (ROOT / "profiles").glob("*.toml"))


def test_wheel_makes_a_gear_on_a_console_that_knows_only_ascii(installed, tmp_path):
    arguments = ["spur", "-m", "2", "-z", "20", "--cutter", "din3972-ii", "--name", "Zahnrad Ü", "-o", "gear.stl"]
    python(installed, tmp_path, "-m", "gearcad", *arguments, PYTHONIOENCODING="ascii")
    assert b"Zahnrad" in python(installed, tmp_path, "-m", "gearcad", "info", "gear.stl", PYTHONIOENCODING="ascii")
    assert b"--helix-angle" in python(
        installed, tmp_path, "-m", "gearcad", "helical", "--help", PYTHONIOENCODING="ascii"
    )
    assert gearcad.load(tmp_path / "gear.stl").name == "Zahnrad Ü"


def test_missing_system_library_is_named(monkeypatch, run):
    def fail(name):
        raise ImportError("libGL.so.1: cannot open shared object file: No such file or directory")

    monkeypatch.setattr(kernel, "import_module", fail)
    result = run("spur", "-m", 2, "-z", 20, "-o", "gear.step")
    assert result.exit_code == 2
    assert "libGL.so.1" in result.stderr
    assert "apt install libgl1" in result.stderr
    assert run("spur", "-m", 2, "-z", 20, "-o", "gear.stl").exit_code == 0


def required(minor=11, platform="linux", machine="x86_64"):
    """The versions that an installer may take of each package."""
    environment = {"python_version": f"3.{minor}", "sys_platform": platform, "platform_machine": machine}
    return {
        each.name: each.specifier
        for each in map(Requirement, DEPENDENCIES)
        if each.marker is None or each.marker.evaluate(environment)
    }


def imported_packages():
    # The add-on runs in FreeCAD's own Python.
    paths = (path for path in (ROOT / "gearcad").rglob("*.py") if "addon" not in path.relative_to(ROOT).parts)
    names = set()
    for node in (node for path in paths for node in ast.walk(ast.parse(path.read_bytes()))):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            names.add(node.module)
    return {name.partition(".")[0] for name in names} - sys.stdlib_module_names - {"gearcad"}


def test_every_imported_package_is_declared_with_a_lower_bound():
    bounded = {name for name, versions in required().items() if any(each.operator == ">=" for each in versions)}
    homes = packages_distributions()
    assert {canonicalize_name(home) for name in imported_packages() for home in homes.get(name, [name])} == bounded


@pytest.mark.parametrize(
    ("platform", "machine", "last", "restricted"),
    [
        ("linux", "x86_64", 14, set()),
        ("linux", "aarch64", 14, set()),
        ("win32", "AMD64", 14, {"casadi"}),
        ("darwin", "arm64", 14, set()),
        ("darwin", "x86_64", 13, {"numba"}),
    ],
)
def test_kernel_is_required_on_just_the_pythons_that_have_it(platform, machine, last, restricted):
    assert kernel.last_python(platform, machine) == (3, last)
    of_kernel = {"cadquery", "cadquery-ocp"} | restricted
    others = set(required()) - of_kernel
    for minor in range(11, 17):
        assert set(required(minor, platform, machine)) == (others | of_kernel if minor <= last else others), minor


@pytest.mark.parametrize(
    ("name", "broken", "sound"),
    [("manifold3d", "3.1.1", "3.2.0"), ("cadquery-ocp", "8.0.1.0.0", "7.9.3.1.1"), ("casadi", "3.8.0", "3.7.2")],
)
def test_broken_releases_are_excluded(name, broken, sound):
    assert list(required(platform="win32")[name].filter([broken, sound])) == [sound]


def test_cadquery_asks_for_the_same_kernel_as_gearcad():
    """Distributions of OCP with different names would overwrite each other's files."""
    names = {canonicalize_name(Requirement(each).name) for each in requires("cadquery")}
    assert {name for name in names if "ocp" in name} == {name for name in required() if "ocp" in name}


def test_lowest_bounds_pins_versions_and_leaves_markers():
    pinned = runpy.run_path(str(ROOT / "tools" / "lowest_bounds.py"))["pinned"]
    assert pinned("a>=1.2,<2; python_version >= '3.12'") == "a==1.2,<2; python_version >= '3.12'"
    assert pinned("a!=1.2; python_version >= '3.12'") == "a!=1.2; python_version >= '3.12'"


@pytest.mark.parametrize(
    ("version", "cure"),
    [
        ((3, 14, 2), "Reinstall it with `pip install --force-reinstall -e .` in gearcad's source folder."),
        ((3, 15, 0), "not available for Python 3.15. Install gearcad with Python 3.14 to get it."),
    ],
)
def test_cure_for_an_absent_kernel_suits_the_python(monkeypatch, version, cure):
    monkeypatch.setitem(sys.modules, "gearcad.solids.brep", None)
    monkeypatch.setattr(kernel, "sys", SimpleNamespace(version_info=version, platform="linux"))
    with pytest.raises(gearcad.GearError) as error:
        gearcad.SpurGear(module=2, teeth=20).solid()
    assert str(error.value).endswith(f"{cure} {OTHERS_WORK}")


@pytest.fixture
def without_kernel(tmp_path):
    """Runs a command in a process that finds neither the kernel nor what comes with it. Nor do its workers."""
    site = tmp_path / "site"
    site.mkdir()
    hidden = ["cadquery", "OCP", "casadi", "nlopt", "numba", "vtk", "vtkmodules"]
    (site / "sitecustomize.py").write_text(f"import sys\nsys.modules.update(dict.fromkeys({hidden}))\n")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(site), str(ROOT)]), "PYTHONIOENCODING": "utf-8"}

    def run(command, status=0):
        arguments = [sys.executable, "-m", "gearcad", *command.split()]
        result = subprocess.run(arguments, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert result.returncode == status, result.stderr
        assert "Traceback" not in result.stderr
        return result

    return run


GEAR_AND_SET = pytest.mark.parametrize("make", ["spur -m 2 -z 20 --bore 10 --keyway", "pair -m 2 -z 18 -z 25"])


@GEAR_AND_SET
def test_other_formats_need_no_kernel(without_kernel, tmp_path, make):
    suffixes = [suffix for suffix in FORMATS if suffix not in SOLID_FORMATS]
    without_kernel(make + "".join(f" -o made.{suffix}" for suffix in suffixes))
    assert {path.suffix[1:] for path in tmp_path.glob("made*") if path.stat().st_size} == set(suffixes)


def test_check_rate_and_batch_need_no_kernel(without_kernel, tmp_path):
    without_kernel("pair -m 2 -z 18 -z 25 -b 20 --backlash 0.1 -o pair.json")
    assert "No collision" in without_kernel("check pair.json").stdout
    without_kernel("rate pair.json --power 1.5 --speed 1500 --material SCM415 -o rating.pdf")
    assert (tmp_path / "rating.pdf").exists()
    (tmp_path / "parts.csv").write_text("name,module,teeth\nsmall,2,20\nlarge,2,30\n")
    without_kernel("batch parts.csv --format stl --jobs 2")
    assert {path.name for path in (tmp_path / "build").glob("*.stl")} == {"small.stl", "large.stl"}


@GEAR_AND_SET
@pytest.mark.parametrize("suffix", SOLID_FORMATS)
def test_solid_formats_explain_an_absent_kernel(without_kernel, tmp_path, make, suffix):
    message = " ".join(without_kernel(f"{make} -o made.{suffix}", status=2).stderr.split())
    assert "CAD kernel" in message
    assert OTHERS_WORK in message
    assert not list(tmp_path.glob("*made*"))
