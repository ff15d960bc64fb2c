"""The bore, the hub and the rim of a round part."""

from collections.abc import Iterable
from itertools import pairwise
from math import sqrt
from typing import Any

import numpy as np

from gearcad.identification.survey.body import Body
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.curves import area, distances, encloses, resampled
from gearcad.identification.survey.face import Stretch
from gearcad.identification.survey.rows import rows_of
from gearcad.numerics import Array

_ROUND = 0.025  # share of its radius by which a circle may be out of true
_STRAIGHT = 1e-3  # radians; a section also has points along its sides


def around(curves: Iterable[Array], center: complex) -> list[Array]:
    """Those that enclose the centre, smallest first, as seen from it."""
    return sorted((curve - center for curve in curves if encloses(curve, center)), key=lambda curve: abs(area(curve)))


def diameter_of(loop: Array) -> float | None:
    """Of the circle about the origin that it follows for much of the way, if only as a coarse polygon does."""
    sides = np.diff(loop)
    corners = loop[:-1][np.abs(np.angle(sides * np.roll(sides, 1).conj())) > _STRAIGHT]
    radii, turns = np.abs(corners), np.abs(np.angle(np.roll(corners, -1) * corners.conj()))
    is_arc = (np.abs(np.roll(radii, -1) - radii) < _ROUND * radii) & (turns < 1.3)
    if not is_arc.any():
        return None
    radii, turns = radii[is_arc], turns[is_arc]
    usual = np.quantile(radii, 0.5, weights=turns, method="inverted_cdf")
    return 2 * float(usual) if turns[np.abs(radii - usual) < 2 * _ROUND * usual].sum() > 2.6 else None


def bore_of(loop: Array) -> dict[str, Any]:
    """As the inputs that would make it; empty if it has a shape that those cannot."""
    nearest, farthest = float(distances(np.zeros(1, complex), loop)[0]), float(np.abs(loop).max())
    is_hexagon = abs(abs(area(loop)) / (2 * sqrt(3) * nearest**2) - 1) < 0.01
    if is_hexagon and abs(farthest / nearest * sqrt(3) / 2 - 1) < 0.03:
        return {"bore": 2 * nearest, "bore_shape": "hex"}
    if (bore := diameter_of(loop)) is None:
        return {}
    points, radius = resampled(loop, 1440), bore / 2
    if len(slot := points[np.abs(points) > radius * (1 + 2 * _ROUND)]):
        slot = slot * np.exp(-1j * np.angle(slot.sum()))
        if slot.real.min() > 0 and np.ptp(slot.imag) < 0.7 * bore:
            return {"bore": bore, "keyway_width": float(np.ptp(slot.imag)), "keyway_depth": slot.real.max() - radius}
    elif len(flat := points[np.abs(points) < radius * (1 - 2 * _ROUND)]) and abs(flat.mean()) > 0.98 * nearest:
        return {"bore": bore, "bore_flat": radius + nearest}
    return {"bore": bore}


def fittings_of(body: Body, chart: Round, face: Stretch, root: float) -> tuple[dict[str, Any], int]:
    """Those of a part with teeth outside; and -1 if its hub points down, else 1."""
    steps = np.union1d(body.stretches(), face)
    steps = steps[np.append(True, np.diff(steps) > 0.01 * root)]
    layers = [(low, high, _loops(body, chart.center, low, high, face)) for low, high in pairwise(steps.tolist())]
    holes = [(high - low, loops[0]) for low, high, loops in layers if loops and area(loops[0]) < 0]
    found: dict[str, Any] = {}
    if sum(depth for depth, _ in holes) > np.ptp(steps) / 2:  # and it is not only recessed
        narrowest = max((loop for _, loop in holes), key=lambda loop: round(area(loop) / root**2, 4))
        found = bore_of(narrowest) if np.abs(narrowest).max() < root else {}
    above = _hub((each for each in layers if each[0] + each[1] > 2 * face[1]), chart.count)
    below = _hub((each for each in layers[::-1] if each[0] + each[1] < 2 * face[0]), chart.count)
    is_down = below.get("hub_length", 0.0) > 1.01 * above.get("hub_length", 0.0)
    return found | (below if is_down else above), -1 if is_down else 1


def _loops(body: Body, center: complex, low: float, high: float, face: Stretch) -> list[Array]:
    """Round the axis, in a section that no set screw breaks into, and that teeth do not run out into."""
    found: list[Array] = []
    for share in (0.49, 0.12, 0.88):
        found = around(body.section(low + share * (high - low)), center) or found
        if found and (face[0] < (low + high) / 2 < face[1] or not rows_of(found)):
            break
    return found


def _hub(layers: Iterable[tuple[float, float, list[Array]]], teeth: int) -> dict[str, float]:
    """From the face outward, up to any other teeth. Of a stepped one, the diameter is that of its longest step."""
    length, steps = 0.0, []
    for low, high, loops in layers:
        solids = [loop for loop in loops if area(loop) > 0][:1]
        rows = rows_of(solids)
        if any(isinstance(row.chart, Round) and row.chart.count != teeth for row in rows):
            break
        length += high - low
        steps += [(high - low, diameter) for diameter in map(diameter_of, solids) if diameter and not rows]
    return {"hub_diameter": max(steps)[1], "hub_length": length} if steps else {}
