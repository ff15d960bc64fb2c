"""The search through a file's triangles: body by body, direction by direction, and height by height."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
from scipy.sparse.csgraph import connected_components

from gearcad.identification.survey import cones
from gearcad.identification.survey.body import Body, bodies_of, joined
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.cylinders import Cylinder, cylinder_of, united
from gearcad.identification.survey.face import Sighting
from gearcad.identification.survey.findings import Finding
from gearcad.identification.survey.rows import Row, crown_of, rows_of
from gearcad.identification.survey.worms import worm_of
from gearcad.numerics import Array

_Found = Cylinder | Finding
_FEWEST_TRIANGLES = 48
_OFF_CENTRE = 0.0137  # sections miss the middle of a stretch, where vertices often lie


def findings_in(triangles: Array) -> list[Finding]:
    found: list[_Found] = []
    spare: list[Body] = []
    barren = set()
    for body in bodies_of(triangles):
        likeness = len(body.triangles), f"{body.areas.sum():.4g}"  # copies are searched once
        own = [] if likeness in barren or len(body.triangles) < _FEWEST_TRIANGLES else _search(body)
        found += own
        if not own:
            barren.add(likeness)
            spare.append(body)
    for pieces in _touching(spare):
        found += _search(joined(pieces))
    cylinders = [each for each in found if isinstance(each, Cylinder)]
    groups = _groups(len(cylinders), lambda one, other: cylinders[one].continues(cylinders[other]))
    wholes = [whole for group in groups for whole in united([cylinders[index] for index in group])]
    return [whole.finding() for whole in wholes] + [each for each in found if isinstance(each, Finding)]


def _groups(count: int, are_linked: Callable[[int, int], bool]) -> list[Array]:
    links = np.array([[one < other and are_linked(one, other) for other in range(count)] for one in range(count)])
    total, labels = connected_components(links.reshape(count, count), directed=False)
    return [np.flatnonzero(labels == label) for label in range(total)]


def _touching(bodies: list[Body]) -> Iterator[list[Body]]:
    """Those whose boxes meet, as do loose teeth and their disc, or the patches of a cracked surface."""
    if not bodies[1:]:
        return
    boxes = np.array([[body.vertices.min(axis=0), body.vertices.max(axis=0)] for body in bodies])
    low, high = boxes[:, 0], boxes[:, 1] + 0.001 * np.ptp(boxes, axis=(0, 1)).max()
    left = np.ones(len(bodies), bool)
    while left.any():
        group, own = [int(left.argmax())], np.empty((0, 3))
        left[group] = False
        while len(own) < len(group):  # the box round the group grows until it meets no more
            own = low[group]
            meets = left & (low <= high[group].max(axis=0)).all(axis=1) & (high >= own.min(axis=0)).all(axis=1)
            group += np.flatnonzero(meets).tolist()
            left &= ~meets
        if group[1:]:
            yield [bodies[index] for index in group]


def _search(whole: Body) -> list[_Found]:
    """The first direction that shows teeth settles it, but for a rack that may only be cut aslant."""
    short: list[Sighting] = []
    size = np.ptp(whole.vertices, axis=0).max()
    for direction in whole.directions():
        found, straight = _along(body := whole.along(direction))
        if not all(each.objection for each in found):
            return found
        if worm := worm_of(body):
            return [worm]
        if rejected := [each for each in found if each.row.is_whole and len(each.row.teeth) > 5]:
            return rejected
        if racks := _rack([each for each in straight if len(each.row.teeth) * each.row.pitch > 0.6 * size][:1]):
            return racks
        short += straight
    most = max((len(each.row.teeth) for each in short), default=0)
    return _rack([each for each in short if len(each.row.teeth) > 0.85 * most - 1.5][:3])


def _rack(sightings: list[Sighting]) -> list[_Found]:
    return next(([rack] for rack in map(cylinder_of, sightings) if _is_flat(rack)), [])


def _is_flat(rack: Cylinder) -> bool:
    """Whether its roots lie in a plane. A slice off the side of a screw looks like a rack too."""
    (low, high), row = rack.faces[0], rack.sighting.row
    seen = [rack.sighting.at(low + share * (high - low)) for share in (0.15, 0.85)]
    levels = [row.chart.unrolled(each.row.points)[1].min() if each else np.inf for each in seen]
    return high - low > row.depth / 10 and bool(np.abs(row.shares(np.array(levels))).max() < 0.08)


def _along(body: Body) -> tuple[list[_Found], list[Sighting]]:
    """The round teeth about z, and the straight rows in sections square to it."""
    found, straight, crowns = list[_Found](), list[Sighting](), list[Sighting]()
    known: list[tuple[Row, float, float]] = []
    for height, is_extra in _heights(body):
        if is_extra and (straight or any(low <= height <= high for _, low, high in known)):
            continue
        rows = rows_of(curves := body.section(height))
        if not rows and not found and (crown := crown_of(curves)):
            crowns.append(Sighting(body, crown, height))
        for row in rows:
            sighting = Sighting(body, row, height)
            if not isinstance(row.chart, Round):
                straight.append(sighting)
            elif not any(_repeats(row, other) and low <= height <= high for other, low, high in known):
                found.append(seen := cones.curved(sighting) or cylinder_of(sighting))
                ends = [*sighting.reach, *(sighting.face() if isinstance(seen, Cylinder) else ())]
                known.append((row, min(ends) - row.depth / 6, max(ends) + row.depth / 6))
    if not found and crowns and (crowned := cones.bevel(crowns[len(crowns) // 2])) and not crowned.objection:
        found.append(crowned)
    return found, sorted(straight, key=lambda each: -round(each.row.depth / each.row.pitch, 1))


def _repeats(row: Row, other: Row) -> bool:
    """A section that grazes the end of the teeth shows a few of them, and may miscount."""
    is_among = np.abs(other.shares(other.chart.unrolled(row.points)[1]) - 0.5).max() < 0.7
    return row.is_like(other) or (is_among and len(row.teeth) < len(other.teeth) / 2)


def _heights(body: Body) -> Iterator[tuple[float, bool]]:
    """The middle of each stretch, longest first. Those marked as extra serve only where no teeth are known yet."""
    steps = body.stretches()
    for low, high in sorted(pairwise(steps), key=lambda ends: ends[0] - ends[1]):
        shares = [0.5, 0.25, 0.75] if high - low > 0.2 * np.ptp(steps) else [0.5]
        yield from ((low + (share - _OFF_CENTRE) * (high - low), share != 0.5) for share in shares)
    for height in np.quantile(body.centroids[:, 2], [0.5, 0.3, 0.7, 0.12, 0.88]):  # where triangles crowd
        yield height + _OFF_CENTRE**2 * np.ptp(steps), True
