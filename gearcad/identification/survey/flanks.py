"""Fitting involute flanks to a row of teeth, and judging whether they are a gear's.

A mesh's vertices lie on the true surface however coarse it is, while its triangles cut the corners. So the fit is to
vertices, and a section only shows how rough the surface is.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from math import atan, cos, degrees, pi, radians, tan

import numpy as np
from scipy.optimize import least_squares

from gearcad.identification.survey.body import plane
from gearcad.identification.survey.charts import wrapped
from gearcad.identification.survey.curves import resampled
from gearcad.identification.survey.face import Lead, Sighting, Stretch
from gearcad.identification.survey.rows import Row, usual_ends
from gearcad.numerics import Array

WORKING = (0.42, 0.88)
"""The shares of the depth between which a flank is clear of any usual fillet, undercut and tip rounding."""

_MOST_POINTS = 1500
_EXACT = 2e-5  # of a pitch; single precision leaves about this much
_STRAIGHT = 0.006  # pitches of twist over the whole face, under which there is none
_LEAST_HELIX = 0.01  # radians; the triangles of a tapered tooth can slant this much
_ROUGHEST = 0.016  # of a pitch, root mean square


@dataclass(frozen=True, eq=False)
class Flanks:
    """`half` of a tooth's thickness, in pitches, and the transverse pressure `angle` are at the row's gauge level."""

    row: Row
    lead: Lead
    half: float
    angle: float
    height: float = 0.0  # of the row's section
    undercut: float = 0.0  # the share of the depth up to which the teeth widen
    scatter: float = 0.0  # of the fitted points, in pitches
    doubt: float = 0.0  # the same with the strays, or more where the points are too few to show it
    unevenness: float = 0.0  # of the tips and roots from tooth to tooth, in pitches
    tilt: complex = 0j  # of the true axis from z

    @property
    def slant(self) -> float:
        """The helix angle at the middle level; positive if right-handed."""
        return atan(self.lead.twist * self.row.pitch)

    @property
    def base_pitch(self) -> float:
        return self.row.chart.pitch(self.row.gauge) * cos(self.angle)

    @property
    def mid_thickness(self) -> float:
        """In pitches, halfway between root and tip."""
        return 2 * float(self.half_at(np.array(self.row.middle)))

    def angle_at(self, share: float) -> float:
        return self.row.chart.angle_at(self.row.root + share * self.row.depth, self.row.gauge, self.angle)

    def folded(self, points: Array, heights: Array | float) -> tuple[Array, Array]:
        """The phase from the middle of the nearest tooth, and the level."""
        phases, levels = self.row.chart.unrolled(points - self.tilt * (heights - self.height))
        return wrapped(phases - self.lead.at(heights)), levels

    def half_at(self, levels: Array) -> Array:
        return self.half - self.row.chart.narrowing(levels, self.row.gauge, self.angle)

    def errors(self, points: Array, heights: Array | float) -> Array:
        """How far they stand out from the flanks, in pitches."""
        phases, levels = self.folded(points, heights)
        return (np.abs(phases) - self.half_at(levels)) * cos(self.angle)

    def is_working(self, levels: Array, low: float = WORKING[0], high: float = WORKING[1]) -> Array:
        shares = self.row.shares(levels)
        return (
            (max(low, self.undercut) < shares)
            & (shares < high)
            & self.row.chart.has_flank(levels, self.row.gauge, self.angle)
        )

    @cached_property
    def surface(self) -> Array:
        """Points at even steps along up to 40 teeth of the section."""
        teeth = self.row.teeth[:: len(self.row.teeth) // 40 + 1]
        return np.concatenate([resampled(tooth, max(1500 // len(teeth), 97)) for tooth in teeth])

    @cached_property
    def roughness(self) -> float:
        """Of the section's working flanks, in pitches."""
        working = self.surface[self.is_working(self.row.chart.unrolled(self.surface)[1])]
        return float(np.sqrt(np.mean(self.errors(working, self.height) ** 2))) if len(working) else np.inf

    def objection(self) -> str | None:
        """Why these are no involute gear's teeth. Belts, chains and splines all have shallower ones."""
        depth = pi * self.row.depth / self.row.pitch
        least, steepness = 1.5 * cos(self.slant), degrees(atan(tan(self.angle_at(0.5)) * cos(self.slant)))
        if depth < least:
            return f"are only {depth:.2g} modules deep, as on a timing pulley or a spline"
        if self.mid_thickness < (0.43 if depth < 1.35 * least else 0.36):
            return "are narrow between wide hollows, as on a sprocket"
        if depth > 3.6 or self.mid_thickness > 0.72:
            return "are too slender or too thick"
        if self.roughness > _ROUGHEST or steepness > 46:
            return "have flanks of another shape"
        return None


