"""The bore, the hub and the rim of a round part."""

from collections.abc import Iterable
from itertools import pairwise
from math import sqrt
from typing import Any

import numpy as np

from gearcad.identification.survey.body import Body
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.curves import area, closed, distances, encloses, resampled
from gearcad.identification.survey.face import Stretch
from gearcad.identification.survey.rows import rows_of
from gearcad.numerics import Array

_ROUND = 0.025  # share of its radius by which a circle may be out of true
_STRAIGHT = 1e-3  # radians; a section also has points along its sides


def around(curves: Iterable[Array], center: complex) -> list[Array]:
    """Those that enclose the centre, smallest first, as seen from it."""
    return sorted((curve - center for curve in curves if encloses(curve, center)), key=lambda curve: abs(area(curve)))


def _corners(loop: Array) -> Array:
    sides = np.diff(loop)
    return loop[:-1][np.abs(np.angle(sides * np.roll(sides, 1).conj())) > _STRAIGHT]


def diameter_of(loop: Array) -> float | None:
    """Of the circle about the origin that it follows for much of the way, if only as a coarse polygon does."""
    corners = _corners(loop)
    radii, turns = np.abs(corners), np.abs(np.angle(np.roll(corners, -1) * corners.conj()))
    is_arc = (np.abs(np.roll(radii, -1) - radii) < _ROUND * radii) & (turns < 1.3)
    if not is_arc.any():
        return None
    radii, turns = radii[is_arc], turns[is_arc]
    usual = np.quantile(radii, 0.5, weights=turns, method="inverted_cdf")
    return 2 * float(usual) if turns[np.abs(radii - usual) < 2 * _ROUND * usual].sum() > 2.6 else None


def bore_of(loop: Array) -> dict[str, Any]:
    """As the inputs that would make it. One of another shape gets the circles that fit in it and round it."""
    nearest, farthest = float(distances(np.zeros(1, complex), loop)[0]), float(np.abs(loop).max())
    other = {"bore_shape": "other", "bore_inside": 2 * nearest, "bore_outside": 2 * farthest}
    is_hexagon = abs(abs(area(loop)) / (2 * sqrt(3) * nearest**2) - 1) < 0.01
    if is_hexagon and abs(farthest / nearest * sqrt(3) / 2 - 1) < 0.03:
        return {"bore": 2 * nearest, "bore_shape": "hex"}
    if (bore := diameter_of(loop)) is None:
        return other
    points, radius, corners = resampled(loop, 1440), bore / 2, _corners(loop)
    # A polygon's sides fall short of its circle.
    sag = 1 - np.cos(np.median(np.abs(np.angle(np.roll(corners, -1) * corners.conj()))) / 2)
    slot = points[np.abs(points) > radius * (1 + 2 * _ROUND)]
    flat = points[np.abs(points) < radius * (1 - _ROUND - max(sag, _ROUND / 2))]
    if len(slot) and not len(flat):
        slot = slot * np.exp(-1j * np.angle(slot.sum()))
        width, depth = float(np.ptp(slot.imag)), float(slot.real.max() - radius)
        floor = slot.imag[slot.real > radius + 0.9 * depth]
        is_keyway = slot.real.min() > 0 and width < 0.7 * bore and np.ptp(floor) > 0.7 * width
        return {"bore": bore, "keyway_width": width, "keyway_depth": depth} if is_keyway else other
    if len(flat) and not len(slot):
        across = (flat * np.exp(-1j * np.angle(flat.mean()))).real
        return {"bore": bore, "bore_flat": radius + nearest} if np.abs(across / nearest - 1).max() < _ROUND else other
    return other if len(slot) else {"bore": bore}


def fittings_of(body: Body, chart: Round, face: Stretch, root: float) -> tuple[dict[str, Any], int]:
    """Those of a part with teeth outside; and -1 if its hub points down, else 1."""
    steps = np.union1d(body.stretches(), face)
    steps = steps[np.append(True, np.diff(steps) > 0.004 * np.ptp(steps))]
    layers = [(low, high, _loops(body, chart.center, low, high, face)) for low, high in pairwise(steps.tolist())]
    holes = [loops[0] for _, _, loops in layers if loops and area(loops[0]) < 0]
    found: dict[str, Any] = {}
    solid = sum(high - low for low, high, loops in layers if loops and area(loops[0]) > 0)
    if not holes and not solid:  # slit all the way
        points = np.concatenate(body.section(sum(face) / 2) or [np.zeros(1)]) - chart.center
        inner = points[np.abs(points) < (1 + 2 * _ROUND) * np.abs(points).min()]
        holes = [closed(inner[np.argsort(-np.angle(inner))])] if len(inner) > 8 else []
    if holes and solid < np.ptp(steps) / 2:  # and it is not only recessed
        narrowest = max(holes, key=lambda loop: round(area(loop) / root**2, 4))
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
