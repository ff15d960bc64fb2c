"""What is found, with its figures under the names that records use."""

from dataclasses import dataclass, field
from math import degrees, pi
from typing import Any

import numpy as np

from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.curves import resampled
from gearcad.identification.survey.fittings import around, bore_of
from gearcad.identification.survey.flanks import Flanks
from gearcad.identification.survey.rows import Row
from gearcad.numerics import Array

_NOT_LENGTHS = ("_angle", "teeth", "starts")


@dataclass(frozen=True, eq=False)
class Finding:
    """Lengths are in the file's own numbers. `objection` says why it is no gear, and goes on from "its teeth"."""

    kind: str
    row: Row
    figures: dict[str, Any] = field(default_factory=dict)
    flanks: Flanks | None = None
    objection: str | None = None
    center: Array = field(default_factory=lambda: np.zeros(3))
    axis: Array = field(default_factory=lambda: np.eye(3)[2])
    section: list[Array] = field(default_factory=list)  # in which the row lies

    def scaled(self, unit: float) -> dict[str, Any]:
        return {
            name: float(value) * unit if isinstance(value, float) and not name.endswith(_NOT_LENGTHS) else value
            for name, value in self.figures.items()
        }


def hand_of(twist: float) -> str:
    return "right" if twist > 0 else "left"


def tooth_figures(flanks: Flanks) -> tuple[str, dict[str, Any]]:
    """The kind of part with these teeth, and what one section and its twist show."""
    row, chart, twist = flanks.row, flanks.row.chart, flanks.lead.twist
    figures: dict[str, Any] = {
        "tooth_depth": row.depth,
        "base_pitch": flanks.base_pitch,
        "mid_thickness": flanks.mid_thickness * row.pitch,
    }
    if isinstance(chart, Round):
        kind = "internal" if chart.side < 0 else "helical" if twist else "spur"
        ends = {"teeth": chart.count, "tip_diameter": 2 * abs(row.tip), "root_diameter": 2 * abs(row.root)}
        figures = ends | figures | {"base_diameter": figures["base_pitch"] * chart.count / pi}
        if twist:
            figures |= {"lead": chart.count / abs(twist)}
            figures |= {"tip_helix_angle": degrees(np.arctan(abs(twist) * chart.pitch(row.tip)))}
        phases, levels = chart.unrolled(row.curve)
        is_tooth = row.shares(levels) > 0.8
        standing = np.unique(np.round(phases - flanks.lead.at(flanks.height))[is_tooth] % chart.count)
        figures |= {"missing_teeth": chart.count - len(standing)} if len(standing) < chart.count else {}
    else:
        kind, (phases, levels) = "rack", chart.unrolled(row.curve)
        length = float(np.ptp(phases[row.shares(levels) > -0.1]))
        figures = {"teeth": round(length), "length": length * row.pitch, "transverse_pitch": row.pitch} | figures
        figures |= {"transverse_pressure_angle": degrees(flanks.angle), "tip_height": row.tip - _back(row)}
        figures |= {"helix_angle": degrees(abs(flanks.slant))} if twist else {}
    if twist:
        figures |= {"hand": hand_of(twist), "herringbone": flanks.lead.has_apex}
    return kind, figures


def _back(row: Row) -> float:
    """The level of most of a rack's back, whatever brackets it has."""
    levels = row.chart.unrolled(resampled(row.curve, 4000))[1]
    under = levels[row.shares(levels) < -0.05]
    bands = np.unique(np.round(under / row.depth, 2), return_inverse=True)[1]
    return float(np.median(under[bands == np.bincount(bands).argmax()])) if len(under) else row.root


def rim_figures(row: Row, curves: list[Array]) -> dict[str, Any]:
    """A ring's outside, or another gear's bore, in one section."""
    if not isinstance(row.chart, Round):
        return {}
    loops = around(curves, row.chart.center)
    if row.chart.side > 0:
        # A smaller circle only marks the centre.
        holes = [loop for loop in loops if row.depth / 5 < np.abs(loop).max() < 0.98 * row.root]
        return bore_of(holes[0]) if holes else {}
    outer = next((loop for loop in loops if np.abs(loop).min() > -row.root), None)
    shape = {} if outer is None else bore_of(outer)
    return {"outer_diameter": shape["bore"]} if shape.keys() == {"bore"} else {}
