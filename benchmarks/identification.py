"""Identifying from files: `python -m benchmarks.identification [speed | COUNT [FIRST_SEED [WORKERS]]]`."""

import multiprocessing
import os
import sys
import traceback
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import gearcad
from tests.identification.disguises import disguised, misses, random_gear

_SECONDS, _TRIANGLES = 3.0, 100_000


def timed(mesh, seed=0):
    with TemporaryDirectory() as folder:
        path = disguised(mesh, Path(folder) / "thing.stl", seed)
        began = perf_counter()
        return gearcad.identify_file(path), perf_counter() - began


def outcome_of(seed):
    gear, tolerance = random_gear(seed)
    try:
        found, taken = timed(gear.mesh(tolerance), seed)
        return misses(gear, found), taken, any(each.tied for each in found.gears[0].candidates)
    except Exception:
        return [traceback.format_exc(limit=-1).splitlines()[-1]], 0.0, False


def main(count=300, first=0, workers=2):
    seeds, outcomes = range(first, first + count), []
    with multiprocessing.get_context("spawn").Pool(workers) as pool:
        for seed, outcome in zip(seeds, pool.imap(outcome_of, seeds), strict=True):
            outcomes.append(outcome)
            if outcome[0]:
                print(seed, outcome[0], *random_gear(seed), flush=True)
    wrong, times, ties = zip(*outcomes, strict=True)
    print(f"{wrong.count([])} of {count} right, {sum(ties)} with a tie; median {median(times):.2f} s")
    return int(any(wrong))


def speed():
    """Each gear at two sizes of mesh."""
    gears = {
        "Spur, 120 teeth": gearcad.SpurGear(module=1, teeth=120, bore=20, keyway=True),
        "Helical, 40 teeth": gearcad.HelicalGear(module=2, teeth=40, helix_angle=25, bore=20),
        "Rack, 200 teeth": gearcad.Rack(module=1, teeth=200, helix_angle=20),
        "Worm": gearcad.Worm(module=2),
    }
    timed(gears["Worm"].mesh())  # the imports
    slowest = 0.0
    for name, gear in gears.items():
        tolerance = 0.005
        for least in (_TRIANGLES, 4 * _TRIANGLES):
            while len((mesh := gear.mesh(tolerance)).faces) < least and tolerance > 3e-4:
                tolerance *= 0.8
            while len(mesh.faces) < least:
                mesh = mesh.subdivide()
            taken = timed(mesh)[1]
            slowest = max(slowest, rate := taken * _TRIANGLES / len(mesh.faces))
            print(f"{name}: {len(mesh.faces):,} triangles in {taken:.2f} s, or {rate:.2f} s for {_TRIANGLES:,}")
    return int(slowest > _SECONDS)


if __name__ == "__main__":
    sys.exit(speed() if sys.argv[1:] == ["speed"] else main(*map(int, sys.argv[1:])))
