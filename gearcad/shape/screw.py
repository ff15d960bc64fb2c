"""Meshing a worm's thread along a few of its helices.

Rows of constant height would cross the thread at a glancing angle, and need ten times the triangles. Instead, some
vertices of the end outline start *rails*: helices with vertices at common angles, so that triangles stand in axial
planes, where the section is nearly straight.
"""

from math import acos, ceil, floor, pi

import numpy as np

from gearcad.numerics import Array, cylindrical
from gearcad.precision import TINY

_AROUND = 0.6  # share of the tolerance spent on the chords of a helix


def angle_step(radius: float, tolerance: float) -> float:
    """A whole number of these make a turn, so the last rail is in phase with the first."""
    return 2 * pi / max(ceil(pi / acos(max(1 - _AROUND * tolerance / radius, 0.0))), 16)


class ThreadSection:
    """A strip's foot, at thirds of its intervals, screwed back into an axial plane."""

    def __init__(self, points: Array, rate: float, step: float, tolerance: float) -> None:
        self.angle = np.unwrap(np.arctan2(points[:, 1], points[:, 0]))
        self.section = np.hypot(points[:, 0], points[:, 1]) + 1j * self.angle / rate
        self.rate, self.step, self.tolerance = rate, step, tolerance

    def _strain(self, sections: Array) -> Array:
        """The error of triangles between the helices through the ends of each row, as a share of what is allowed."""
        chord, radius = sections[..., -1] - sections[..., 0], sections.real.min(axis=-1)
        direction = (chord + TINY) / np.abs(chord + TINY)
        sag = 9 / 8 * np.abs(((sections - sections[..., :1]) / direction[..., None]).imag).max(axis=-1)
        twist = np.abs(chord.real) * self.step / (4 * np.hypot(1, radius * self.rate))
        return (sag + twist) / (self.tolerance * (0.93 - _AROUND * np.abs(direction.imag)))

    def needs(self) -> Array:
        """Into how many parts each interval must be cut."""
        intervals = self.section[np.arange(0, len(self.section) - 1, 3)[:, None] + np.arange(4)]
        return np.maximum(np.abs(np.diff(self.angle[::3])) / self.step, np.sqrt(self._strain(intervals)))

    def rails(self) -> list[int]:
        """The vertices that start rails, the last one included."""
        rails, count = [0], len(self.section) // 3
        while rails[-1] < count:
            ends = 3 * np.arange(rails[-1] + 1, count + 1)
            spans = self.section[np.minimum(np.arange(3 * rails[-1], ends[-1] + 1), ends[:, None])]
            rails.append(int(ends[self._strain(spans) <= 1].max(initial=ends[0])) // 3)
        return rails


def helix(start: Array, angle: float, twist: float, rise: float, step: float) -> tuple[Array, Array]:
    """A rail's inner points and their angles, from its start at `angle`."""
    sign = np.sign(twist)
    counts = np.arange(floor(sign * angle / step + 0.02) + 1, ceil((sign * angle + abs(twist)) / step - 0.02))
    angles = sign * step * counts
    return cylindrical(np.hypot(start[0], start[1]), angles, start[2] + (angles - angle) * rise / twist), angles


def zipped(one: tuple[Array, Array], other: tuple[Array, Array]) -> Array:
    """Triangles between two chains of (vertices, rising angles) with common ends; `one` lies to the right."""
    (right, right_angles), (left, left_angles) = one, other
    ends = [[right[0], right[1], left[1]], [right[-2], right[-1], left[-2]]]
    on_right = np.argsort(np.r_[right_angles[2:-1], left_angles[2:-1]], kind="stable") < len(right) - 3
    i, j = 1 + np.cumsum(on_right) - on_right, 1 + np.cumsum(~on_right) - ~on_right
    return np.concatenate([ends, np.column_stack([right[i], np.where(on_right, right[i + 1], left[j + 1]), left[j]])])
