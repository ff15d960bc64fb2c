"""A measured section beside the outline that gearcad would cut: how far apart they are, and the picture of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
from typing import Any

import numpy as np

from gearcad.identification.ranking import Spec
from gearcad.identification.survey.body import plane
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.curves import distances
from gearcad.identification.survey.findings import Finding
from gearcad.loading import from_spec
from gearcad.numerics import Array

_COMPARED = (0.3, 0.9)  # shares of the depth
_MEASURED, _CANDIDATE = "#2e6da4", "#e67e22"
_FINENESS = 3e-4  # modules


@dataclass(frozen=True, eq=False)
class Overlay:
    """`spec` is of the teeth alone, and None where there is no candidate."""

    finding: Finding
    unit: float
    spec: Spec | None
    title: str

    @cached_property
    def _tooth(self) -> tuple[Array, Array]:
        """The phases and levels of the candidate's outline, round one tooth."""
        row, spec = self.finding.row, self.spec or {}
        is_round = isinstance(row.chart, Round)
        gear = from_spec(spec if is_round else spec | {"teeth": 3, "length": None})
        points = plane(gear.outline(_FINENESS * gear.dimensions.module)) / self.unit
        if isinstance(row.chart, Round):  # a ring has a space on +X
            ahead = np.exp(1j * np.pi / row.chart.count * (row.chart.side < 0))
            phases, levels = Round(0j, row.chart.count, row.chart.side, ahead).unrolled(points)
        else:
            phases = points.real * self.unit / gear.dimensions.transverse_pitch - 1.5
            levels = points.imag - gear.dimensions.tip_height / self.unit + row.tip
        order = np.roll(np.arange(len(points)), -int(np.abs(phases).argmax()))
        order = order[np.abs(phases[order]) < 0.95]
        order = order if phases[order[0]] < phases[order[-1]] else order[::-1]
        return phases[order], levels[order]

    @cached_property
    def deviation(self) -> tuple[float, float] | None:
        """The greatest distance of the measured flanks from the candidate's, and its root mean square, in mm."""
        if self.spec is None or (flanks := self.finding.flanks) is None:
            return None
        phases, levels = flanks.folded(flanks.surface, flanks.height)
        is_flank = flanks.is_working(levels, *_COMPARED)
        chart = flanks.row.chart
        gaps = self.unit * distances(chart.rolled(phases[is_flank], levels[is_flank]), chart.rolled(*self._tooth))
        return float(gaps.max()), float(np.sqrt(np.mean(gaps**2)))

    @cached_property
    def fullness(self) -> float:
        """How far the measured teeth stand out from the candidate's where only a mate's tips come, in mm.

        Many programs draw a radial line under the base circle, where a cutter would undercut.
        """
        if self.spec is None or (flanks := self.finding.flanks) is None:
            return 0.0
        (phases, levels), (own_phases, own_levels) = flanks.folded(flanks.surface, flanks.height), self._tooth
        side = np.flatnonzero((own_phases > 0) & (own_phases < 0.5))
        side = side[np.argsort(own_levels[side])]
        excess = np.abs(phases) - np.interp(levels, own_levels[side], own_phases[side])
        is_low = np.abs(flanks.row.shares(levels) - 0.35) < 0.17
        return float(np.quantile(excess[is_low], 0.98)) * flanks.row.pitch * self.unit if is_low.any() else 0.0

    def plot(self, whole: Any, near: Any) -> None:
        row, flanks = self.finding.row, self.finding.flanks
        middle = row.teeth[len(row.teeth) // 2].mean()
        origin = row.chart.center if isinstance(row.chart, Round) else middle
        upright = -row.chart.forward(np.array(middle)).conj() * self.unit
        lines = [(row.curve, _MEASURED, 2.2, "Measured")]
        if self.spec and flanks:
            phases, levels = self._tooth
            own = np.abs(phases) <= 0.5
            extent = row.chart.unrolled(row.points)[0] - (start := float(flanks.lead.at(flanks.height)))
            places = start + np.arange(round(extent.min()), round(extent.max()) + 1)
            cut = row.chart.rolled((places[:, None] + phases[own]).ravel(), np.tile(levels[own], len(places)))
            lines.append((cut, _CANDIDATE, 1.0, "First candidate"))
        reach = 1.5 * np.abs(row.curve - origin).max()
        for curve in (each for each in self.finding.section if np.abs(each - origin).max() < reach):
            points = (curve - origin) * upright
            whole.plot(points.real, points.imag, color=_MEASURED, linewidth=0.8)
        for axes, weight in ((whole, 0.6), (near, 1.0)):
            for points, color, width, label in lines:
                points = (points - origin) * upright
                axes.plot(points.real, points.imag, color=color, linewidth=width * weight, label=label)
            axes.set_aspect("equal", adjustable="datalim" if axes is whole else "box")
            axes.set_xlabel("mm")
        at, pitch, depth = (middle - origin) * upright, row.pitch * self.unit, row.depth * self.unit
        near.set(xlim=(at.real - 1.3 * pitch, at.real + 1.3 * pitch), ylim=(at.imag - depth, at.imag + depth))
        near.legend(loc="lower center", ncols=2, fontsize=9)
        whole.set_title(self.title.capitalize(), fontsize=10, parse_math=False)
        if self.deviation:
            near.set_title(f"The flanks lie within {self.deviation[0]:.2g} mm of the candidate's", fontsize=10)


def picture(overlays: Sequence[Overlay]) -> bytes:
    """A PNG file, with a row for each gear."""
    from matplotlib import style
    from matplotlib.figure import Figure

    stream = BytesIO()
    # The user's own settings must not change the file.
    with style.context("default"):
        figure = Figure(figsize=(12, 4.6 * len(overlays)), dpi=110, layout="constrained")
        panels = figure.subplots(len(overlays), 2, squeeze=False, width_ratios=(1, 1.6))
        for overlay, (whole, near) in zip(overlays, panels, strict=True):
            overlay.plot(whole, near)
        figure.savefig(stream, format="png", metadata={"Software": None})
    return stream.getvalue()
