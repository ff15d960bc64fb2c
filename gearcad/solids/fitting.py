"""B-spline surfaces through the strips of a tooth, with as few control points as the tolerance allows."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from gearcad.errors import GearError
from gearcad.numerics import Array
from gearcad.shape.model import Band, Teeth

_DEGREE = 5
_PROBES = np.array([0.0, 0.3, 0.7, 1.0])
# The sites next to the ends are moved this much nearer to them. The spline then has the true tangent there too, so
# faces meet without a kink, and no derivative is needed.
_BESIDE = 1e-3
_STACKED = 20  # times closer across, where the faces of one band must be tangent to those of the next
_WOUND = 16  # times closer along a thread, whose fillet must be tangent to the root all the way round
_MOST_SPANS = 120
_SHORTEST_SPAN = 1e-5  # a shorter one follows a kink or noise, and ruins the interpolation
# Of the tolerance, for degrees 1, 3 and 5. A low degree is taken only when it is all but exact, since the next costs
# little and booleans gain by it.
_SHARES = (1e-4, 1e-2, 1.0)


@dataclass(frozen=True)
class Basis:
    """A clamped spline space on 0 to 1. `samples` are its `count` interpolation sites, then points to check at."""

    degree: int
    breaks: tuple[float, ...]
    tangent: bool  # whether it keeps the tangents at its ends
    count: int
    samples: Array
    solver: Array  # values at the sites to control points
    values: Array  # control points to values at the samples

    @property
    def multiplicities(self) -> list[int]:
        return [self.degree + 1, *[1] * (len(self.breaks) - 2), self.degree + 1]

    def through(self, values: Array) -> Array:
        """Control points (count, ...) of the spline through values (len(samples), ...)."""
        return np.tensordot(self.solver, values[: self.count], 1)

    def misses(self, values: Array) -> Array:
        """At each sample, how far the spline through the points (len(samples), ..., 3) is from the worst of them."""
        flat = values.reshape(len(values), -1)
        error = (self.values @ (self.solver @ flat[: self.count]) - flat).reshape(len(values), -1, 3)
        return np.sqrt((error * error).sum(axis=2).max(axis=1))


@lru_cache(maxsize=512)
def basis(degree: int, breaks: tuple[float, ...], tangent: bool = True) -> Basis:
    knots = np.r_[[0.0] * degree, breaks, [1.0] * degree]
    count = len(knots) - degree - 1
    if len(breaks) == 2:
        sites = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    else:
        sites = np.convolve(knots[1:-1], np.ones(degree) / degree, "valid")
        sites[[0, -1]] = 0.0, 1.0
    if tangent and degree > 1:
        sites[[1, -2]] = _BESIDE * sites[1], 1 - _BESIDE * (1 - sites[-2])
    between = [sites[:-1] + share * np.diff(sites) for share in (0.3, 0.65)]
    samples = np.concatenate([sites, *between])
    values = _splines(knots, degree, samples)
    return Basis(degree, breaks, tangent, count, samples, np.linalg.inv(values[:count]), values)


def _splines(knots: Array, degree: int, at: Array) -> Array:
    """Each B-spline's values (len(at), count), by Cox and de Boor. To import scipy's would take a second."""
    spans = np.searchsorted(knots, at, "right").clip(max=len(knots) - degree - 1) - 1
    values = np.eye(len(knots) - 1)[spans]
    for order in range(1, degree + 1):
        widths = knots[order:] - knots[:-order]
        rising = (at[:, None] - knots[:-order]) / np.where(widths > 0, widths, np.inf)
        values = rising[:, :-1] * values[:, :-1] + (1 - rising[:, 1:]) * values[:, 1:]
    return values


def adapted(points_at: Callable[[Array], Array], tolerance: float, tangent: bool = True) -> Basis:
    """The first space, by degree and then by halving the spans that miss, that follows all the curves."""
    low = [basis(degree, (0.0, 1.0), tangent) for degree in (1, 3, _DEGREE)]
    points = np.split(points_at(np.concatenate([b.samples for b in low])), np.cumsum([len(b.samples) for b in low[:2]]))
    for candidate, values, share in zip(low, points, _SHARES, strict=True):
        misses = candidate.misses(values)
        if misses.max() <= tolerance * share:
            return candidate
    while (finer := _finer(candidate, misses, tolerance)) is not candidate:
        candidate, misses = finer, finer.misses(points_at(finer.samples))
    return candidate


def _finer(space: Basis, misses: Array, tolerance: float) -> Basis:
    """The space with the spans that miss halved; itself if none does, or none can be."""
    if misses.max() > tolerance and space.degree < _DEGREE:
        return basis(_DEGREE, space.breaks, space.tangent)
    breaks = np.array(space.breaks)
    failed = space.samples[misses > max(tolerance, misses.max() / 4)]
    spans = np.unique(np.searchsorted(breaks, failed, "right").clip(1, len(breaks) - 1))
    spans = spans[breaks[spans] - breaks[spans - 1] > _SHORTEST_SPAN]
    if not len(spans) or len(breaks) > _MOST_SPANS:
        return space
    halved = np.sort(np.r_[breaks, (breaks[spans - 1] + breaks[spans]) / 2])
    return basis(_DEGREE, tuple(halved.tolist()), space.tangent)


@dataclass(frozen=True)
class Fitted:
    """A strip's exact points at all samples of its two spaces, and its control net (u.count, v.count, 3)."""

    u: Basis
    v: Basis
    points: Array
    net: Array

    @cached_property
    def error(self) -> float:
        surface = self.v.values @ np.tensordot(self.u.values, self.net, 1)
        return float(np.linalg.norm(surface - self.points, axis=2).max())


