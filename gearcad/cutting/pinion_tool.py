"""Pinion cutters: a gear that rolls on the workpiece, or inside it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import atan, cos, pi, tan

import numpy as np

from gearcad.cutting.envelope import Curve, RunName
from gearcad.cutting.rack_tool import Edge, arc, line
from gearcad.numerics import Array, solve_scalar
from gearcad.standards.involute import involute_at, roll_length

_Motion = Callable[[Array, Array], tuple[Array, Array]]


def _involute_edge(base_radius: float, base_angle: float, from_roll: float) -> Edge:
    """An involute, from a roll length down to its base circle, which it meets `base_angle` from the centre line."""

    def edge(t: Array) -> tuple[Array, Array]:
        roll = (1 - t) * from_roll
        normal = np.exp(1j * (base_angle - roll / base_radius))
        return (roll - 1j * base_radius) * normal, normal

    return edge


@dataclass(frozen=True)
class PinionTool:
    """One tooth of a cutter in its transverse plane: centre at the origin, pointing down."""

    teeth: int
    gear_teeth: int  # negative for a ring
    center_distance: float
    reference_radius: float
    base_radius: float
    base_angle: float  # half the tooth's angle on the base circle
    outside_radius: float
    tip_radius: float
    helix_angle: float
    ramp: float | None = None  # half angle at which the ramp meets its own base circle
    ramp_angle: float = 0.0

    @property
    def internal(self) -> bool:
        return self.gear_teeth < 0

    @property
    def root(self) -> float:
        return (-self.center_distance if self.internal else self.center_distance) - self.outside_radius

    @property
    def rolling_radius(self) -> float:
        return self.center_distance * self.teeth / abs(self.teeth + self.gear_teeth)

    @property
    def largest_tip_radius(self) -> float:
        """The largest round that fits the tip; negative when the tooth is pointed."""

        def land(rho: float) -> float:
            return self.base_angle - involute_at(self.outside_radius - rho, self.base_radius) - rho / self.base_radius

        if land(0.0) <= 0:
            return -1.0
        most = max(self.outside_radius - self.base_radius, 0.0)
        return most if land(most) > 0 else solve_scalar(land, 0.0, most)

    @property
    def flank_roll(self) -> float:
        """Roll length at which the involute gives way to the tip round."""
        return float(roll_length(self.outside_radius - self.tip_radius, self.base_radius)) + self.tip_radius

    def ramp_base_radius(self, angle: float) -> float:
        return self.reference_radius * cos(atan(tan(angle) / cos(self.helix_angle)))

    def thickened(self, offset: float) -> "PinionTool":
        """The tool that also takes `offset` off each wall of the space, at the same depth."""
        extra = offset * abs(self.gear_teeth) / self.teeth
        return replace(self, base_angle=self.base_angle + extra, ramp=None if self.ramp is None else self.ramp + extra)

    def with_ramp(self, angle: float, offset: float = 0.0) -> "PinionTool":
        """The tool with a ramp; `offset` moves the chamfer that it cuts by that much."""
        return replace(self, ramp=offset * abs(self.gear_teeth) / self.teeth, ramp_angle=angle)

    def edges(self) -> dict[RunName, Edge]:
        flank = _involute_edge(self.base_radius, self.base_angle, self.flank_roll)
        leaving = self.base_angle - self.flank_roll / self.base_radius
        center = complex(flank(np.zeros(()))[0] - self.tip_radius * np.exp(1j * leaving))
        foot = -1j * self.base_radius * np.exp(1j * self.base_angle)
        edges: dict[RunName, Edge] = {
            "fillet": arc(center, self.tip_radius, float(np.angle(center)), leaving),
            "flank": flank,
            # Inside its base circle the cutter's flank is taken as radial.
            "trimmed": line(foot, 0.01 * foot, -self.base_angle),
        }
        if self.ramp is not None:
            base = self.ramp_base_radius(self.ramp_angle)
            edges["chamfer"] = _involute_edge(base, self.ramp, roll_length(self.outside_radius - self.tip_radius, base))
        return edges

    def curves(self) -> dict[RunName, Curve]:
        """What each edge generates. In a ring the tip passes the teeth twice more: on leaving, and while fed in."""
        edges = self.edges()
        curves = {name: _generated(edge, self._rolling) for name, edge in edges.items()}
        if self.internal:
            curves["leaving"] = _generated(lambda t: edges["fillet"](1 - t), self._leaving)
            curves["feeding"] = _generated(lambda t: edges["fillet"](1 - t), self._feeding)
        return curves

    def own_curves(self) -> dict[RunName, Curve]:
        """The edges themselves, as (minus the radius, half angle)."""
        return {
            name: _generated(edge, lambda p, _: (-np.abs(p), np.angle(1j * p))) for name, edge in self.edges().items()
        }

    def own_levels(self) -> tuple[float, float]:
        return -self.outside_radius, -0.01 * self.base_radius

    def rolled(self, level: Array, offset: Array, angle: float) -> Array:
        """Points of the tool's own outline in the gear's frame (complex, space on +X), once it has rolled `angle`."""
        turned = offset + angle * abs(self.gear_teeth) / self.teeth
        reach = -level * np.exp(1j * turned) if self.internal else level * np.exp(-1j * turned)
        return (self.center_distance + reach) * np.exp(-1j * angle)

    def _rolling(self, point: Array, normal: Array, branch: int = 1) -> tuple[Array, Array]:
        """A point cuts when its normal passes through the pitch point; that line meets the rolling circle twice."""
        radius = self.rolling_radius
        local = point * normal.conjugate()
        pitch_point = (branch * roll_length(radius, local.imag) + 1j * local.imag) * normal
        roll = np.angle(-1j / pitch_point)
        return self._seen_from_gear(point, roll if branch > 0 else roll % (2 * pi), radius)

    def _leaving(self, point: Array, normal: Array) -> tuple[Array, Array]:
        return self._rolling(point, normal, branch=-1)

    def _feeding(self, point: Array, normal: Array) -> tuple[Array, Array]:
        """While the centre distance grows, a point cuts deepest with its normal square to the feed."""
        return self._seen_from_gear(point, -np.angle(normal), -(point * normal.conjugate()).imag)

    def _seen_from_gear(self, point: Array, roll: Array, rolling_radius: Array | float) -> tuple[Array, Array]:
        ratio = self.gear_teeth / self.teeth
        side = np.sign(ratio)
        moved = point * np.exp(1j * roll)
        height = side * (moved.imag + rolling_radius * (1 + ratio))
        angle = np.arctan2(moved.real, height)
        angle = np.where((roll > pi / 2) & (angle < 0), angle + 2 * pi, angle)
        return side * np.hypot(moved.real, height), angle - roll / abs(ratio)


def _generated(edge: Edge, motion: _Motion) -> Curve:
    return lambda t: motion(*edge(t))
