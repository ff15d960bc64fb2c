"""Surfaces of revolution about the Z axis, with the map from points to their parameters."""

from dataclasses import dataclass
from math import atan2, cos, pi, sin
from typing import Any

import numpy as np

from gearcad.numerics import Array
from gearcad.precision import ROUNDING
from gearcad.shape.model import Corner, Torus
from gearcad.solids import occ

_CYLINDER = 1e-10  # radii that agree to this share are one; the kernel refuses a cone of next to no angle


def corner_of(point: Array) -> Corner:
    return float(np.hypot(point[0], point[1])), float(point[2])


@dataclass(frozen=True)
class Cone:
    """The cone, cylinder or plane through two circles."""

    start: Corner
    end: Corner

    @property
    def flat(self) -> bool:
        return abs(self.end[1] - self.start[1]) <= ROUNDING * (1 + abs(self.end[0] - self.start[0]))

    @property
    def half_angle(self) -> float:
        low, high = sorted((self.start, self.end), key=lambda corner: corner[1])
        return atan2(high[0] - low[0], high[1] - low[1]) if abs(high[0] - low[0]) > _CYLINDER * (1 + low[0]) else 0.0

    def surface(self, angle: float) -> Any:
        """The kernel's surface, with U = 0 at `angle`. A plane faces +Z."""
        if self.flat:
            return occ.plane(np.array([0, 0, self.start[1]]), np.array([0, 0, 1.0]))
        return occ.cone(*self.start, self.half_angle, angle)

    def slant(self, radius: Any, height: Any) -> Any:
        """The V parameter. On a plane it falls with the radius, so that U then V still turn about the normal."""
        if self.flat:
            return self.start[0] - radius
        return (radius - self.start[0]) * sin(self.half_angle) + (height - self.start[1]) * cos(self.half_angle)


@dataclass(frozen=True)
class Throat:
    """The side of a torus that faces the axis."""

    torus: Torus
    flat = False

    def surface(self, angle: float) -> Any:
        return occ.torus(self.torus.major_radius, self.torus.minor_radius, self.torus.height, angle)

    def slant(self, radius: Any, height: Any) -> Any:
        return np.arctan2(height - self.torus.height, radius - self.torus.major_radius) % (2 * pi)


def angles_of(points: Array, near: float) -> Array:
    """Angles about Z of points in order along a curve, without jumps, the first within half a turn of `near`."""
    angles = np.unwrap(np.arctan2(points[:, 1], points[:, 0]))
    return angles + 2 * pi * round((near - angles[0]) / (2 * pi))
