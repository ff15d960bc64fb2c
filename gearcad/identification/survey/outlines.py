"""The search through a drawing's lines."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from gearcad.identification.survey.charts import Round, Straight
from gearcad.identification.survey.curves import area, chains, closed, encloses, is_closed, lengths
from gearcad.identification.survey.findings import Finding, rim_figures, tooth_figures
from gearcad.identification.survey.fittings import around
from gearcad.identification.survey.flanks import flanks_of_outline
from gearcad.identification.survey.rows import Row, rows_of
from gearcad.numerics import Array
from gearcad.precision import SAME, TINY


def findings_in(lines: list[Array], side: int | None = None) -> list[Finding]:
    """`side` is 1 if all round teeth are known to point outward, and -1 if inward."""
    curves = _curves(lines)
    rows = rows_of(curves)
    findings = []
    for row in rows:
        if row.chart.side != side if side and isinstance(row.chart, Round) else _is_reversed(row, curves, rows):
            row = next((each for each in rows_of([row.curve[::-1]]) if abs(each.pitch / row.pitch - 1) < 0.05), row)
        flanks = flanks_of_outline(row)
        kind, figures = tooth_figures(flanks)
        chart = flanks.row.chart
        center = chart.center if isinstance(chart, Round) else row.points.mean()
        if not is_closed(row.curve):
            figures.pop("tip_height", None)
        figures |= rim_figures(flanks.row, curves)
        found = Finding(kind, flanks.row, figures, flanks, flanks.objection())
        findings.append(replace(found, center=np.array([center.real, center.imag, 0.0]), section=curves))
    return findings


def _curves(lines: list[Array]) -> list[Array]:
    """Lines that are drawn twice count once. Ends that meet are joined first, and then those with small gaps."""
    step = SAME * np.abs(np.concatenate(lines) - lines[0][0]).max() + TINY
    marks = [np.round(np.array([line[0] + line[-1], line.mean(), lengths(line)[-1]]) / step) for line in lines]
    lines = list({mark.tobytes(): line for mark, line in zip(marks, lines, strict=True)}.values())
    lines = _joined(lines, lambda one, other, is_own: min(100 * step, 0.01 * min(one, other)) + step)
    return _joined(lines, lambda one, other, is_own: 0.02 * one if is_own else 0.4 * min(one, other))


def _joined(lines: list[Array], reach: Callable[[float, float, bool], float]) -> list[Array]:
    """`reach` is the widest gap between lines of two lengths, or between the two ends of one."""
    curves, lines = [each for each in lines if is_closed(each)], [each for each in lines if not is_closed(each)]
    sizes = [float(lengths(line)[-1]) for line in lines]

    def may_join(one: int, other: int, gap: float) -> bool:
        return gap <= reach(sizes[one // 2], sizes[other // 2], one // 2 == other // 2)

    for chain, closes in chains(np.array([line[[0, -1]] for line in lines]), may_join):
        curve = np.concatenate([lines[end // 2][:: 1 - 2 * (end % 2)] for end in chain])
        curves.append(closed(curve) if closes else curve)
    return [curve[np.append(True, np.diff(curve) != 0)] for curve in curves]


def _is_reversed(row: Row, curves: list[Array], rows: list[Row]) -> bool:
    """Whether the material is on its right, which a drawing does not say.

    Teeth are a ring's if a loop lies close round them, and nothing is inside them but other gears.
    """
    chart = row.chart
    if isinstance(chart, Straight):
        return is_closed(row.curve) and area(row.curve) < 0
    outer = max(abs(row.tip), abs(row.root))
    if is_closed(row.curve) and not encloses(row.curve, chart.center):  # a sector
        return area(row.curve) < 0
    loops = around((curve for curve in curves if curve is not row.curve), chart.center)
    has_rim = any(
        outer + 0.3 * row.depth < np.abs(loop).min() < 1.5 * outer + 2 * row.depth
        and abs(loop.real.max() + loop.real.min()) + abs(loop.imag.max() + loop.imag.min()) < 0.2 * outer
        for loop in loops
    )
    holds_gear = any(each is not row and np.abs(each.points - chart.center).min() < 0.7 * outer for each in rows)
    has_bore = any(np.abs(loop).max() < outer - 1.1 * row.depth for loop in loops)
    return (chart.side < 0) != (has_rim and (holds_gear or not has_bore))
