"""The tooth form factor, from the generated root: load at the tip, section where a tangent lies at 30 degrees."""

from collections.abc import Callable
from functools import partial
from math import cos, radians

import numpy as np

from gearcad.cutting.envelope import Run, Side
from gearcad.geometry import wall
from gearcad.numerics import Array, solve

_TANGENT = radians(30)
_STEP = 1e-5  # share of a run, for differences
_PRECISION = 1e-7  # share of a search's step; the slope comes from differences, and is no better
_SHARES = np.linspace(_STEP, 1 - _STEP, 33)

Plane = Callable[[Array, Array], Array]
"""Level and offset to a complex point: across from the tooth's middle, and up toward its tip."""


def flat(half_pitch: float, squeeze: float = 1.0) -> Plane:
    return lambda level, offset: (half_pitch - offset) * squeeze + 1j * level


def round_(half_pitch: float) -> Plane:
    return lambda level, offset: np.abs(level) * np.sin(half_pitch - offset) + 1j * level * np.cos(half_pitch - offset)


def _lean(run: Run, plane: Plane, share: Array) -> Array:
    """The angle between the wall and the tooth's middle line; positive where the tooth narrows toward its tip."""
    return np.angle((plane(*run.at(share + _STEP)) - plane(*run.at(share - _STEP))) / 1j)


def _critical_point(side: Side, plane: Plane) -> complex:
    """Where a flank stands flatter than 30 degrees from its foot, as in small rings, the foot is taken."""
    foot = wall.flank_of(side)[0]

    def excess(run: Run, share: Array) -> Array:
        return _lean(run, plane, share) - _TANGENT

    for run in (run for run in side.runs if run.low < foot and run.name != "ledge"):
        steep = np.flatnonzero(excess(run, _SHARES) <= 0)
        if len(steep):
            ends = _SHARES[max(steep[0] - 1, 0)], _SHARES[steep[0]]
            return complex(plane(*run.at(solve(partial(excess, run), *ends, _PRECISION))))
    return complex(plane(np.asarray(foot), side.offset(foot)))


def of_wall(side: Side, plane: Plane, module: float, pressure_angle: float) -> float:
    """YF of straight teeth with this wall."""
    top = wall.flank_of(side)[1]
    flank = next(run for run in side.runs if run.high == top)
    tip, angle = complex(plane(*flank.at(1.0))), float(_lean(flank, plane, np.asarray(1 - _STEP)))
    root = _critical_point(side, plane)
    arm = tip.imag - tip.real * np.tan(angle) - root.imag
    return float(6 * arm * module * cos(angle) / ((2 * root.real) ** 2 * cos(pressure_angle)))
