"""How a row of teeth goes on above and below the section in which it was found."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from gearcad.identification.survey.body import Body, extremes, linked, plane
from gearcad.identification.survey.rows import Row, rows_of
from gearcad.numerics import Array
from gearcad.precision import TINY

Stretch = tuple[float, float]

_JOINT = 0.03  # of a pitch: stretches this near each other are one
_OUT_OF_STEP = 0.08  # pitches by which teeth that are one face may stray from their helix


@dataclass(frozen=True)
class Lead:
    """The phase of a tooth's middle by height. `twist` is in pitches for each unit, under the apex if there is one."""

    phase: float
    twist: float
    height: float
    has_apex: bool = False

    def at(self, heights: Array | float) -> Array:
        rise = np.asarray(heights) - self.height
        return self.phase + self.twist * (-np.abs(rise) if self.has_apex else rise)


@dataclass(frozen=True, eq=False)
class Sighting:
    """A row of teeth in the section of a body at a height."""

    body: Body
    row: Row
    height: float

    @cached_property
    def _shares(self) -> tuple[Array, Array]:
        """How far up the teeth each triangle starts and ends."""
        return extremes(self.row.shares(self.row.chart.unrolled(plane(self.body.vertices))[1])[self.body.triangles])

    @cached_property
    def _phases(self) -> Array:
        return self.row.chart.unrolled(plane(self.body.centroids))[0]

    @cached_property
    def facing(self) -> Array:
        """Each triangle's normal in the plane: the real part toward the next tooth, the other toward the axis."""
        return plane(self.body.normals) * self.row.chart.forward(plane(self.body.centroids)).conj()

    @cached_property
    def _is_steep(self) -> Array:
        forward = np.abs(self.facing.real)
        return (forward > 0.45 * np.abs(self.facing)) & (forward > 0.1 * self.body.areas)

    def flanks(self, low: float, high: float) -> Array:
        """Which triangles are flanks between two shares of the depth."""
        starts, ends = self._shares
        is_among = (starts > -0.15) & (ends < 1.15) & self.row.is_beside(self._phases)
        return self._is_steep & is_among & (ends > low) & (starts < high)

    @cached_property
    def patch(self) -> Array:
        """The triangles of the flanks that this section cuts, however far those go on."""
        segments, cut = self.body.cut(self.height, self._is_steep)
        phases, levels = self.row.chart.unrolled(segments.mean(axis=1))
        seeds = cut[(np.abs(self.row.shares(levels) - 0.5) < 0.45) & self.row.is_beside(phases)]
        if not len(seeds):
            return seeds
        steep = np.flatnonzero(self._is_steep)
        pieces = linked(self.body.triangles[steep])
        return steep[np.isin(pieces, pieces[np.searchsorted(steep, seeds)])]

    @property
    def reach(self) -> Stretch:
        """The heights of those flanks."""
        low, high = (each[self.patch] for each in self.body.spans)
        return float(low.min(initial=self.height)), float(high.max(initial=self.height))

    @property
    def taper(self) -> float:
        """In radians, of straight flanks from z."""
        cut = self.body.cut(self.height, self.flanks(0.4, 0.9))[1]
        return float(np.arctan2(abs(self.body.normals[cut, 2].sum()), np.abs(self.facing[cut]).sum()))

    def at(self, height: float) -> "Sighting | None":
        """The same teeth in another section."""
        rows = (row for row in rows_of(self.body.section(height)) if self.row.is_like(row))
        return next((Sighting(self.body, row, height) for row in rows), None)

    @cached_property
    def _sample(self) -> Array:
        """The triangles of a dozen teeth."""
        starts, ends = self._shares
        middle = self.row.chart.unrolled(self.row.teeth[len(self.row.teeth) // 2][:1])[0]
        is_near = np.abs(self._phases - middle) < (6 if len(self.row.teeth) > 16 else np.inf)
        return (starts > -0.15) & (ends < 1.15) & is_near & self.row.is_beside(self._phases)

    def wave(self, height: float) -> complex:
        """The section's first harmonic: its size says whether these teeth are there, and its angle where."""
        phases, levels = self.row.chart.unrolled(self.body.cut(height, self._sample)[0])
        widths = np.abs(phases[:, 1] - phases[:, 0])
        rises = self.row.shares(levels.mean(axis=1)) - 0.5
        return complex(np.sum(rises * widths * (widths < 1) * np.exp(2j * np.pi * phases.mean(axis=1))))

    def face(self) -> Stretch:
        """Where the teeth begin and end. A chamfer on their tips counts, and the run-out of their roots does not."""
        flanks = self.flanks(0.3, 0.9)
        low, high = (each[flanks] for each in self.body.spans)
        rates = np.abs(self.facing.real[flanks]) / (high - low + self.row.pitch * _JOINT**2)
        steps = self.body.stretches()
        heights, order = np.unique(np.concatenate([low, high, steps]), return_inverse=True)
        density = np.cumsum(np.bincount(order, np.concatenate([rates, -rates, 0 * steps])))[:-1]
        own = density[min(int(np.searchsorted(heights, self.height, "right")), len(density)) - 1]
        edges = np.flatnonzero(np.diff(np.concatenate([[0], density > 0.2 * own, [0]]))).reshape(-1, 2)
        # Other teeth of like size may follow at a step.
        least, pieces = 0.4 * abs(self.wave(self.height)), list[Stretch]()
        for start, end in merged([(heights[first], heights[last]) for first, last in edges], self.row.pitch):
            inner = steps[(steps > start + _JOINT * self.row.pitch) & (steps < end - _JOINT * self.row.pitch)]
            pieces += [each for each in pairwise([start, *inner, end]) if abs(self.wave(sum(each) / 2)) > least]
        around = (each for each in merged(pieces, self.row.pitch) if each[0] <= self.height <= each[1])
        start, end = next(around, (self.height, self.height))
        # A large chamfer leaves only the feet of the flanks.
        first, last = np.clip(self.reach, start - self.row.depth / 2, end + self.row.depth / 2)
        start, end = min(start, float(first)), max(end, float(last))
        levels, heights = self.row.chart.unrolled(plane(self.body.vertices))[1], self.body.vertices[:, 2]
        roots = np.sort(
            heights[(np.abs(self.row.shares(levels) + 0.13) < 0.17) & (start <= heights) & (heights <= end)]
        )
        strays = len(self.row.teeth) // 2  # vertices of other features
        roots = roots[strays : len(roots) - strays]
        is_spanned = len(roots) and roots[-1] - roots[0] > (end - start) / 2
        return (float(roots[0]), float(roots[-1])) if is_spanned else (start, end)

    def lead(self, faces: list[Stretch]) -> Lead | None:
        """None if the teeth of those stretches follow no helix, nor two that meet."""
        counts = [int(np.clip(7 * (high - low) / self.row.pitch, 12 // len(faces) + 1, 300)) for low, high in faces]
        heights = np.concatenate([np.linspace(*face, 2 * n + 1)[1::2] for face, n in zip(faces, counts, strict=True)])
        phases = np.unwrap(np.angle([self.wave(height) for height in heights])) / (2 * np.pi)

        def fitted(height: float, has_apex: bool) -> tuple[float, Lead]:
            rises = Lead(0.0, 1.0, height, has_apex).at(heights)
            twist = float(np.cov(rises, phases, bias=True)[0, 1] / (np.var(rises) + TINY))
            lead = Lead(float(np.mean(phases - twist * rises)), twist, height, has_apex)
            return float(np.std(phases - lead.at(heights))), lead

        error, lead = fitted(self.height, False)
        apexes = np.linspace(faces[0][0], faces[-1][1], 51)[10:-10]
        bent = min((fitted(float(apex), True) for apex in apexes), key=lambda found: found[0])
        if error > 0.01 and bent[0] < 0.4 * error:
            error, lead = bent
        return lead if error < _OUT_OF_STEP else None


def merged(stretches: list[Stretch], pitch: float) -> list[Stretch]:
    whole: list[Stretch] = []
    for low, high in sorted(stretches):
        if whole and low < whole[-1][1] + _JOINT * pitch:
            low, before = whole.pop()
            high = max(high, before)
        whole.append((float(low), float(high)))
    return whole
