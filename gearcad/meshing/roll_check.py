"""The roll check: parts, placements and speeds in; collision, backlash and transmission error out.

At each step of a tooth cycle, the vertices of each part are looked up in the other's flanks, which gives how far the
second could turn either way. Whole meshes are intersected too, for collisions of tips, roots and bodies.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from math import pi
from typing import Any

import numpy as np

from gearcad.geometry.gear import GearGeometry
from gearcad.meshing.flank_map import FlankMap
from gearcad.meshing.layout import Pose
from gearcad.numerics import Array, transform

_STEPS = 24
_WHOLE_STEPS = (0, 8, 16)
_FINER = 4  # flanks are sampled this much finer than the tolerance, so that facets do not pass for errors


@dataclass(frozen=True)
class MeshCheck:
    """Two parts. Lengths are in mm, along the second part's working pitch circle."""

    parts: tuple[str, str]
    collision: bool
    penetration: float  # normal to the surfaces
    backlash: float | None  # the least over the cycle; None where the teeth do not stay engaged
    transmission_error: float | None  # peak to peak, on the worse flank


@dataclass(frozen=True)
class RollCheck:
    """The worst of each figure over all meshes. A collision is a penetration of more than twice the tolerance."""

    collision: bool
    penetration: float
    backlash: float | None
    transmission_error: float | None
    tolerance: float
    meshes: tuple[MeshCheck, ...]


def roll(layout: Sequence[Pose], tolerance: float, circumferences: Mapping[tuple[int, int], float]) -> RollCheck:
    """`circumferences` names the parts that should mesh, by index, and where on the second its backlash is measured."""
    from gearcad.solids.mesh import build_mesh

    @cache
    def flanks(gear: GearGeometry) -> FlankMap:
        return FlankMap(gear.shape(), tolerance / _FINER)

    @cache
    def whole(gear: GearGeometry) -> Any:
        return build_mesh(gear.shape(), tolerance).manifold()

    checks = []
    for (i, first), (j, second) in combinations(enumerate(layout), 2):
        cycle = flanks(first.gear).pitch / (2 * pi if flanks(first.gear).round else 1.0) / first.speed
        poses = [
            [part.placement @ part.gear.moved(part.speed * cycle * step / _STEPS) for part in (first, second)]
            for step in range(_STEPS)
        ]
        relative = np.array([np.linalg.solve(other, one) for one, other in poses])
        depth = max(
            _overlap(whole(first.gear).transform(relative[step, :3]), whole(second.gear)) for step in _WHOLE_STEPS
        )
        backlash = error = None
        if (i, j) in circumferences:
            gaps, sunk = _free_paths(flanks(first.gear), flanks(second.gear), relative, second.speed / first.speed)
            depth = max(depth, sunk)
            if np.isfinite(gaps).all():
                gaps = gaps * circumferences[i, j]
                backlash, error = float(gaps.sum(axis=0).min()), float(np.ptp(gaps, axis=1).max())
        if depth > 2 * tolerance or (i, j) in circumferences:
            checks.append(MeshCheck((first.name, second.name), depth > 2 * tolerance, depth, backlash, error))
    engaged = [check for check in checks if check.backlash is not None]
    return RollCheck(
        any(check.collision for check in checks),
        max((check.penetration for check in checks), default=0.0),
        min((check.backlash for check in engaged if check.backlash is not None), default=None),
        max((check.transmission_error or 0.0 for check in engaged), default=None),
        tolerance,
        tuple(checks),
    )


def _overlap(first: Any, second: Any) -> float:
    """The mean thickness of the thickest piece that two meshes share."""
    pieces = (first ^ second).decompose()
    return max((2 * piece.volume() / piece.surface_area() for piece in pieces if piece.volume() > 0), default=0.0)


def _free_paths(first: FlankMap, second: FlankMap, relative: Array, speed: float) -> tuple[Array, float]:
    """The second part's free path forward and back (2, steps), in turns or mm; and the deepest penetration."""
    units = [2 * pi if each.round else 1.0 for each in (first, second)]
    direct, deep = _gaps(first, second, relative)
    mirrored, other_deep = _gaps(second, first, np.linalg.inv(relative))
    # The first part moving one way closes the gap that the second closes by moving against its own speed.
    mirrored = (mirrored[::-1] if speed > 0 else mirrored) * abs(speed) / units[0]
    return np.minimum(direct / units[1], mirrored), max(deep, other_deep)


def _gaps(part: FlankMap, mate: FlankMap, relative: Array) -> tuple[Array, float]:
    """The mate's free path to the part's vertices, at each step."""
    centers, sizes = np.array([block.center for block in part.blocks]), np.array([block.size for block in part.blocks])
    free, deepest = np.full((2, len(relative)), np.inf), 0.0
    for step, matrix in enumerate(relative):
        near = [part.blocks[index] for index in np.flatnonzero(mate.distance(transform(matrix, centers)) <= sizes)]
        if near:
            gaps, depths = mate.gaps(
                np.concatenate([transform(matrix @ block.placement, block.points) for block in near])
            )
            free[:, step], deepest = gaps.min(axis=1, initial=np.inf), float(depths.max(initial=deepest))
    return free, deepest
