"""Fitting one standard tooth to readings (KHK 16), by least squares.

A real gear departs from its standard: it may be shifted, its teeth are thinned by backlash and wear, its tips are
turned small, and its cutter may go deeper. Each departure is an unknown that costs misfit in proportion to its usual
size, as a reading does in proportion to its uncertainty. The misfit is then a chi-squared.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import inf, radians
from typing import NamedTuple

import numpy as np
from scipy.optimize import lsq_linear

from gearcad.geometry.involute_teeth import InvoluteTeeth
from gearcad.identification.standard_teeth import Tooth
from gearcad.numerics import Array

STEEPEST = radians(80)
_STEP = 1e-6  # of an unknown, for differences


class Departures(NamedTuple):
    """In modules, but for the last two."""

    shift: float = 0.0
    thinning: float = 0.0
    shortening: float = 0.0
    deepening: float = 0.0
    mate_shift: float = 0.0
    slack: float = 0.0  # of the centre distance
    helix: float = 0.0  # radians
    jaws: float = 0.0  # the share of the most that calipers lose on an odd number of teeth


# Teeth are never thicker, nor tips longer, than standard.
_LEAST = np.array(Departures(-inf, 0.0, 0.0, -inf, -inf, -inf, 0.0, 0.0))
_MOST = np.array(Departures(inf, inf, inf, inf, inf, inf, STEEPEST, 1.0))


@dataclass(frozen=True, eq=False)
class Fit:
    """`score` is the misfit with the handicaps for being unusual: twice the logarithm of the odds against."""

    tooth: Tooth
    departures: Departures
    misfit: float
    score: float
    residuals: dict[str, float]  # measured less fitted


def involute_teeth(tooth: Tooth, departures: Departures, count: int, side: int = 1) -> InvoluteTeeth:
    shift, thinning = departures.shift * tooth.module, departures.thinning * tooth.module
    return InvoluteTeeth(tooth.pitch(departures.helix), count, side, shift, thinning)


def heights(tooth: Tooth, departures: Departures) -> tuple[float, float]:
    """The addendum and dedendum in mm, from the datum line."""
    return (
        tooth.module * (tooth.addendum - departures.shortening),
        tooth.module * (tooth.dedendum + departures.deepening),
    )


def fit(
    tooth: Tooth,
    readings: Mapping[str, tuple[float, float]],
    predict: Callable[[Departures], Mapping[str, float]],
    start: Departures,
    spreads: Departures,
) -> Fit:
    """Gauss-Newton to readings with their uncertainties, in units of the spreads, of which 0 fixes an unknown."""
    values, errors = np.array(list(readings.values())).T
    first, free = np.array(start), np.flatnonzero(spreads)
    moves = np.eye(len(first))[free]
    sizes = np.array(spreads)[free]
    bounds = (_LEAST - first)[free] / sizes, (_MOST - first)[free] / sizes

    def predicted(unknowns: Array) -> Array:
        found = predict(Departures(*unknowns.tolist()))
        return np.array([found[name] for name in readings])

    unknowns, here = first, predicted(first)
    for _ in range(4):
        slopes = np.column_stack([predicted(unknowns + _STEP * move) - here for move in moves]) / _STEP
        wanted = np.append((values - here + slopes @ (unknowns - first)[free]) / errors, 0 * sizes)
        steps = lsq_linear(np.vstack([slopes * sizes / errors[:, None], np.eye(len(free))]), wanted, bounds, "bvls").x
        before, unknowns = unknowns, first + (steps * sizes) @ moves
        linear, here = here + slopes @ (unknowns - before)[free], predicted(unknowns)
        if np.abs((here - linear) / errors).max() < 0.02:
            break
    misfit = float(np.sum(((values - here) / errors) ** 2) + steps @ steps)
    residuals = dict(zip(readings, (values - here).tolist(), strict=True))
    return Fit(tooth, Departures(*unknowns.tolist()), misfit, misfit + tooth.handicap, residuals)
