"""A sun, its planets and a ring in mesh (KHK 17.1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import atan2, pi, sin

import numpy as np

from gearcad.families.cylindrical.geometry.gear import CylinderGeometry
from gearcad.families.cylindrical.meshing.parallel import ParallelMesh, parallel_mesh
from gearcad.meshing.engagement import carried_round
from gearcad.meshing.layout import Pose, SetGeometry, piece_name


@dataclass(frozen=True, eq=False)
class Planetary(SetGeometry):
    """Speeds are with the carrier held."""

    gears: tuple[CylinderGeometry, ...]
    sun_mesh: ParallelMesh
    ring_mesh: ParallelMesh
    planets: int

    @property
    def planet_gap(self) -> float | None:
        """Between the tips of neighbours."""
        apart = 2 * self.sun_mesh.center_distance * sin(pi / self.planets)
        return apart - 2 * self.gears[1].tip_radius if self.planets > 1 else None

    def poses(self, members: Sequence[str]) -> tuple[Pose, ...]:
        (sun, planet, ring), outer, inner = self.gears, self.sun_mesh, self.ring_mesh
        places = (carried_round(outer, planet, 2 * pi * index / self.planets) for index in range(self.planets))
        planets = (Pose(piece_name(members[1], n), planet, place, outer.speed) for n, place in enumerate(places, 1))
        # The first planet has a space toward the sun. It is turned back to put a tooth toward the ring, and so is that.
        around = outer.placement @ carried_round(inner, ring, -atan2(outer.placement[1, 0], outer.placement[0, 0]))
        return (
            Pose(members[0], sun, np.eye(4), 1.0),
            *planets,
            Pose(members[2], ring, around, outer.speed * inner.speed),
        )

    def clearances(self) -> tuple[float | None, ...]:
        (sun, outer), (inner, ring) = self.sun_mesh.clearances, self.ring_mesh.clearances
        return sun, min(outer, inner), ring

    def circumferences(self) -> dict[tuple[int, int], float]:
        planets, ring = range(1, self.planets + 1), self.planets + 1
        with_sun = {(0, index): self.sun_mesh.circumference for index in planets}
        return with_sun | {(index, ring): self.ring_mesh.circumference for index in planets}


def planetary(
    sun: CylinderGeometry, planet: CylinderGeometry, ring: CylinderGeometry, planets: int, distance: float | None
) -> Planetary:
    meshes = parallel_mesh(sun, planet, distance), parallel_mesh(planet, ring, distance)
    return Planetary((sun, planet, ring), *meshes, planets)
