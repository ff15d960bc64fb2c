"""gearcad's own targets: build times, whole commands, and how cost grows with size."""

import subprocess
import sys
import tempfile
import tracemalloc
from pathlib import Path
from statistics import median
from time import perf_counter

import gearcad

_HELICAL = {"module": 2, "teeth": 30, "helix_angle": 20, "face_width": 20, "bore": 10}
_PAIR = {"module": 2, "teeth": (20, 40), "helix_angle": 20}
_WHEEL = {"module": 2, "teeth": 30, "worm_diameter": 31, "face_width": 16}
_BEVEL = {"module": 3, "teeth": 20, "mate_teeth": 40, "face_width": 20}


def seconds(action, runs=9):
    """The median, after one run that pays for the imports."""
    times = []
    for _ in range(runs + 1):
        began = perf_counter()
        action()
        times.append(perf_counter() - began)
    return median(times[1:])


def builds(folder):
    for title, limit, action in (
        ("20/40 helical pair, geometry without its record", 0.002, lambda: gearcad.GearPair(**_PAIR)),
        ("helical with bore, solid", 0.03, lambda: gearcad.HelicalGear(**_HELICAL).solid()),
        ("helical with bore, STL", 0.03, lambda: gearcad.HelicalGear(**_HELICAL).export(folder / "gear.stl")),
        ("40 mm worm, solid", 0.035, lambda: gearcad.Worm(module=2, worm_diameter=31, length=40).solid()),
        ("worm wheel, solid", 1, lambda: gearcad.WormWheel(**_WHEEL).solid()),
        ("worm wheel, mesh", 0.3, lambda: gearcad.WormWheel(**_WHEEL).mesh()),
        ("straight bevel, solid", 0.25, lambda: gearcad.BevelGear(**_BEVEL).solid()),
        ("spiral bevel, solid", 0.25, lambda: gearcad.BevelGear(**_BEVEL, spiral_angle=35).solid()),
        ("20/40 helical pair, roll check", 2, lambda: gearcad.GearPair(**_PAIR).check()),
    ):
        taken = seconds(action, 9 if limit > 0.01 else 199)
        yield f"{title} under {1000 * limit:g} ms", f"{1000 * taken:.1f} ms", taken < limit
    size = gearcad.HelicalGear(**_HELICAL).export(folder / "gear.step")[0].stat().st_size
    yield "helical with bore, STEP under 1.5 MB", f"{size / 1e6:.2f} MB", size < 1.5e6


def commands(folder):
    def command(*arguments):
        return seconds(
            lambda: subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True, check=True), 5
        )

    kernel = command("-c", "import cadquery")
    make = [
        "-m",
        "gearcad",
        "helical",
        *(f"--{name.replace('_', '-')}={value}" for name, value in _HELICAL.items()),
        "-o",
    ]
    stl, step, usage = command(*make, "gear.stl"), command(*make, "gear.step"), command("-m", "gearcad", "--help")
    yield f"command to STL in half of `import cadquery` ({kernel:.2f} s)", f"{stl:.2f} s", stl <= kernel / 2
    yield "command to STEP within 1 s of that import", f"{step:.2f} s", step <= kernel + 1
    yield "`gearcad --help` under 0.2 s", f"{usage:.2f} s", usage < 0.2


def peak_memory(action):
    """Of Python's and numpy's allocations; the kernel's are in the peers' table."""
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def growth(folder):
    models = {
        "teeth (200 to 2,000)": lambda scale: gearcad.SpurGear(module=1, teeth=200 * scale),
        "worm length (100 to 1,000 mm)": lambda scale: gearcad.Worm(module=2, worm_diameter=31, length=100 * scale),
    }
    actions = {
        "solid": lambda model: model.solid(),
        "STL": lambda model: model.export(folder / "gear.stl"),
        "STEP": lambda model: model.export(folder / "gear.step"),
    }
    for size, make in models.items():
        for title, action in actions.items():
            jobs = [lambda scale=scale, make=make, action=action: action(make(scale)) for scale in (1, 10)]
            (small, large), (few, many) = [seconds(job, 3) for job in jobs], map(peak_memory, jobs)
            figure = f"time {large / small:.1f}, memory {many / few:.1f} times"
            yield f"ten times the {size}, {title}: at most 12 times", figure, max(large / small, many / few) <= 12


def main():
    with tempfile.TemporaryDirectory() as name:
        return [row for part in (builds, commands, growth) for row in part(Path(name))]
