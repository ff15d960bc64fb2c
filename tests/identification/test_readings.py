import json
import random
import re
import shlex
from math import atan, cos, degrees, pi, radians, sin, tan

import numpy as np
import pytest

import gearcad
from tests.identification.disguises import near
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


def first(found):
    best = found.candidates[0]
    return best.module, best.pressure_angle, best.profile_shift


def between_jaws(gear):
    """The least and the greatest width of its outline, by turning it between two lines."""
    angles = np.linspace(0, 2 * pi / gear.teeth, 721)
    widths = np.ptp(gear.outline(0.0005) @ np.array([np.cos(angles), np.sin(angles)]), axis=0)
    return widths.min(), widths.max()


@pytest.mark.parametrize(("teeth", "loss"), [(7, 0.342), (9, 0.242), (21, 0.082)])
def test_a_raw_reading_on_odd_teeth_finds_the_standard_gear(teeth, loss):
    least, most = between_jaws(gearcad.SpurGear(module=1, teeth=teeth))
    assert teeth + 2 - least == pytest.approx(loss, abs=0.002)
    for reading in (least, most, teeth + 2):
        found = gearcad.identify(teeth=teeth, tip_diameter=reading)
        assert found.candidates[0].spec == {"kind": "spur", "module": 1, "teeth": teeth}
    (note,) = gearcad.identify(teeth=teeth, tip_diameter=least).notes
    assert note.code == "odd_teeth"
    assert float(re.search(r"up to ([\d.]+)", note.message)[1]) == pytest.approx(loss, abs=0.004)


def test_the_way_of_an_odd_reading_settles_a_shift():
    gear = gearcad.SpurGear(module=2, teeth=11, profile_shift=0.4)
    ways = [
        {"tip_diameter": between_jaws(gear)[0], "tip_reading": "jaws"},
        {"tip_diameter": 27.6, "tip_reading": "circle"},
        {"bore": 8, "bore_to_tip": 9.8},
    ]
    for way in ways:
        found = gearcad.identify(teeth=11, pressure_angle=20, **way)
        best = next(each for each in found.candidates if each.size == "module 2")
        assert (best.profile_shift, best.tied) == (pytest.approx(0.4, abs=0.015), True)
        assert "odd_teeth" not in codes(found)


def test_a_worn_standard_gear_comes_before_a_shifted_one():
    found = gearcad.identify(teeth=37, tip_diameter=19.4)
    assert found.candidates[0].spec == {"kind": "spur", "module": 0.5, "teeth": 37}
    assert [note.code for note in found.notes] == ["worn"]


@pytest.mark.parametrize(
    ("readings", "module"),
    [
        ({"teeth": 44, "tip_diameter": 91.64, "root_diameter": 83.01}, 2),
        ({"teeth": 16, "tip_diameter": 26.7, "span": 11.36, "span_teeth": 3, "shorter_span": 6.89}, 1.5),
    ],
)
def test_heavy_wear_is_not_taken_for_a_small_shift(readings, module):
    found = gearcad.identify(**readings)
    assert (first(found), "tip_diameter" in found.candidates[0].spec) == ((module, 20, 0), False)


@pytest.mark.parametrize(("teeth", "tip"), [(10, 12.7), (8, 10), (12, 28), (15, 34), (60, 62)])
def test_advice_names_only_readings_that_can_be_taken(teeth, tip):
    found = gearcad.identify(teeth=teeth, tip_diameter=tip)
    counts = [int(each) for each in re.findall(r"span over (\d+)", found.advice)]
    assert counts
    for candidate in found.candidates[:2]:
        assert all(gearcad.from_spec(candidate.spec | {"span_teeth": count}).inspection.span for count in counts)


def test_a_span_that_misses_the_involute_is_pointed_out():
    gear = gearcad.SpurGear(module=2, teeth=20)
    span = gear.inspection.span + 3 * gear.dimensions.base_pitch
    assert "off_flank" in [
        each.code for each in gearcad.identify(teeth=20, tip_diameter=44, span=span, span_teeth=6).notes
    ]


def test_a_known_pressure_angle_is_the_only_one_tried():
    assert {
        each.pressure_angle for each in gearcad.identify(teeth=20, tip_diameter=44, pressure_angle=28).candidates
    } == {28}


def test_a_centre_distance_gives_both_shifts():
    """KHK Table 4.3: module 3, with 12 and 24 teeth shifted by 0.6 and 0.36, runs at 56.4999 mm with cut tips."""
    found = gearcad.identify(teeth=12, tip_diameter=44.84, center_distance=56.5, mate_teeth=24, mate_tip_diameter=79.4)
    assert first(found) == (3, 20, pytest.approx(0.6, abs=0.01))
    assert "0.3" in next(each.message for each in found.notes if each.code == "mate_shifted")


