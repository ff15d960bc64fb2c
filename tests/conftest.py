import compileall
import os
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_configure():
    """Where PYTHONDONTWRITEBYTECODE is set, every process that a test starts would compile the package again."""
    compileall.compile_dir(Path(__file__).parents[1] / "gearcad", quiet=2)


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command line in an empty folder. The result has exit_code, stdout and stderr."""
    from gearcad.cli.main import cli

    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(cli, [str(each) for each in arguments], catch_exceptions=False)


@pytest.fixture(scope="session")
def tool():
    """Finds another program. Where it is missing the test skips, except in CI."""

    def find(*names):
        for name in names:
            if path := shutil.which(name):
                return path
        (pytest.fail if os.environ.get("GEARCAD_REQUIRE_TOOLS") else pytest.skip)(f"{names[0]} is not installed")

    return find
