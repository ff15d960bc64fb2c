"""Hobs and rack cutters: a rack that rolls on the gear's reference circle."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import cos, pi, sin, tan

import numpy as np

from gearcad.cutting.envelope import Curve, RunName
from gearcad.numerics import Array

Edge = Callable[[Array], tuple[Array, Array]]
"""Parameter, from 0 to 1, to (point, outward normal) as complex numbers, running from the tool's tip to its root."""


def line(start: complex, end: complex, pressure_angle: float) -> Edge:
    normal = np.exp(-1j * pressure_angle)
    return lambda t: (start + t * (end - start), np.full(np.shape(t), normal))


def arc(center: complex, radius: float, start: float, end: float) -> Edge:
    """An arc between two directions of its normal. With no radius it is a sharp corner, which still cuts."""

    def edge(t: Array) -> tuple[Array, Array]:
        normal = np.exp(1j * (start + t * (end - start)))
        return center + radius * normal, normal

    return edge


def roll_on_circle(point: Array, normal: Array, radius: float) -> tuple[Array, Array]:
    """Where a rack's point cuts the gear: at the moment its normal passes through the pitch point."""
    along = point.imag * normal.real / normal.imag
    height = radius + point.imag
    return np.hypot(along, height), np.arctan2(along, height) - (along - point.real) / radius


@dataclass(frozen=True)
class RackTool:
    """One tooth of a rack in the normal plane: centred on x = 0, pointing down, and rolling on the line y = 0."""

    half_thickness: float  # of the straight flanks, on the rolling line
    depth: float  # of the tip, below the rolling line
    height: float  # how far above the rolling line the edges need to go
    pressure_angle: float
    tip_radius: float
    helix_angle: float
    radius: float | None  # of the gear's rolling circle; None when the workpiece is itself a rack
    protuberance: float = 0.0
    protuberance_angle: float = 0.0
    ramp: float | None = None  # half thickness at which the ramp, extended, meets the rolling line
    ramp_angle: float = 0.0

    @property
    def root(self) -> float:
        return (self.radius or 0.0) - self.depth

    @property
    def largest_tip_radius(self) -> float:
        """The radius that makes the tip one full round; negative when the flanks meet short of the tip."""
        alpha = self.pressure_angle
        corner = self.half_thickness - self.depth * tan(alpha) + self.protuberance / cos(alpha)
        return corner * cos(alpha) / (1 - sin(alpha))

    @property
    def flank_depth(self) -> float:
        """How far below the rolling line the straight flank ends."""
        alpha = self.pressure_angle
        if not self.protuberance:
            return self.depth - self.tip_radius * (1 - sin(alpha))
        lean = alpha - self.protuberance_angle
        length = (self.protuberance - self.tip_radius * (1 - cos(lean))) / sin(lean)
        return self.depth - self.tip_radius * (1 - sin(self.protuberance_angle)) - length * cos(self.protuberance_angle)

    def with_ramp(self, angle: float, offset: float = 0.0) -> "RackTool":
        """The tool with a ramp; `offset` moves the chamfer that it cuts by that much."""
        return replace(self, ramp=offset * (self.radius or 1.0) * cos(self.helix_angle), ramp_angle=angle)

    def edges(self) -> dict[RunName, Edge]:
        alpha, rho = self.pressure_angle, self.tip_radius
        center = complex((self.largest_tip_radius - rho) * (1 - sin(alpha)) / cos(alpha), rho - self.depth)
        foot, head = (complex(self.half_thickness + y * tan(alpha), y) for y in (-self.flank_depth, self.height))
        leaving = self.protuberance_angle if self.protuberance else alpha
        edges: dict[RunName, Edge] = {"fillet": arc(center, rho, -pi / 2, -leaving)}
        if self.height > -self.flank_depth:
            edges["flank"] = line(foot, head, alpha)
        if self.protuberance:
            edges["protuberance"] = line(center + rho * np.exp(-1j * leaving), foot, leaving)
        if self.ramp is not None:
            low, high = (complex(self.ramp + y * tan(self.ramp_angle), y) for y in (rho - self.depth, self.height))
            edges["chamfer"] = line(low, high, self.ramp_angle)
        return edges

    def curves(self) -> dict[RunName, Curve]:
        """What each edge generates in the transverse plane, where the tool is stretched and its round an ellipse."""
        return {name: self._generated(edge, self.radius) for name, edge in self.edges().items()}

    def own_curves(self) -> dict[RunName, Curve]:
        """The edges themselves in the transverse plane, as (height, half thickness)."""
        return {name: self._generated(edge, None) for name, edge in self.edges().items()}

    def own_levels(self) -> tuple[float, float]:
        return -self.depth, self.height

    def rolled(self, level: Array, offset: Array, angle: float) -> Array:
        """Points of the tool's own outline in the gear's frame (complex, space on +X), once it has rolled `angle`."""
        assert self.radius is not None
        return (self.radius + level + 1j * (offset + angle * self.radius)) * np.exp(-1j * angle)

    def _generated(self, edge: Edge, radius: float | None) -> Curve:
        squeeze = cos(self.helix_angle)

        def curve(t: Array) -> tuple[Array, Array]:
            point, normal = edge(t)
            if squeeze != 1:
                point, normal = point.real / squeeze + 1j * point.imag, normal.real * squeeze + 1j * normal.imag
            return (point.imag, point.real) if radius is None else roll_on_circle(point, normal, radius)

        return curve
