"""Commands as people type them, and what they are shown."""

import json
import os
import re
import shlex
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

import gearcad

SPUR, PAIR = "spur -m 2 -z 20", "pair -m 2 -z 20,40"
PROGRAM = [sys.executable, "-c", "from gearcad.cli.main import main; main()"]


@pytest.fixture
def type_in(run):
    return lambda line: run(*shlex.split(line))


@pytest.fixture
def spec_of(type_in):
    def spec(line):
        result = type_in(f"{line} --json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)["spec"]

    return spec


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("pair -m 2 -z 12,24", "pair -m 2 -z 12 -z 24"),
        ("pair -m 2 --z1 20 --wheel-teeth=40", PAIR),
        (f"{PAIR} -x 0.3,-0.3", f"{PAIR} -x 0.3 -x -0.3"),
        (f"{PAIR} --centre-distance 61", f"{PAIR} --center-distance 61"),
        ("spur --dp 16 -z 32 --pa '14 1/2'", "spur --diametral-pitch 16 -z 32 --pressure-angle 14.5"),
        ("spur -m m2 -z 20T --bore Ø12 --pa 14½ -b ½in", f"{SPUR} --bore 12 --pressure-angle 14.5 -b 12.7"),
        ("spur -m ½ -z 20", "spur -m 0.5 -z 20"),
        ("Spur --Modul 2 --zähnezahl 20 --face_width 5", f"{SPUR} -b 5"),
        ("herringbone -m 2 -z 30 --beta 30", "helical -m 2 -z 30 --helix-angle 30 --herringbone"),
        ("ring -m 2 -z 60", "internal -m 2 -z 60"),
        ("miter -m 2 -z 20", "bevel -m 2 -z 20 --mate-teeth 20"),
        (
            f"{PAIR} --bore 8 --bore wheel=12 --keyway wheel --hub-diameter wheel=24 --wheel-hub-length 10",
            f"{PAIR} --bore 8 --bore 12 --keyway auto --keyway yes --hub-diameter auto --hub-diameter 24 "
            "--hub-length auto --hub-length 10",
        ),
    ],
)
def test_other_ways_to_type_give_the_same_model(spec_of, typed, plain):
    assert spec_of(typed) == spec_of(plain)


# The limits of a nut's minor diameter, class 6H: KHK's Gear Technical Reference, appendix 8.
@pytest.mark.parametrize(
    ("thread", "least", "most"),
    [("M3", 2.459, 2.599), ("M4", 3.242, 3.422), ("m5", 4.134, 4.334), ("M6x10", 4.917, 5.154), ("M8", 6.647, 6.912)],
)
def test_a_thread_gives_its_tapping_hole(spec_of, thread, least, most):
    spec = spec_of(f"spur -m 2 -z 30 --bore 12 --hub-diameter 30 --hub-length 14 --set-screw-diameter {thread}")
    assert least <= spec["set_screw_diameter"] <= most


def test_a_load_may_carry_its_units(type_in):
    type_in(f"{PAIR} -o pair.json")
    plain = type_in("rate pair.json --power 7.5 --speed 1450 --json").stdout
    assert json.loads(plain)
    for load in ("--power 7.5kW --speed 1450rpm", "--power '7500 W' --speed '1450 1/min'"):
        assert type_in(f"rate pair.json {load} --json").stdout == plain


def test_a_spec_may_name_its_kind_in_words():
    assert gearcad.from_spec({"kind": "Spur gear", "module": 2, "teeth": 20}) == gearcad.SpurGear(module=2, teeth=20)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"{SPUR} --thickness 5", "Did you mean --face-width?"),
        (f"{SPUR} --height 5", "Did you mean --face-width?"),
        (f"{SPUR} --shaft 5", "Did you mean --bore?"),
        (f"{SPUR} --clearance 0.2", "Did you mean --backlash or --bore-oversize?"),
        (f"{SPUR} --format stl", "-o gear.stl"),
        (f"{SPUR} --helix-angle 20", "Use helical"),
        (f"{SPUR} gear.stl", "Put -o before"),
        (f"{SPUR} --profile-shift nine", "Error: --profile-shift must be"),
        ("spur -m 2 -z 8 -x 1", "-x/--profile-shift makes the teeth pointed before their tips. Set --tip-diameter"),
        (f"{SPUR} --bore M6", "cannot be the thread M6"),
        (f"{SPUR} --bore wheel=8", "this is a single gear"),
        ("spur -m 1,5 -z 20", "decimal point"),
        (f"{PAIR} --bore 8,5", "could be one value or two"),
        (f"{PAIR} --bore ring=8", "Name the pinion or wheel"),
        (f"{PAIR} --bore wheel=8 --wheel-bore 9", "given twice for the wheel"),
        (f"{PAIR} --pressure-angle wheel=25", "one value for the whole set"),
        ("worm --normal-module 2", "is not the normal one"),
        ("herringbone -m 2 -z 30 --helix-angle 30 --herringbone no", "disagrees with the kind herringbone"),
        ("worm-gear -m 2", "worm-wheel for the wheel"),
    ],
)
def test_a_wrong_guess_gets_what_was_meant(type_in, line, words):
    result = type_in(line)
    assert (result.exit_code, words in result.stderr) == (2, True), result.stderr


