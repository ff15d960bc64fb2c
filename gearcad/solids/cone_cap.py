"""Triangles on the cone between a toothed rim and a circle, as on the back of a bevel gear."""

import heapq
from math import acos, pi

import manifold3d
import numpy as np

from gearcad.numerics import Array, cylindrical
from gearcad.precision import ROUNDING


def cone_cap(rim: Array, circle: Array, teeth: int, tolerance: float) -> tuple[Array, Array]:
    """New points, and triangles that index the rim, the circle and then those points.

    The border runs forward along the rim. One tooth's sector is triangulated in the unrolled cone, and repeated.
    """
    per_tooth, steps = len(rim) // teeth, len(circle) // teeth
    outline = rim[np.arange(per_tooth + 1) % len(rim)]
    angles = np.unwrap(np.arctan2(outline[:, 1], outline[:, 0]))
    first = round(angles[0] * len(circle) / (2 * pi))
    feet = first + np.arange(steps, -1, -1)

    meridian = np.column_stack([np.hypot(outline[:, 0], outline[:, 1]), outline[:, 2]])
    origin = np.array([np.hypot(*circle[0, :2]), circle[0, 2]])
    direction = (meridian[0] - origin) / np.linalg.norm(meridian[0] - origin)
    radius = meridian[:, 0].max()
    flat = np.column_stack(
        [np.r_[angles, feet * 2 * pi / len(circle)], np.r_[(meridian - origin) @ direction, np.zeros(steps + 1)]]
    )
    triangles = manifold3d.triangulate([flat * [radius, -1]])
    widest = 2 * acos(max(1 - 0.7 * tolerance / (radius * max(abs(direction[1]), ROUNDING)), 0.9))
    added, triangles = _split_wide_edges(flat, triangles, widest)

    tooth = np.arange(teeth)[:, None]
    radii, heights = (origin + added[:, 1:] * direction).T
    points = cylindrical(radii, added[:, 0] + 2 * pi * tooth / teeth, heights)
    indices = np.hstack(
        [
            (np.arange(per_tooth + 1) + tooth * per_tooth) % len(rim),
            len(rim) + (feet + tooth * steps) % len(circle),
            len(rim) + len(circle) + np.arange(len(added)) + tooth * len(added),
        ]
    )
    return points.reshape(-1, 3), indices[:, triangles].reshape(-1, 3)


def _split_wide_edges(flat: Array, triangles: Array, widest: float) -> tuple[Array, Array]:
    """Halve inner edges, widest first, until none spans more than that angle. Along the slant a cone is straight."""
    points = list(flat)
    apex = {(t[i], t[(i + 1) % 3]): t[(i + 2) % 3] for t in triangles.tolist() for i in range(3)}
    queue = [(-abs(points[a][0] - points[b][0]), a, b) for a, b in apex if a < b and (b, a) in apex]
    heapq.heapify(queue)
    border = max(abs(points[a][0] - points[b][0]) for a, b in apex if (b, a) not in apex)
    while queue and -queue[0][0] > max(widest, 0.6 * border):
        _, a, b = heapq.heappop(queue)
        middle = len(points)
        points.append((points[a] + points[b]) / 2)
        for start, end in ((a, b), (b, a)):
            tip = apex.pop((start, end))
            for p, q, r in ((start, middle, tip), (middle, end, tip)):
                apex[p, q], apex[q, r], apex[r, p] = r, p, q
            for other in (start, tip):
                heapq.heappush(queue, (-abs(points[other][0] - points[middle][0]), other, middle))
    kept = [(a, b, c) for (a, b), c in apex.items() if a < b and a < c]
    return np.array(points[len(flat) :]).reshape(-1, 2), np.array(kept)