def fit(teeth: Teeth, accuracy: float) -> list[list[Fitted | None]]:
    """A fit for each strip of each band. Neighbours share a space, so they meet in exactly the same curve.

    The spaces are first chosen on a few curves of each strip, and refined where the whole surface then misses.
    """
    tolerance = accuracy / 5
    across = tolerance / _STACKED if len(teeth.bands) > 1 and not teeth.rough else tolerance
    us = [_across(teeth, column, across) for column in range(len(teeth.bands[0].strips))]
    vs = [_along(teeth, band, tolerance / (_WOUND if teeth.threaded else 1)) for band in teeth.bands]
    fits: list[list[Fitted | None]] = [[None] * len(us) for _ in vs]
    while True:
        u_misses, v_misses = ([np.zeros(len(space.samples)) for space in spaces] for spaces in (us, vs))
        for row, (band, v) in enumerate(zip(teeth.bands, vs, strict=True)):
            for column, (strip, u) in enumerate(zip(band.strips, us, strict=True)):
                if strip is None:
                    continue
                made = fits[row][column]
                if made is None or made.u is not u or made.v is not v:
                    points = strip.patch(u.samples, v.samples)
                    made = fits[row][column] = Fitted(u, v, points, v.solver @ u.through(points)[:, : v.count])
                if not strip.turned and made.error > 0.6 * accuracy:
                    u_misses[column] = np.maximum(u_misses[column], u.misses(made.points))
                    v_misses[row] = np.maximum(v_misses[row], v.misses(made.points.swapaxes(0, 1)))
        worst = max(misses.max() for misses in u_misses + v_misses)
        if not worst:
            return fits
        before = us + vs
        us, vs = (
            [_finer(space, each, min(tolerance, worst / 2)) for space, each in zip(spaces, misses, strict=True)]
            for spaces, misses in ((us, u_misses), (vs, v_misses))
        )
        if all(old is new for old, new in zip(before, us + vs, strict=True)):
            raise GearError(
                f"A tooth surface cannot be fitted closely enough (it is {worst:.2g} mm off). "
                "Raise pressure_angle or root_radius, make the face narrower, or export a mesh format."
            )


def _across(teeth: Teeth, column: int, tolerance: float) -> Basis:
    strips = [strip for band in teeth.bands if (strip := band.strips[column])]
    if not strips or strips[0].turned:
        return basis(_DEGREE, (0.0, 1.0))

    def curves(u: Array) -> Array:
        return _held(np.concatenate([strip.patch(u, _PROBES) for strip in strips], axis=1), teeth.on_cones)

    return adapted(curves, tolerance)


def _along(teeth: Teeth, band: Band, tolerance: float) -> Basis:
    strips = [strip for strip in band.strips if strip and not strip.turned]

    on_cones = teeth.on_cones or band.mitred

    def curves(v: Array) -> Array:
        return _held(np.concatenate([strip.patch(_PROBES, v) for strip in strips]).swapaxes(0, 1), on_cones)

    return adapted(curves, tolerance, tangent=not teeth.rough)


def _held(curves: Array, on_cones: bool) -> Array:
    """What a space must follow. Where curves (samples, n, 3) lie on cones, it holds them in those parameters too."""
    if not on_cones:
        return curves
    plane = curves[..., 0] + 1j * curves[..., 1]
    around = np.angle(plane / plane[0]) * np.abs(plane).max(axis=0)
    return np.concatenate([curves, np.stack([around, np.abs(plane), curves[..., 2]], axis=-1)], axis=1)
