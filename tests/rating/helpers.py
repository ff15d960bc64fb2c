import pytest

import gearcad

KGF = 9.80665


def printed(entry, name, scale=1.0):
    expected = entry["expected"][name]
    return pytest.approx(expected["value"] * scale, abs=expected["tol"] * scale + 1e-12)


def check_of(rating, part, mode, mate=None):
    (found,) = (c for c in rating.checks if (c.part, c.mode) == (part, mode) and mate in (None, c.mate))
    return found


def factor(rating, name, part="pinion"):
    return next(check.factors[name] for check in rating.checks if check.part == part and name in check.factors)


def codes(result):
    return {notice.code for notice in result.warnings}


def refused(gears, **inputs):
    """The names of the inputs at fault."""
    with pytest.raises(gearcad.GearError) as error:
        gears.rate(**inputs)
    return {name for name, _ in error.value.faults}


SPUR = gearcad.GearPair(module=2, teeth=(20, 40), profile_shift=(0.15, -0.15), face_width=20, root_radius=0.375)
BEVEL = gearcad.BevelPair(module=2, teeth=(20, 40), face_width=15)
WORM = gearcad.WormPair(module=2, teeth=40, worm_diameter=28, face_width=20)
