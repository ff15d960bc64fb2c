"""A stand-in for the sandbox: gearcad's Python has a path that only the stand-in for the host can start."""

import json
import os
import sys

import pytest

import gearcad
from tests.freecad.driving import SPECS, assert_model

HOST = """#!/bin/sh
[ "$1" = --host ] || exit 9
while [ "${1#--}" != "$1" ]; do shift; done
[ "$1" = /on/the/host/python ] || exit 9
shift
exec "$REAL_PYTHON" "$@"
"""


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
def test_a_flatpak_starts_gearcad_on_the_host(freecad):
    app = freecad(with_addon=True)
    (app.folder / "flatpak-spawn").write_text(HOST)
    (app.folder / "flatpak-spawn").chmod(0o755)
    next(app.home.rglob("settings.json")).write_text(json.dumps({"python": "/on/the/host/python"}))
    path = os.pathsep.join([str(app.folder), os.environ["PATH"]])
    variables = {"FLATPAK_ID": "org.freecad.FreeCAD", "PATH": path, "REAL_PYTHON": sys.executable}
    assert_model(app.run("one_gear", variables=variables, spec=SPECS["rack"]), gearcad.from_spec(SPECS["rack"]))
