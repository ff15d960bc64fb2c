"""Seeded gears as files that might have come from anywhere."""

import random

import numpy as np
import pytest
import trimesh
from scipy.spatial.transform import Rotation

import gearcad

_MODULES = [0.3, 0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 8]


def random_spec(draw):
    kind = draw.choice(["spur", "spur", "spur", "helical", "helical", "herringbone", "internal", "rack"])
    module = draw.choice([draw.choice(_MODULES)] * 2 + [25.4 / draw.choice([8, 12, 16, 24, 32]), draw.uniform(0.5, 5)])
    spec = {"kind": kind, "module": module, "pressure_angle": draw.choice([20, 20, 20, 14.5, 25, 22.5])}
    spec["teeth"] = draw.randint(*{"internal": (36, 120), "rack": (6, 40)}.get(kind, (8, draw.choice([30, 60, 150]))))
    spec["face_width"] = round(module * draw.uniform(3, 12), 1)
    if kind in ("helical", "herringbone") or (kind != "spur" and draw.random() < 0.3):
        spec |= {
            "helix_angle": draw.choice([15, 20, 30, 45, draw.uniform(6, 40)]),
            "hand": draw.choice(["left", "right"]),
        }
    if kind != "rack" and draw.random() < 0.35:
        spec["profile_shift"] = round(draw.uniform(-0.4, 0.6), 2)
    if draw.random() < 0.4:
        spec["backlash"] = round(module * draw.uniform(0.02, 0.15), 3)
    if kind not in ("internal", "rack") and draw.random() < 0.7:
        size = module * spec["teeth"]
        spec["bore"] = round(size * draw.uniform(0.15, 0.35), 1)
        spec |= draw.choice([{}, {}, {"keyway": True}, {"bore_shape": "hex"}, {"bore_flat": 0.9 * spec["bore"]}])
        if draw.random() < 0.4:
            spec |= {"hub_diameter": round(size * draw.uniform(0.55, 1.4), 1), "hub_length": round(5 * module, 1)}
    return spec | ({"chamfer": 0.3 * module} if draw.random() < 0.15 else {})


def random_gear(seed):
    """With the tolerance at which to mesh it, up to the coarsest that there is."""
    draw = random.Random(seed)
    while True:
        try:
            gear = gearcad.from_spec(random_spec(draw))
            return gear, gear.dimensions.module * draw.choice([0.01, 0.02, 0.049])
        except gearcad.GearError:
            continue


def placement(seed, reach=100.0):
    generator, matrix = np.random.default_rng(seed), np.eye(4)
    matrix[:3, :3], matrix[:3, 3] = Rotation.random(None, generator).as_matrix(), generator.uniform(-reach, reach, 3)
    return matrix


def disguised(mesh, path, seed=0, scale=1.0):
    """Turned, moved, shuffled and written by another library."""
    faces = np.random.default_rng(seed).permutation(mesh.faces)
    moved = trimesh.Trimesh(mesh.vertices, faces, process=False).apply_transform(placement(seed)).apply_scale(scale)
    moved.export(path)
    return path


def near(expected, **tolerances):
    return {
        name: each if isinstance(each, str | bool) else pytest.approx(each, **tolerances)
        for name, each in expected.items()
    }


def misses(gear, found):
    """How the first candidate, and what was measured, differ from the gear."""
    if len(found.gears) != 1 or not found.gears[0].candidates:
        return [f"found {[each.measured for each in found.gears]}"]
    true, measured = gear.dimensions, found.gears[0].measured
    made = gearcad.from_spec(found.gears[0].candidates[0].spec).dimensions
    module = true.module
    limits = {"teeth": 0, "normal_module": 0.005 * module, "normal_pressure_angle": 0.5, "helix_angle": 0.1}
    limits |= dict.fromkeys(("tip_diameter", "root_diameter", "tooth_thickness", "tooth_depth"), 0.05 * module)
    limits |= dict.fromkeys(("face_width", "bore", "hub_diameter", "hub_length", "bore_flat"), 0.1 * module)
    differences = [
        f"{name} {made.get(name)}, not {true[name]}"
        for name, limit in limits.items()
        if name in true and not abs(made.get(name, np.inf) - true[name]) <= limit
    ]
    is_herringbone = gear.spec().get("herringbone", False)
    if measured.get("herringbone", False) != is_herringbone:
        differences.append("herringbone")
    if not is_herringbone and measured.get("hand") != true.get("hand"):  # a herringbone's changes as it turns over
        differences.append("hand")
    return differences
