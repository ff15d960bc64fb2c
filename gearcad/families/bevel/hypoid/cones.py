"""The pitch cones of a hypoid pair on square axes, by ISO 23509 method 1.

The standard's sequence of steps is replaced by the conditions that it meets: the cones touch at the mean point, the
teeth there have one normal pitch, and their limit curvature is the cutter's.
"""

from collections.abc import Callable
from functools import lru_cache
from math import asin, atan, copysign, cos, pi, radians, sin, tan

import numpy as np

from gearcad.cutting.hypoid import PitchCones
from gearcad.numerics import NoRoot, solve_scalar

_STEP = radians(1.5)  # of the search for the wheel's pitch angle
_FLATTEST = radians(89.99)  # that angle
_STEEPEST = radians(75)  # the wheel's spiral angle


def first_angle(ratio: float) -> float:
    """The estimate of the wheel's pitch angle, from which method 1 fixes the mean radius."""
    return atan(ratio / 1.2)


def limit_pressure_angle(cones: PitchCones) -> float:
    """At which the mean point would be singular. It is negative with a positive offset."""
    (one, other), (near, far), (first, second) = map(tan, cones.angles), cones.distances, cones.spirals
    return atan(-one * other * (near * sin(first) - far * sin(second)) / (cos(cones.skew) * (near * one + far * other)))


def limit_curvature(cones: PitchCones) -> float:
    """Of the tooth trace."""
    (one, other), (near, far), (first, second) = map(tan, cones.angles), cones.distances, cones.spirals
    limit = limit_pressure_angle(cones)
    bend = 1 / (near * cos(first)) - 1 / (far * cos(second))
    bend -= tan(limit) * (tan(first) / (near * one) + tan(second) / (far * other))
    return cos(limit) * bend / (tan(first) - tan(second))


def offset_of(cones: PitchCones) -> float:
    return sin(cones.skew) * (cones.radii[1] * cos(cones.angles[0]) + cones.radii[0] * cos(cones.angles[1]))


@lru_cache(maxsize=64)  # both gears of a pair, and the trials of its advice, have the same
def pitch_cones(
    teeth: tuple[int, int], radius: float, offset: float, spiral: float, cutter_radius: float | None
) -> PitchCones | None:
    """For the wheel's mean radius and the pinion's spiral angle. With no cutter, its radius is the cone distance."""

    def skewed(angle: float, skew: float) -> PitchCones:
        own = radius * cos(spiral - skew) * teeth[0] / (teeth[1] * cos(spiral))
        return PitchCones(teeth, (atan(cos(skew) / tan(angle)), angle), (own, radius), (spiral, spiral - skew))

    def touching(angle: float) -> PitchCones:
        most = min(pi / 3, _STEEPEST + copysign(spiral, offset))
        return skewed(
            angle, solve_scalar(lambda skew: offset_of(skewed(angle, skew)) - offset, 0.0, copysign(most, offset))
        )

    def miss(angle: float) -> float:
        cones = touching(angle)
        return limit_curvature(cones) - 1 / (cutter_radius or cones.distances[1])

    angle = _nearest_root(miss, atan(teeth[1] / teeth[0]))
    return None if angle is None else touching(angle)


def _nearest_root(miss: Callable[[float], float], start: float) -> float | None:
    steps = np.arange(radians(20), pi / 2, _STEP)
    for low in sorted(steps.tolist(), key=lambda each: abs(each + _STEP / 2 - start)):
        try:
            return solve_scalar(miss, low, min(low + _STEP, _FLATTEST))
        except NoRoot:
            continue
    return None


def pinion_ends(cones: PitchCones, wheel_ends: tuple[float, float], working_depth: float) -> tuple[float, float]:
    """The pinion's inner and outer cone distance, so that its teeth cover the wheel's."""
    (one, other), skew, ratio = map(cos, cones.angles), cones.skew, cones.teeth[1] / cones.teeth[0]
    slant = atan(sin(skew) * other / (ratio * one + other * cos(skew)))
    stretch, spare = cos(slant) / cos(skew - slant), working_depth * abs(sin(skew)) * (1 - 1 / ratio)
    inner, outer = (cones.distances[0] + stretch * (end - cones.distances[1]) for end in wheel_ends)
    return inner - spare, outer + spare


def facing_angle(cones: PitchCones, lean: float) -> float:
    """Of the pinion's cone that faces the wheel's cone which lies `lean` under the wheel's pitch cone."""
    angle, beyond = cones.angles[1] - lean, -cones.pinion_frame[2, 3]
    sine = offset_of(cones) * sin(angle) / (cones.distances[1] * cos(lean) - beyond * cos(angle))
    return asin(cos(angle) * cos(asin(min(max(sine, -1.0), 1.0))))
