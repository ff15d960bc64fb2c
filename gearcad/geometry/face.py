"""How teeth change along the face: helix halves, groove, crowning, end relief and the end chamfer."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from gearcad.cutting.envelope import Side
from gearcad.errors import fault
from gearcad.geometry.wall import Scale
from gearcad.numerics import Array
from gearcad.shape.model import Band
from gearcad.shape.sweep import Sweep
from gearcad.trouble import less, more

Place = Callable[[Array, Array, Array], Array]

_THINNEST = 0.005  # modules; a band that is narrower gives faces that the kernel cannot tell apart


@dataclass(frozen=True)
class Face:
    width: float
    herringbone: bool = False
    groove: float = 0.0
    crowning: float = 0.0
    end_relief: float = 0.0
    end_relief_length: float = 0.0
    chamfer: float = 0.0

    @property
    def helix_width(self) -> float:
        """The width of one helix. Each half of a herringbone is crowned and relieved by itself."""
        return (self.width - self.groove) / 2 if self.herringbone else self.width

    @property
    def easing(self) -> float:
        return self.crowning + self.end_relief

    def check(self, module: float, tooth_depth: float) -> None:
        if self.groove and self.groove > self.width - 0.1 * module:
            raise fault(
                "groove",
                f"{self.groove:g} mm leaves no teeth.",
                less("groove", self.width - 0.1 * module),
                more("face_width", self.groove + 2 * module),
            )
        for name, size in (("face_width", self.width), ("groove", self.groove), ("chamfer", self.chamfer)):
            if 0 < size < _THINNEST * module:
                raise fault(name, f"{size:g} mm is too small to model.", more(name, _THINNEST * module))
        if self.end_relief and not 0.01 * self.helix_width <= self.end_relief_length <= 0.5 * self.helix_width:
            raise fault(
                "end_relief_length", f"must be from {0.01 * self.helix_width:g} to {0.5 * self.helix_width:g} mm."
            )
        most = min(0.9 * tooth_depth, 0.45 * (self.width - self.groove))
        if self.chamfer > most:
            raise fault("chamfer", f"{self.chamfer:g} mm is too large for these teeth.", less("chamfer", most))

    def slant(self, station: Array) -> Array:
        """How far the tooth is carried aside at a station, for each unit of the helix's slope."""
        return -np.abs(station - self.width / 2) if self.herringbone else station - self.width / 2

    def bands(
        self, side: Side, scale: Scale, place: Place, slope: float, per_depth: float, round: bool
    ) -> list[list[Band]]:
        """The bands of each helix. `slope` is in offset for each mm of face, `per_depth` for each mm of easing."""

        def top(station: Array) -> Array:
            return side.tip - np.maximum(self.chamfer - np.minimum(station, self.width - station), 0.0)

        def placed(level: Array, lateral: Array, station: Array) -> Array:
            return place(level, lateral + slope * self.slant(station), station)

        halves = [(0.0, 1), (self.width - self.helix_width, -1)] if self.herringbone else [(0.0, 1)]
        return [
            Sweep(
                side,
                scale.half_pitch,
                placed,
                scale.sliver,
                scale.lever,
                top if self.chamfer else None,
                self._easing(start, per_depth) if self.easing else None,
                slope * direction if round else 0.0,
                round,
            ).bands(self._stations(start, 10 * scale.sliver))
            for start, direction in halves
        ]

    def _easing(self, start: float, per_depth: float) -> Callable[[Array], Array]:
        half = self.helix_width / 2

        def easing(station: Array) -> Array:
            aside = np.abs(station - start - half)
            depth = self.crowning * (aside / half) ** 2
            if self.end_relief:
                depth = depth + self.end_relief * np.maximum(1 - (half - aside) / self.end_relief_length, 0.0)
            return depth * per_depth

        return easing

    def _stations(self, start: float, least: float) -> list[float]:
        end = start + self.helix_width
        kinks = [self.chamfer, self.width - self.chamfer]
        if self.end_relief:
            kinks += [start + self.end_relief_length, end - self.end_relief_length]
        stations = [start]
        for kink in sorted(kinks):
            if stations[-1] + least < kink < end - least:
                stations.append(kink)
        return [*stations, end]
