"""The two ways in which teeth repeat, as coordinates that make them alike.

A point's *phase* counts pitches along the row, and its *level* rises from the roots to the tips.
"""

from dataclasses import dataclass, replace
from math import acos, cos, pi, tan

import numpy as np

from gearcad.numerics import Array
from gearcad.standards.involute import involute, involute_at


@dataclass(frozen=True)
class Round:
    """Teeth round an axis. `side` is -1 where they point inward, and their level is then minus the radius."""

    center: complex
    count: int
    side: int
    ahead: complex  # the direction in which the phase is 0

    def unrolled(self, points: Array) -> tuple[Array, Array]:
        rays = (points - self.center) / self.ahead
        return np.angle(rays) * self.count / (2 * pi), self.side * np.abs(rays)

    def rolled(self, phases: Array, levels: Array) -> Array:
        return self.center + self.ahead * np.abs(levels) * np.exp(2j * pi * phases / self.count)

    def forward(self, points: Array) -> Array:
        """The direction in which the phase grows."""
        return 1j * np.exp(1j * np.angle(points - self.center))

    def pitch(self, level: float) -> float:
        return 2 * pi * abs(level) / self.count

    def narrowing(self, levels: Array, level: float, angle: float) -> Array:
        """In pitches, how far a flank has closed in since a level at which it has that pressure angle."""
        base = abs(level) * cos(angle)
        return self.side * (involute_at(np.abs(levels), base) - involute(angle)) * self.count / (2 * pi)

    def has_flank(self, levels: Array, level: float, angle: float) -> Array:
        return np.abs(levels) > abs(level) * cos(angle)

    def angle_at(self, other: float, level: float, angle: float) -> float:
        """The pressure angle at another level."""
        return acos(min(level * cos(angle) / other, 1.0))

    def leaning(self, tilt: complex) -> complex:
        """The part of a tilt of the axis that a twist cannot stand for."""
        return tilt

    def moved(self, by: complex, pitch: float) -> "Round":
        return replace(self, center=self.center + by * pitch)


@dataclass(frozen=True)
class Straight:
    """Teeth in line, which point to the right of `step`, as those of a vast gear would."""

    origin: complex
    step: complex

    def unrolled(self, points: Array) -> tuple[Array, Array]:
        shares = (points - self.origin) / self.step
        return shares.real, -shares.imag * abs(self.step)

    def rolled(self, phases: Array, levels: Array) -> Array:
        return self.origin + self.step * (phases - 1j * levels / abs(self.step))

    def forward(self, points: Array) -> Array:
        return np.full(np.shape(points), self.step / abs(self.step))

    def pitch(self, level: float) -> float:
        return abs(self.step)

    def narrowing(self, levels: Array, level: float, angle: float) -> Array:
        return (levels - level) * tan(angle) / abs(self.step)

    def has_flank(self, levels: Array, level: float, angle: float) -> Array:
        return np.ones(np.shape(levels), bool)

    def angle_at(self, other: float, level: float, angle: float) -> float:
        return angle

    def leaning(self, tilt: complex) -> complex:
        return 1j * tilt.imag * self.step / abs(self.step)

    def moved(self, by: complex, pitch: float) -> "Straight":
        return replace(self, step=self.step * (1 + by))


Chart = Round | Straight


def wrapped(phases: Array) -> Array:
    """From the nearest whole pitch."""
    return phases - np.round(phases)
