"""What a library user gets from an editor, a type checker and a notebook."""

import base64
import inspect
import pydoc
import re
import runpy
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import gearcad
from gearcad.inputs.model import inputs_of
from gearcad.kinds import KINDS

ROOT = Path(__file__).parents[2]

# Each line that ends in a comment must get an error with that code, and no other line any.
PROGRAM = """\
from typing import assert_type

import gearcad

gear = gearcad.SpurGear(module=2, teeth=20, bore="1/4in", bore_shape="hex", allowance=(-0.05, -0.1))
pair = gearcad.GearPair(module=2, teeth=[20, 40], bore=(8, None), quality=7, quality_edition=2013)
assert_type(pair.parts[0].teeth, int)
assert_type(pair.parts[1].dimensions.tip_diameter, float)
assert_type(gear.inspection.span, float | None)
assert_type(gear.replace(teeth=21, bore=None), gearcad.SpurGear)
assert_type(pair.rate(power=3, speed=1500, material=["SCM415", "S45C"]).allowable_torque, float | None)
assert_type(gearcad.WormPair(module=2, teeth=30).parts[0].starts, int)
assert_type(gearcad.PlanetarySet(module=1, teeth=(18, 21, 60)).dimensions.sun_contact_ratio, float)
print(gear.dimensions["tip_diameter"], dict(gear.dimensions), pair.teeth, pair.bore, gear.mesh("0.001in"))
print(gearcad.Train(gear).mesh(pair.parts[1]).layout[1].gear.dimensions.tip_diameter)
print(gearcad.identify(teeth=20, tip_diameter="1.75in").candidates, gearcad.load("gear.step").dimensions.span)
sets: list[gearcad.GearSet] = [pair, gearcad.BevelPair(module=3, teeth=(20, 40))]
gear.dimensions.tip_diamter  # attr-defined
gear.dimensions.cone_angle  # attr-defined
pair.parts[0].inspection.spam  # attr-defined
gearcad.SpurGear(module=2, teeth=20, bore_shape="square")  # arg-type
gearcad.GearPair(module=2, teeth=20, bore_shape="square")  # arg-type
gearcad.SpurGear(module=2, teeth=20, helix_angle=20)  # call-arg
gearcad.SpurGear(module=2)  # call-arg
gear.replace(teth=21)  # call-arg
pair.rate(powr=3)  # call-arg
sets[0].rate(powr=3)  # call-arg
gearcad.identify(teeth=20, tip_diameter=44, spam=15)  # call-arg
gearcad.SpurGaer  # attr-defined
"""


def test_the_stub_is_current():
    maker = runpy.run_path(str(ROOT / "tools" / "make_stub.py"))
    assert maker["PATH"].read_text(encoding="utf-8") == maker["stub"](), "Run tools/make_stub.py"


def test_a_type_checker_takes_what_users_write_and_catches_their_slips(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    words = ["-m", "mypy", "--cache-dir", tmp_path / "cache", "--follow-imports=silent", tmp_path / "program.py"]
    output = subprocess.run([sys.executable, *words], cwd=ROOT, capture_output=True, text=True).stdout
    found = {(int(line), code) for line, code in re.findall(r"program\.py:(\d+): error: .*\[([\w-]+)\]", output)}
    lines = enumerate(PROGRAM.splitlines(), 1)
    assert found == {(number, line.partition("  # ")[2]) for number, line in lines if "  # " in line}, output


@pytest.mark.parametrize("kind", KINDS)
def test_help_explains_every_input(kind):
    model = KINDS[kind].model
    text = pydoc.render_doc(model, renderer=pydoc.plaintext)
    for name, field in inputs_of(model).items():
        assert re.search(rf"\b{name}( \(.*\))?: {re.escape(field.input.help)}", text), name


def test_the_signature_is_plain_before_and_after_the_first_gear():
    script = "import gearcad, inspect; print(inspect.signature(gearcad.SpurGear))"
    before = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True).stdout
    gearcad.SpurGear(module=1, teeth=20)
    assert before.strip() == str(inspect.signature(gearcad.SpurGear))
    assert before.startswith("(*, module=None, diametral_pitch=None, circular_pitch=None, teeth, face_width=None,")


def picture_in(page):
    return np.asarray(Image.open(BytesIO(base64.b64decode(re.search(r'base64,([^"]+)', page)[1]))))


def test_a_notebook_shows_the_picture_and_the_key_figures(tmp_path):
    gear = gearcad.SpurGear(module=2, teeth=12, name="<b>idler</b>")
    page = gear._repr_html_()
    assert np.array_equal(picture_in(page), np.asarray(Image.open(gear.export(tmp_path / "gear.png")[0])))
    assert re.search(r"Tip diameter</td><td>28 mm<", page)
    assert "undercuts" in page
    assert "&lt;b&gt;idler" in page
    assert "<b>" not in page


def test_a_notebook_shows_sets_and_trains():
    pair = gearcad.GearPair(module=2, teeth=(20, 40))
    pages = pair._repr_html_(), gearcad.Train(pair.parts[0]).mesh(pair.parts[1])._repr_html_()
    assert re.search(r"Center distance</td><td>60 mm<.*Tip diameter, wheel</td><td>84 mm<", pages[0])
    assert re.search(r"Ratio</td><td>-2<", pages[1])
    assert np.array_equal(*map(picture_in, pages))
