"""Array types, rigid motions, and root finding by Chandrupatla's method.

scipy's `elementwise.find_root` does the same job, but its overhead for each call is several times the cost of a
whole gear section, and importing it would double the start-up time of the command line.
"""

from collections.abc import Callable, Generator
from math import isnan
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gearcad.errors import GearError
from gearcad.precision import LAST_BITS, ROUNDING

Array = NDArray[Any]

_FINEST = 1e-13  # share of the bracket; finer than the twelve digits of a record
_MOST_STEPS = 100  # halving alone would need 44
_FEW = 24  # up to this many roots, stepping each with plain numbers is faster than stepping an array

_Search = Generator[float, Any, float]
"""Yields the places to try, is sent the function's value at each, and returns the root."""


class NoRoot(GearError):
    """An equation could not be solved. A caller that knows which input is to blame catches this and says so."""


def _no_root(cause: str) -> NoRoot:
    return NoRoot(
        f"An equation of this geometry {cause}, so it was not built. "
        "Bring the sizes nearer to usual ones, and please report the inputs."
    )


def solve(
    function: Callable[[Array], Any], start: ArrayLike, end: ArrayLike, precision: float = _FINEST, clamp: bool = False
) -> Array:
    """Roots of `function` between `start` and `end`, element by element, to `precision` times the bracket.

    Raises NoRoot if the function does not change sign, or is not a number. With `clamp`, an element without a root
    gets the end that comes nearer to one. An element whose two ends are the same is not searched.
    """
    a, b = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
    a, b, fa, fb = np.broadcast_arrays(a, b, function(a), function(b))
    if np.isnan(fa + fb).any():
        raise _no_root("has no value")
    best = np.where(np.abs(fa) < np.abs(fb), a, b)
    active = fa * fb < 0
    if not clamp and (~active & (a != b) & (np.minimum(np.abs(fa), np.abs(fb)) > ROUNDING * np.abs(fa - fb))).any():
        raise _no_root("has no solution")
    if np.count_nonzero(active) <= _FEW:
        brackets = zip(a[active].tolist(), b[active].tolist(), fa[active].tolist(), fb[active].tolist(), strict=True)
        return _side_by_side(function, best, active, [_search(*each, precision=precision) for each in brackets])
    least = precision * np.abs(b - a) + LAST_BITS * np.abs(a)
    with np.errstate(divide="ignore", invalid="ignore"):
        step = np.minimum(np.maximum(fa / (fa - fb), 0.1), 0.9)
    for _ in range(_MOST_STEPS):
        if not active.any():
            return best
        x = np.where(active, a + step * (b - a), best)
        fx = function(x)
        if np.isnan(fx).any():
            raise _no_root("has no value")
        same = (fx > 0) == (fa > 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, fx
        best = np.where(active, np.where(np.abs(fa) < np.abs(fb), a, b), best)
        with np.errstate(divide="ignore", invalid="ignore"):
            margin = least / np.abs(b - a)
            active = active & (margin < 0.5) & (fa != 0)
            step = np.where(_is_smooth(a, b, c, fa, fb, fc), _quadratic_step(a, b, c, fa, fb, fc), 0.5)
            step = np.where(active, np.minimum(np.maximum(step, margin), 1 - margin), 0.0)
    raise _no_root("does not converge")


def _side_by_side(function: Callable[[Array], Any], best: Array, active: Array, searches: list[_Search]) -> Array:
    """`best` with the roots of its active elements, whose searches share one call of the function for each step."""
    places, left, values = [next(search) for search in searches], dict(enumerate(searches)), np.empty(best.shape)
    while True:
        x = best.copy()
        x[active] = places
        if not left:
            return x
        values[...] = function(x)
        if np.isnan(values).any():
            raise _no_root("has no value")
        found = values[active].tolist()
        for index in list(left):
            try:
                places[index] = left[index].send(found[index])
            except StopIteration as done:
                places[index] = done.value
                del left[index]


def solve_scalar(
    function: Callable[[float], Any], start: float, end: float, precision: float = _FINEST, clamp: bool = False
) -> float:
    """`solve` for a function of one plain number. It takes the same steps, at a tenth of the cost of arrays."""

    def value(x: float) -> float:
        if isnan(found := float(function(x))):
            raise _no_root("has no value")
        return found

    a, b = float(start), float(end)
    fa, fb = value(a), value(b)
    if fa * fb >= 0:
        if not clamp and a != b and min(abs(fa), abs(fb)) > ROUNDING * abs(fa - fb):
            raise _no_root("has no solution")
        return a if abs(fa) < abs(fb) else b
    search = _search(a, b, fa, fb, precision=precision)
    x = next(search)
    while True:
        fx = value(x)
        try:
            x = search.send(fx)
        except StopIteration as done:
            return done.value


def _search(a: float, b: float, fa: float, fb: float, *, precision: float) -> _Search:
    """For one root, between two places at which the function has opposite signs."""
    least = precision * abs(b - a) + LAST_BITS * abs(a)
    step = min(max(fa / (fa - fb), 0.1), 0.9)
    for _ in range(_MOST_STEPS):
        x = a + step * (b - a)
        fx = yield x
        (b, fb), (c, fc) = ((b, fb), (a, fa)) if (fx > 0) == (fa > 0) else ((a, fa), (b, fb))
        a, fa = x, fx
        if fa == 0 or abs(b - a) <= 2 * least:
            return a if abs(fa) < abs(fb) else b
        margin = least / abs(b - a)
        step = _quadratic_step(a, b, c, fa, fb, fc) if _is_smooth(a, b, c, fa, fb, fc) else 0.5
        step = min(max(step, margin), 1 - margin)
    raise _no_root("does not converge")


def _is_smooth(a: Any, b: Any, c: Any, fa: Any, fb: Any, fc: Any) -> Any:
    """Whether the inverse parabola through the last three points is monotonic between `a` and `b`."""
    xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
    return (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)


def _quadratic_step(a: Any, b: Any, c: Any, fa: Any, fb: Any, fc: Any) -> Any:
    """Where that parabola has its root, as a share of the way from `a` to `b`."""
    return fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)


def turn(angle: float, rise: float = 0.0, along_x: float = 0.0) -> Array:
    """4×4 matrix that turns about +Z, then moves along +Z and +X."""
    c, s = np.cos(angle), np.sin(angle)
    return np.array([[c, -s, 0, along_x], [s, c, 0, 0], [0, 0, 1, rise], [0, 0, 0, 1]], dtype=float)


def transform(matrix: Array, points: Array) -> Array:
    """Points (..., 3) moved by a 4×4 matrix."""
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def cylindrical(radius: ArrayLike, angle: ArrayLike, height: ArrayLike) -> Array:
    """Points (..., 3) from cylindrical coordinates, which broadcast together."""
    points = np.empty((*np.broadcast(radius, angle, height).shape, 3))
    points[..., 0] = radius * np.cos(angle)
    points[..., 1] = radius * np.sin(angle)
    points[..., 2] = height
    return points
