"""Teeth whose section changes along the axis: bevel gears and worm wheels."""

from dataclasses import replace
from math import atan, atan2, degrees, pi
from typing import Any

import numpy as np

from gearcad.identification.survey.body import plane
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.curves import hull_of
from gearcad.identification.survey.face import Sighting
from gearcad.identification.survey.findings import Finding, hand_of, rim_figures, tooth_figures
from gearcad.identification.survey.fittings import fittings_of
from gearcad.identification.survey.flanks import flanks_of_outline
from gearcad.precision import TINY

_MOST_DRAFT = 5.0  # degrees
_LEVEL = 0.04  # of the depth: roots that rise less along the face are a cylinder's


def curved(sighting: Sighting) -> Finding | None:
    """A bevel gear or a worm wheel; None if the roots lie on a cylinder."""
    chart = sighting.row.chart
    if not isinstance(chart, Round) or chart.side < 0 or len(sighting.patch) < 4:
        return None
    low, high = sighting.reach
    seen = [sighting.at(low + share * (high - low)) for share in (0.14, 0.49, 0.86)]
    first, middle, last = (each.row.root if each else np.nan for each in seen)
    roots, depth = np.array([first, middle, last, sighting.row.root]), sighting.row.depth
    if sum(map(bool, seen)) > 1 and np.nanmax(roots) - np.nanmin(roots) < _LEVEL * depth:
        return None
    is_dished = min(first, last) > middle + _LEVEL * depth / 2 and abs(first - last) < 2 * (min(first, last) - middle)
    if seen[1] and is_dished and not np.isnan(first + last):
        return _wheel(seen[1], low, high)
    found = bevel(sighting)
    # Roots also rise with a mould's draft, and where a cutter runs out.
    return found if found and found.figures["tip_angle"] > _MOST_DRAFT else None


def _placed(finding: Finding, sighting: Sighting, center: complex, height: float, way: float = 1.0) -> Finding:
    frame = sighting.body.frame
    return replace(finding, center=np.array([center.real, center.imag, height]) @ frame, axis=way * frame[2])


def _twist(sighting: Sighting, along: complex) -> float:
    """The tangent of the flanks' mean slant from a direction in the axial plane, radius + z j."""
    facing, rises = sighting.facing[sighting.patch], sighting.body.normals[sighting.patch, 2]
    lengthwise = ((-facing.imag + 1j * rises) * np.conj(along)).real
    return float(-np.sum(lengthwise * np.sign(facing.real)) / np.abs(facing.real).sum())


def _wheel(sighting: Sighting, low: float, high: float) -> Finding:
    body, row, flanks = sighting.body, sighting.row, flanks_of_outline(sighting.row)
    section = tooth_figures(flanks)[1]
    outside = row.chart.unrolled(plane(body.corners[sighting.patch]))[1].max()
    figures = {"teeth": section["teeth"], "tip_diameter": 2 * outside, "throat_diameter": section["tip_diameter"]}
    figures |= {name: section[name] for name in ("root_diameter", "tooth_depth", "base_pitch")}
    twist = _twist(sighting, 1j)
    figures |= {"helix_angle": degrees(atan(abs(twist))), "hand": hand_of(twist), "face_width": high - low}
    figures |= rim_figures(row, body.section(sighting.height))
    found = Finding("worm-wheel", flanks.row, figures, objection=flanks.objection())
    assert isinstance(flanks.row.chart, Round)
    return _placed(found, sighting, flanks.row.chart.center, (low + high) / 2)


def bevel(sighting: Sighting) -> Finding | None:
    """Turned into one axial plane, the flanks fill a figure whose long sides are the tip cone and the root cone."""
    body, row, chart = sighting.body, sighting.row, sighting.row.chart
    if not isinstance(chart, Round) or len(sighting.patch) < 4:
        return None
    corners = body.corners[sighting.patch].reshape(-1, 3)
    hull = hull_of(chart.unrolled(plane(corners))[1] + 1j * corners[:, 2])
    facing = sighting.facing[sighting.patch]
    upward = complex(-facing.imag.sum(), body.normals[sighting.patch, 2].sum())  # flanks lean toward their tips
    lean = abs(upward) / np.abs(facing.real).sum()
    sides = np.diff(hull)
    outward = (-1j * sides * np.conj(upward)).real / (np.abs(sides) * abs(upward) + TINY)
    tip, root = (sides[np.argmax(np.abs(sides) * (sign * outward > 0.8))] for sign in (1, -1))
    along = complex(np.exp(1j * np.angle(tip / abs(tip) - root / abs(root))))
    depth = float(np.ptp((hull * np.conj(along)).imag))
    way = 1.0 if upward.imag > 0 else -1.0  # toward the apex
    tip_angle, root_angle = (degrees(atan2(abs(side.real), abs(side.imag))) for side in (tip, root))
    figures: dict[str, Any] = {"teeth": chart.count, "tip_diameter": 2 * float(hull.real.max()), "tooth_depth": depth}
    figures |= {"tip_angle": tip_angle, "root_angle": root_angle}
    figures["face_width"] = float(np.ptp((hull * np.conj(along)).real))
    if abs(spiral := _twist(sighting, along * np.sign((along * np.conj(-1 + 1j * way)).real)) * way) > 0.05:
        figures |= {"spiral_angle": degrees(atan(abs(spiral))), "hand": hand_of(spiral)}
    fittings = fittings_of(body, chart, (hull.imag.min(), hull.imag.max()), float(hull.real.min()))[0]
    figures |= {name: value for name, value in fittings.items() if not name.startswith("hub")}
    modules = pi * depth / chart.pitch(float(hull.real.max()))
    straight = min(np.abs(sides[np.abs(np.angle(sides / each)) < 0.05]).sum() for each in (tip, root))
    is_straight = straight > 0.6 * figures["face_width"] > 0.3 * depth
    is_gear = (
        row.is_whole and is_straight and 1.1 < modules < 3.6 and 0.1 < lean < 1 and abs(tip_angle - root_angle) < 20
    )
    found = Finding("bevel", row, figures, objection=None if is_gear else "have flanks of another shape")
    return _placed(found, sighting, chart.center, float(hull.imag.mean()), way)