@pytest.mark.parametrize(
    ("readings", "thinner"),
    [
        ({"teeth": 20, "tip_diameter": 22, "pin_measurement": 22.2941}, 22.1),
        ({"kind": "internal", "teeth": 40, "tip_diameter": 38, "pin_measurement": 37.5951}, 37.8),
    ],
    ids=["over", "between"],
)
def test_pins_find_the_thickness(readings, thinner):
    """KHK Tables 5.14 and 5.18."""
    known = {"pin_diameter": 1.7, "pressure_angle": 20, "uncertainty": 0.002}
    found = gearcad.identify(**readings, **known)
    assert (*first(found), found.candidates[0].backlash) == pytest.approx((1, 20, 0, 0), abs=0.0005)
    thin = gearcad.from_spec(gearcad.identify(**readings | {"pin_measurement": thinner}, **known).candidates[0].spec)
    assert thin.replace(pin_diameter=1.7).inspection.pin_measurement == pytest.approx(thinner, abs=0.004)
    assert (thin.dimensions.profile_shift, thin.backlash > 0.05) == (0, True)


KINDS = {
    # KHK Table 5.16 for the pin, Table 4.6 for the ring, Table 4.23 for the worm pair, and Table 4.16 for the bevels.
    "rack": (
        "--pitch-length 31.42 --pitches 10 --tip-height 15 --pin-diameter 1.7 --pin-measurement 15.177 --length 200",
        {"module": 1, "pressure_angle": 20, "pitch_height": 14, "length": 200},
    ),
    "rack 14.5": (
        "--pitch-length 2.618in --pitches 10 --tip-thickness 2.23",
        {"diametral_pitch": 12, "pressure_angle": 14.5},
    ),
    "internal": (
        "-z 24 --tip-diameter 69.096 --root-diameter 82.596 --center-distance 13.2 --mate-teeth 16 -b 30",
        {"module": 3, "profile_shift": 0.516, "face_width": 30},
    ),
    "worm": (
        "--tip-diameter 50 --pitch-length 37.7 --pitches 4 --starts 2 --hand left --center-distance 67 --mate-teeth 30",
        {"axial_module": 3, "reference_diameter": 44, "lead_angle": 7.76517, "hand": "left"},
    ),
    "worm-wheel": (
        "-z 30 --throat-diameter 96 --tip-diameter 99 --mate-tip-diameter 50 --starts 2 --hand right --bore 20",
        {"axial_module": 3, "center_distance": 67, "tip_diameter": 99, "bore": 20},
    ),
    "bevel": (
        "-z 20 --mate-teeth 40 --tip-diameter 67.218 --mate-tip-diameter 121.758 -b 22",
        {"module": 3, "addendum": 4.035, "cone_angle": 26.56505, "face_width": 22},
    ),
}


@pytest.mark.parametrize("name", KINDS)
def test_each_kind_is_found_from_published_sizes_and_written(name, run):
    options, expected = KINDS[name]
    result = run("identify", "--kind", name.split()[0], *options.split(), "-o", "new.json")
    assert result.exit_code == 0, result.stderr
    made = gearcad.load("new.json").dimensions
    assert {key: made[key] for key in expected} == near(expected, abs=0.012)


def test_pick_writes_another_candidate(run):
    listed = json.loads(run("identify", "-z", 20, "--tip-diameter", 44, "--pick", 2, "-o", "a.json", "--json").stdout)
    assert gearcad.load("a.json").spec() == listed["candidates"][1]["spec"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "Give a file to measure"),
        ("--tip-diameter 44", "--teeth is missing"),
        ("-z 20 --tip-diameter 44 --center-distance 60", "--mate-teeth is missing"),
        ("-z 20 --tip-diameter 44 --pin-measurement 45", "--pin-diameter is missing"),
        ("-z 20 --tip-diameter 44 --pitches 3", "--pitches has no effect"),
        ("-z 20 --tip-diameter 44 --tip-reading jaws", "odd number"),
        ("-z 20 --tip-diameter 44 --bore 40", "--bore"),
        ("-z 20 --tip-diameter 44 --units in", "--units has no effect"),
        ("-z 20 --tip-diameter 44 --pick 2", "--pick has no effect"),
        ("-z 20 --tip-diameter 44 --kind pair", "--kind cannot be"),
        ("-z 20 --tip-diameter 44 --kind helical", "--tip-helix-angle is missing"),
        ("-z 20 --tip-diameter 44 --kind bevel", "--mate-teeth is missing"),
        ("-z 60 --tip-diameter 58 --kind internal --span 9 --span-teeth 3", "--span has no effect"),
        ("-z 30 --throat-diameter 64 --kind worm-wheel", "only one size of worm"),
        ("-z 20 --tip-diameter 44 --span 15.32 --span-teeth 2", "would suit 3 teeth"),
        ("-z 20 --tip-diameter 44 --center-distance 40 --mate-teeth 40 -o a.stl", "agree without --center-distance"),
        ("gear.stl -z 20", "--teeth has no effect on a file"),
    ],
)
def test_readings_that_do_not_go_together_are_refused(run, options, words):
    result = run("identify", *options.split())
    assert (result.exit_code, words in result.stderr) == (2, True), result.stderr
