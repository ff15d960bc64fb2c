"""Seeded specs that are likely to be refused or warned of: an ordinary one with an input or two pushed far out."""

from random import Random

from gearcad.inputs.model import inputs_of
from gearcad.kinds import model_of
from tests.robustness.random_specs import random_spec

_PUSHES = {
    "teeth": lambda draw, module: draw.randint(3, 14),
    "profile_shift": lambda draw, module: round(draw.uniform(-1.6, 1.8), 2),
    "pressure_angle": lambda draw, module: draw.choice([6, 10, 14.5, 30, 35, 40, 45]),
    "addendum": lambda draw, module: draw.choice([0.1, 0.4, 0.6, 1.3, 1.6, 2.5]),
    "dedendum": lambda draw, module: draw.choice([0.3, 0.8, 1, 1.8, 2.5]),
    "root_radius": lambda draw, module: draw.choice([0, 0.45, 0.7]),
    "cutter_teeth": lambda draw, module: draw.choice([4, 8, 15, 60]),
    "shaft_angle": lambda draw, module: draw.choice([5, 120, 150, 169]),
    "spiral_angle": lambda draw, module: 58,
    "starts": lambda draw, module: draw.choice([6, 12, 20]),
    "diameter_factor": lambda draw, module: 3,
    "holes": lambda draw, module: draw.choice([3, 150]),
    "offset": lambda draw, module: module * draw.choice([-14, 9, 30]),
    "planets": lambda draw, module: draw.randint(2, 7),
}
_IN_MODULES = {
    ("backlash", "semitopping", "tip_relief", "crowning", "end_relief"): (0.3, 0.8, 2),
    ("chamfer", "web_thickness", "pitch_height", "outer_diameter", "mounting_distance"): (1, 3, 30),
    ("bore", "face_width", "inner_diameter", "tip_diameter", "center_distance", "throat_diameter"): (
        0.01,
        12.6,
        30,
        50,
    ),
}
_PUSHES |= {
    name: lambda draw, module, sizes=sizes: round(module * draw.choice(sizes), 4)
    for names, sizes in _IN_MODULES.items()
    for name in names
}


def troubled_spec(kind, seed):
    draw, spec = Random(f"{kind} {seed}"), random_spec(kind, seed, wild=seed % 3 == 0)
    names = sorted(_PUSHES.keys() & inputs_of(model_of(kind)).keys())
    if "stages" in spec:  # which are pairs on parallel axes
        names = [name for name in names if name not in ("offset", "inner_diameter")]
    for name in draw.sample(names, seed % 3):
        value = _PUSHES[name](draw, spec["module"])
        spec[name] = (value, *spec[name][1:]) if isinstance(spec.get(name), tuple) else value
    return spec
