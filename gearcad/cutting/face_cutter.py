"""Shaping a face gear with a pinion cutter, on square axes.

A level is a height above the gear's pitch plane, and a station is minus the radius. The cutter's axis runs along +X at
y = `offset`, and a moment is a point's distance from that axis along Y.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gearcad.cutting.space import ON_ROUND, Envelope, Tabled
from gearcad.numerics import Array


@dataclass(frozen=True, eq=False)
class FaceCutter(Envelope):
    half_angle: Tabled  # of its tooth
    outside_radius: float
    round_height: float
    height: float  # of its axis
    axis_offset: float
    ratio: float  # its teeth over the gear's

    def root(self, station: ArrayLike) -> Array:
        return np.full(np.shape(station), self.height - self.outside_radius)

    def passage(self, level: Array, station: Array, side: Array) -> tuple[Array, Array]:
        last = np.sqrt(np.maximum(self.outside_radius**2 - (self.height - level) ** 2, 0.0))
        return -last, last

    def reach(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        below = self.height - level
        turned = np.arcsin((moment + self.axis_offset) / -station) - self.ratio * np.arctan(moment / below)
        return side * turned + self.ratio * self.half_angle(self.outside_radius - np.sqrt(moment**2 + below**2))

    def past_round(self, level: Array, station: Array, side: Array, moment: Array) -> Array:
        return self.outside_radius * (1 - ON_ROUND) - np.hypot(moment, self.height - level) - self.round_height