def flanks_of_outline(row: Row) -> Flanks:
    first = _first(row, Lead(_phase(row), 0.0, 0.0), 0.0)
    points = row.points
    shares = row.shares(row.chart.unrolled(points)[1])
    is_piece = (np.maximum(shares[:-1], shares[1:]) > WORKING[0]) & (np.minimum(shares[:-1], shares[1:]) < WORKING[1])
    is_mark = np.isin(points, [tooth[end] for tooth in row.teeth for end in (0, -1)])
    corners = points[(np.append(is_piece, False) | np.append(False, is_piece)) & ~is_mark]
    return _with_ends(_fitted(first, corners, np.zeros(len(corners))), points)


def refitted(flanks: Flanks, on_flanks: Array, corners: Array) -> Flanks:
    """To points in the plane of its section that are truer than that section."""
    return _with_ends(_fitted(flanks, on_flanks, np.zeros(len(on_flanks))), corners)


def flanks_of(sighting: Sighting, faces: list[Stretch], lead: Lead) -> Flanks:
    body, row, height = sighting.body, sighting.row, sighting.height
    low, high = faces[0][0], faces[-1][1]
    inner = (body.spans[1] > low + 0.15 * (high - low)) & (body.spans[0] < high - 0.15 * (high - low))
    vertices = body.vertices[np.unique(body.triangles[sighting.flanks(*WORKING) & inner])]
    first = _first(row, lead, height)
    flanks = _fitted(first, plane(vertices), vertices[:, 2])
    is_straight = abs(lead.twist) * (high - low) < _STRAIGHT or abs(first.slant) < _LEAST_HELIX
    if flanks.scatter > _ROUGHEST / (40 if is_straight else 4):  # as in tapered teeth, or a stack of slices
        own = flanks_of_outline(row)
        if own.scatter < flanks.scatter / 3:
            phase = lead.phase + own.lead.phase - float(lead.at(height))
            flanks = replace(own, lead=replace(lead, phase=phase), height=height, tilt=flanks.tilt)
    if is_straight or abs(flanks.lead.twist) * (high - low) < _STRAIGHT + 2 * flanks.scatter:
        flanks = replace(flanks, lead=Lead(float(flanks.lead.at(height)), 0.0, height))
    vertices = body.corners[body.cut(height)[1]].reshape(-1, 3)
    return _with_ends(flanks, plane(vertices) - flanks.tilt * (vertices[:, 2] - height))


def _phase(row: Row) -> float:
    phases, levels = row.chart.unrolled(np.concatenate([resampled(tooth, 48) for tooth in row.teeth]))
    return float(np.angle(np.sum((row.shares(levels) - 0.5) * np.exp(2j * pi * phases))) / (2 * pi))


def _first(row: Row, lead: Lead, height: float) -> Flanks:
    """Roughly, from the section alone."""
    guess = Flanks(row, lead, 0.25, radians(20), height)
    phases, levels = guess.folded(guess.surface, height)
    widths = np.abs(phases) * (np.abs(row.shares(levels) - 0.53) < 0.22)
    widest = float(np.median(row.shares(levels[widths >= np.quantile(widths, 0.985)])))
    guess = replace(guess, undercut=widest * (widest > WORKING[0] - 0.05))
    is_working = (max(WORKING[0], guess.undercut) < row.shares(levels)) & (row.shares(levels) < WORKING[1])
    phases, levels = np.abs(phases[is_working]), levels[is_working]
    angles = np.radians(np.arange(2, 65))
    halves = np.array([phases + row.chart.narrowing(levels, row.gauge, angle) for angle in angles])
    best = int(halves.std(axis=1).argmin()) if len(phases) else 0
    return replace(guess, half=float(halves[best].mean()) if len(phases) else 0.0, angle=float(angles[best]))


def _fitted(first: Flanks, points: Array, heights: Array) -> Flanks:
    """By least squares that heed points less the farther out they lie, on a scale that shrinks as the fit closes."""
    chosen = np.random.default_rng(0).permutation(len(points))[:_MOST_POINTS]
    points, heights = points[chosen], heights[chosen]
    levels = first.row.chart.unrolled(points)[1]
    if first.is_working(levels, 0.1, 1.1).sum() < 12:
        return replace(first, scatter=first.roughness, doubt=first.roughness)
    flanks, shares, scale = first, _shares_of_flank(first.row.shares(levels)), 0.02
    for step in range(7):
        weights = shares * (flanks.is_working(levels, 0.1, 1.1) + 0.01)
        if step == 2:  # the points are now folded onto one flank
            flanks, scale = _most_agreed(flanks, points, heights, weights), 0.0
        errors = np.abs(flanks.errors(points, heights))
        if step > 2 and _quantile(errors, weights, 0.9) < _EXACT:
            break
        scale = max(scale / 3, 4 * _quantile(errors, weights, 0.6), _EXACT)
        flanks = _nearer(flanks, points, heights, np.sqrt(weights) / (1 + (errors / scale) ** 2))
    is_working = flanks.is_working(levels, WORKING[0], 1.1)
    errors = np.abs(flanks.errors(points, heights))
    # A boolean of meshes adds vertices that are on their triangles, and off the true surface.
    usual, doubt = (_quantile(errors, shares * (is_working + 0.01), share) for share in (0.5, 0.8))
    # Some involute goes through any two points.
    is_shown = len(np.unique(np.round(12 * first.row.shares(levels[errors < 2 * doubt + _EXACT])))) > 2
    return replace(flanks, scatter=min(2 * usual, doubt), doubt=doubt if is_shown else max(doubt, flanks.roughness / 2))


