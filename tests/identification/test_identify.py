import json
import random
import shlex
from math import atan, cos, degrees, pi, radians, sin, tan

import pytest

import gearcad
from tests.published import examples, table
from tests.rating.helpers import codes


def spur_readings(module, teeth, angle, shift=0.0):
    """KHK Tables 4.3 and 5.10."""
    a, k = radians(angle), max(round(teeth * angle / 180 + 0.5), 2)
    span = module * cos(a) * (pi * (k - 0.5) + teeth * (tan(a) - a)) + 2 * shift * module * sin(a)
    lengths = {
        "tip_diameter": module * (teeth + 2 + 2 * shift),
        "span": span,
        "shorter_span": span - pi * module * cos(a),
    }
    return {"teeth": teeth, "span_teeth": k}, lengths


def measure(gear):
    """From gearcad's own inspection data."""
    k, sizes = gear.inspection.span_teeth, gear.dimensions
    readings = {"teeth": gear.teeth, "tip_diameter": sizes.tip_diameter, "root_diameter": sizes.root_diameter}
    readings |= {
        "span_teeth": k,
        "span": gear.inspection.span,
        "shorter_span": gear.replace(span_teeth=k - 1).inspection.span,
    }
    if sizes.lead:
        readings |= {"tip_helix_angle": degrees(atan(pi * sizes.tip_diameter / sizes.lead)), "hand": sizes.hand}
    return readings


def test_noisy_readings_of_200_standard_gears_find_the_true_tooth():
    generator, first, tied, rivals = random.Random(16), 0, 0, 0
    modules = [0.5, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10]
    modules += [25.4 / pitch for pitch in (4, 6, 8, 10, 12, 16, 20, 24, 32, 48)]
    for _ in range(200):
        module, angle = generator.choice(modules), generator.choice([14.5, 20, 20, 25])
        shift = generator.choice([0, 0, generator.uniform(-0.3, 0.5)])
        counts, lengths = spur_readings(module, generator.randint(14, 120), angle, shift)
        found = gearcad.identify(**counts, **{name: generator.gauss(value, 0.02) for name, value in lengths.items()})
        right = [(each.module, each.pressure_angle) == (pytest.approx(module), angle) for each in found.candidates]
        first += right[0]
        tied += right[0] or any(hit and each.tied for hit, each in zip(right, found.candidates, strict=True))
        rivals += sum(each.tied for each in found.candidates[1:])
    assert tied >= 190
    # Declaring everything tied must not be what passes.
    assert first >= 180
    assert rivals / 200 < 2
    print(f"first {first}, first or tied {tied}, rivals {rivals}")


@pytest.mark.parametrize("entry", examples("base_pitch"), ids=lambda entry: entry["id"])
def test_printed_spans_and_base_pitches_name_their_module(entry):
    module, angle = entry["inputs"]["module"], entry["inputs"]["pressure_angle"]
    _, k, unit = next(row for row in table(f"khk-span-{angle}")["rows"] if row[0] == 40)
    spans = {"span": module * unit, "shorter_span": module * unit - entry["expected"]["base_pitch"]["value"]}
    best = gearcad.identify(teeth=40, tip_diameter=42 * module, span_teeth=k, **spans).candidates[0]
    assert (best.module, best.pressure_angle, best.profile_shift) == (module, angle, 0)
    assert max(map(abs, best.residuals.values())) < 0.002


@pytest.mark.parametrize(
    "gear",
    [
        gearcad.SpurGear(module=3, teeth=16, profile_shift=0.4),
        gearcad.SpurGear(diametral_pitch=8, teeth=40, profile="full-depth-14.5", backlash=0.2),
        gearcad.SpurGear(diametral_pitch=6, teeth=30, profile="stub-20"),
        gearcad.SpurGear(module=4, teeth=30, pressure_angle=22.5, dedendum=1.4),
        gearcad.HelicalGear(module=2.5, teeth=32, helix_angle=17.6, hand="left"),
        gearcad.HelicalGear(module=3, teeth=40, helix_angle=21.5, system="transverse"),
    ],
    ids=repr,
)
def test_the_printed_command_makes_the_gear_that_was_measured(gear, run, tmp_path):
    readings = measure(gear)
    options = [word for name, value in readings.items() for word in (f"--{name.replace('_', '-')}", value)]
    program, *arguments = shlex.split(run("identify", *options, "--uncertainty", 0.005).stdout.splitlines()[-1])
    assert (program, arguments[-1]) == ("gearcad", "replacement.step")
    assert run(*arguments[:-1], "replacement.json").exit_code == 0
    assert measure(gearcad.load(tmp_path / "replacement.json")) == pytest.approx(readings, abs=0.02)


def test_the_tip_alone_leaves_the_pressure_angle_open_and_the_advice_settles_it(run):
    found = json.loads(run("identify", "-z", 20, "--tip-diameter", 44, "--json").stdout)
    assert {(2, 14.5), (2, 20)} <= {(c["module"], c["pressure_angle"]) for c in found["candidates"] if c["tied"]}
    assert all(words in found["advice"] for words in ("span over 3 teeth", "5.904", "6.083"))
    counts, lengths = spur_readings(2, 20, 14.5)
    settled = gearcad.identify(**counts, **lengths, uncertainty=0.002)
    assert (settled.candidates[0].pressure_angle, settled.advice) == (14.5, None)


def test_a_hand_alone_finds_the_helix_from_the_tip():
    readings = measure(gearcad.HelicalGear(module=2, teeth=30, helix_angle=25))
    found = gearcad.identify(**readings | {"tip_helix_angle": None})
    assert (found.candidates[0].module, found.candidates[0].helix_angle) == (2, 25)
    assert "helix_inferred" in codes(found)


def test_doubtful_readings_are_warned_of():
    assert "odd_teeth" in codes(gearcad.identify(teeth=15, tip_diameter=34))
    assert "poor_fit" in codes(gearcad.identify(teeth=20, tip_diameter=44, span=15.3, span_teeth=3, shorter_span=8))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "--tip-diameter is missing"),
        ("--tip-diameter 44 --span 15", "--span-teeth is missing"),
        ("--tip-diameter 44 --shorter-span 9", "without --span"),
        ("--tip-diameter 44 --span 9 --span-teeth 3 --shorter-span 15", "swapped"),
        ("--tip-diameter 44 --root-diameter 50", "external"),
        ("--tip-diameter 0.05", "No standard"),
    ],
)
def test_bad_measurements_are_refused(run, options, words):
    result = run("identify", "-z", 20, *options.split())
    assert result.exit_code == 2
    assert words in result.stderr