def test_a_tolerance_meant_as_a_fit_is_pointed_out(type_in):
    assert "--backlash" in type_in(f"{SPUR} --tolerance 0.2 -o a.stl").stderr
    assert "--backlash" not in type_in(f"{SPUR} --tolerance 0.02 -o a.stl").stderr


@pytest.mark.parametrize(
    ("change", "anew"),
    [
        ("-b 30", f"{PAIR} --bore 8,12 -b 30"),
        ("--bore pinion=10", f"{PAIR} --bore 10,12"),
        ("--bore auto -z 21,40", "pair -m 2 -z 21,40"),
        ("--dp 12", "pair --dp 12 -z 20,40 --bore 8,12"),
        ("--kind bevel-pair", "bevel-pair -m 2 -z 20,40 --bore 8,12"),
    ],
)
def test_build_takes_any_input_as_an_override(type_in, spec_of, change, anew):
    type_in(f"{PAIR} --bore 8,12 -o pair.json")
    assert spec_of(f"build pair.json {change}") == spec_of(anew)


def test_an_override_can_mend_a_spec_but_not_add_what_its_kind_lacks(type_in, spec_of):
    Path("gear.toml").write_text('kind = "spur"\nmodule = 2\nteeth = 20\nbore = 36', encoding="utf-8")
    assert "gear.toml: bore 36 mm breaks through" in type_in("build gear.toml").stderr
    assert spec_of("build gear.toml --bore 8")["bore"] == 8
    assert "Use helical" in type_in("build gear.toml --bore 8 --helix-angle 20").stderr


def summary_in(text):
    return dict(re.findall(r"^  (\S.*?)  +(\S.*)$", text.split("\n\n")[1], re.MULTILINE))


def test_the_table_leads_with_a_summary(type_in):
    summary = summary_in(type_in(f"{PAIR} -b 10").stdout)
    # Tips of 44 and 84 mm, 60 mm apart.
    wanted = {"Ratio": "2", "Center distance": "60 mm", "Overall size": "124 x 84 x 10 mm"}
    assert (wanted.items() <= summary.items(), len(summary) <= 14) == (True, True)


def test_inches_are_shown_but_not_stored(type_in):
    line = "spur --dp 16 -z 30 -b 0.5in"
    text = type_in(f"{line} --units in").stdout
    assert {"Tip diameter": "2 in", "Diametral pitch": "16 1/in"}.items() <= summary_in(text).items()
    assert re.search(r"Face width \(in\) +0.5\n", text)
    assert type_in(f"{line} --units in --json").stdout == type_in(f"{line} --json").stdout


def test_writing_a_file_tells_the_key_sizes_in_one_line(type_in):
    result = type_in(f"{SPUR} -b 10 -o gear.json")
    sizes = "spur: teeth 20, module 2 mm, reference diameter 40 mm, tip diameter 44 mm, face width 10 mm"
    assert (result.stdout, result.stderr.splitlines()) == ("", ["Wrote gear.json", sizes])


def on_a_terminal(line):
    pty = pytest.importorskip("pty")
    screen, terminal = pty.openpty()
    with subprocess.Popen([*PROGRAM, *line.split()], stdout=terminal), open(screen, "rb", buffering=0) as shown:
        os.close(terminal)
        text = b""
        with suppress(OSError):  # which is how Linux ends it
            while chunk := shown.read(4096):
                text += chunk
    return text.decode()


def test_on_a_terminal_the_rest_is_behind_all():
    short, whole = on_a_terminal(SPUR), on_a_terminal(f"{SPUR} --all")
    assert ("--all" in short, "Span teeth" in short, len(short.splitlines()) <= 16) == (True, False, True)
    assert "Span teeth" in whole


@pytest.mark.parametrize(
    ("words", "offered"),
    [
        ("gearcad wo", "plain,worm-pair"),
        ("gearcad pair --hub-l", "plain,--hub-length"),
        ("gearcad spur -o g", "file,g"),
    ],
)
def test_the_shell_can_complete(words, offered):
    asked = {"_GEARCAD_COMPLETE": "bash_complete", "COMP_WORDS": words, "COMP_CWORD": str(words.count(" "))}
    answer = subprocess.run(PROGRAM, env=os.environ | asked, capture_output=True, text=True, check=True)
    assert offered in answer.stdout.splitlines()