def _shares_of_flank(shares: Array) -> Array:
    """How much of the flank each point stands for, since meshes crowd their vertices into fillets and roundings."""
    bands, which, counts = np.unique(np.round(40 * shares), return_inverse=True, return_counts=True)
    widths = np.diff(np.r_[bands[0] - 1, bands]) + np.diff(np.r_[bands, bands[-1] + 1])
    return (widths / counts / widths.sum())[which]


def _quantile(values: Array, weights: Array, share: float) -> float:
    return float(np.quantile(values, share, weights=weights, method="inverted_cdf"))


def _most_agreed(flanks: Flanks, points: Array, heights: Array, weights: Array) -> Flanks:
    """The involute on which most of the flank lies. Least squares alone would be drawn toward a fillet."""
    row, (phases, levels) = flanks.row, flanks.folded(points[:400], heights[:400])
    angles, weights = flanks.angle + np.radians(np.linspace(-5, 5, 201)), weights[:400]
    halves = np.array([np.abs(phases) + row.chart.narrowing(levels, row.gauge, angle) for angle in angles])
    order = halves.argsort(axis=1)
    middles = np.take_along_axis(halves, order, 1)[
        np.arange(len(angles)), (weights[order].cumsum(1) > weights.sum() / 2).argmax(1)
    ]
    best = int((np.sqrt(np.abs(halves - middles[:, None])) @ weights).argmin())
    return replace(flanks, half=float(middles[best]), angle=float(angles[best]))


def _nearer(flanks: Flanks, points: Array, heights: Array, weights: Array) -> Flanks:
    row, lead, width = flanks.row, flanks.lead, np.ptp(heights) + flanks.row.pitch

    def trial(changes: Array) -> Flanks:
        half, angle, phase, twist, apex, x, y, tilt_x, tilt_y = changes.tolist()
        moved = replace(row, chart=row.chart.moved(complex(x, y), row.pitch))
        apex = lead.height + apex * row.pitch * lead.has_apex
        led = Lead(lead.phase + phase, lead.twist + twist / width, apex, lead.has_apex)
        tilt = flanks.tilt + row.chart.leaning(complex(tilt_x, tilt_y)) * row.pitch / width
        return replace(flanks, row=moved, lead=led, half=flanks.half + half, angle=flanks.angle + angle, tilt=tilt)

    def misses(changes: Array) -> Array:
        # The last terms hold what the points leave open.
        return np.append(trial(changes).errors(points, heights) * weights, changes * 0.001)

    return trial(least_squares(misses, np.zeros(9), method="lm", max_nfev=25).x)


def _with_ends(flanks: Flanks, corners: Array) -> Flanks:
    """With the root and the tip that the vertices give, for the usual tooth."""
    row = flanks.row
    phases, levels = row.chart.unrolled(corners)
    ends, unevenness = [], 0.0
    for sign, level in zip((-1, 1), usual_ends(row.chart, row.teeth), strict=True):  # the fit has moved the chart
        is_near = (np.abs(levels - level) < 0.04 * row.depth) & row.is_beside(phases)
        teeth = np.unique(np.floor(phases[is_near]), return_inverse=True)[1]
        farthest = np.full(teeth.max(initial=-1) + 1, -np.inf)
        np.maximum.at(farthest, teeth, sign * levels[is_near])
        ends.append(sign * float(np.median(farthest)) if len(farthest) else level)
        if len(farthest):
            unevenness = max(unevenness, float(np.median(np.abs(sign * farthest - ends[-1]))) / row.pitch)
    ended = replace(row, root=ends[0], tip=ends[1])
    angle = row.chart.angle_at(ended.gauge, row.gauge, abs(flanks.angle))
    half = float(flanks.half_at(np.array(ended.gauge)))
    return replace(flanks, row=ended, half=half, angle=angle, unevenness=unevenness)
