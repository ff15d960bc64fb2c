"""Worms, whose axial section is a rack."""

from math import atan, cos, degrees, pi, tan
from typing import Any

import numpy as np

from gearcad.identification.survey.body import Body, plane
from gearcad.identification.survey.curves import circle_through, hull_of, resampled
from gearcad.identification.survey.findings import Finding, hand_of
from gearcad.identification.survey.fittings import around, bore_of
from gearcad.identification.survey.flanks import flanks_of_outline, refitted
from gearcad.identification.survey.rows import Row, row_beside
from gearcad.numerics import Array

_OUT_OF_ROUND = 0.06
_STEEP = 0.3  # radians of lead angle, from which most forms are plainly curved in that section


def worm_of(body: Body) -> Finding | None:
    """One whose axis is along z."""
    heights = body.vertices[:, 2]
    low, high = np.quantile(heights, [0.35, 0.65])  # where the thread's vertices crowd, if its ends are not round
    centers = (_center(points) for points in (body.vertices, body.vertices[(low <= heights) & (heights <= high)]))
    if (center := next((each for each in centers if each is not None), None)) is None:
        return None
    # Across it, x is along the axis and y is minus the body's own y.
    curves = body.along(body.frame[0], first=body.frame[2]).section(center.real)
    rows = [row for curve in curves if (row := row_beside(curve + 1j * center.imag))]
    if not rows:
        return None
    row = max(rows, key=lambda each: len(each.teeth))
    lead, is_flank = _thread(body, center, row)
    if not (starts := round(lead / row.pitch)):  # rings, or a round rack
        return None
    own = np.unique(body.triangles[is_flank])
    low, high = heights[own].min(), heights[own].max()
    # Each vertex is screwed into the plane of that row.
    rays = 1j * (plane(body.vertices) - center)
    screwed = heights - starts * row.pitch * np.angle(rays) / (2 * pi) + 1j * np.abs(rays)
    is_among = (heights > row.points.real.min()) & (heights < row.points.real.max())
    flanks = refitted(flanks_of_outline(row), screwed[own[is_among[own]]], screwed[is_among])
    row = flanks.row
    tip = float(row.chart.rolled(row.chart.unrolled(row.points)[0], np.array(row.tip)).imag.mean())
    lead_angle = atan(abs(starts) * row.pitch / (2 * pi * tip - 2 * row.pitch))
    figures: dict[str, Any] = {
        "starts": abs(starts),
        "tip_diameter": 2 * tip,
        "root_diameter": 2 * (tip - row.depth),
        "tooth_depth": row.depth,
        "axial_pitch": row.pitch,
        "mid_thickness": flanks.mid_thickness * row.pitch,
        "axial_pressure_angle": degrees(flanks.angle),
        "lead": abs(starts) * row.pitch,
        "lead_angle": degrees(lead_angle),
        "hand": hand_of(starts),
        "length": high - low,
    }
    loops = around(body.section((low + high) / 2), center)
    figures |= bore_of(loops[0]) if loops[1:] else {}
    depth, slope = pi * row.depth / row.pitch / cos(lead_angle), tan(flanks.angle) * cos(lead_angle)
    is_trapezoidal = pi * row.depth / row.pitch < 2.03 and tan(flanks.angle) < 0.3
    is_screw = depth < 1.75 or is_trapezoidal or (depth < 2.2 and slope > 0.55)
    objection = "are a screw's thread" if is_screw else flanks.objection() if lead_angle < _STEEP else None
    middle = np.array([center.real, center.imag, (low + high) / 2]) @ body.frame
    axis = body.frame[2] * np.sign(body.frame[2, np.abs(body.frame[2]).argmax()])
    return Finding("worm", row, figures, flanks, objection, middle, axis)


def _center(vertices: Array) -> complex | None:
    """If they are round in outline."""
    if len(vertices) < 20:
        return None
    hull = hull_of(plane(vertices))
    center, radius = circle_through(outline := resampled(hull, 90))
    if np.abs(np.abs(outline - center) / radius - 1).max() > _OUT_OF_ROUND:
        return None
    radii = np.abs(hull - center)
    return circle_through(hull[radii > np.median(radii) * (1 - _OUT_OF_ROUND / 3)])[0]


def _thread(body: Body, center: complex, row: Row) -> tuple[float, Array]:
    """The lead, which is negative if left-handed, and which triangles are its flanks."""
    rays = plane(body.centroids) - center
    facing, rises = plane(body.normals) * np.exp(-1j * np.angle(rays)), body.normals[:, 2]
    is_flank = (np.abs(row.shares(np.abs(rays)) - 0.55) < 0.4) & (np.abs(facing) > 0.05 * body.areas)
    if not (is_flank := is_flank & (np.abs(rises) > 0.3 * body.areas)).any():
        return 0.0, is_flank
    turning = (np.abs(rays) * facing.imag * np.sign(rises))[is_flank].sum()
    return float(-2 * pi * turning / np.abs(rises[is_flank]).sum()), is_flank
