"""The load models of pairs on parallel and crossed axes, and of planetary sets (KHK 12)."""

from collections.abc import Iterator
from dataclasses import replace
from math import tan
from typing import TypeVar

from gearcad.families.cylindrical.geometry.rack import RackGeometry
from gearcad.families.cylindrical.meshing.crossed import CrossedMesh
from gearcad.families.cylindrical.meshing.parallel import ParallelMesh
from gearcad.families.cylindrical.meshing.planetary import Planetary
from gearcad.families.cylindrical.meshing.sides import Involute
from gearcad.families.cylindrical.rating import plastics
from gearcad.families.cylindrical.rating.jgma import Parallel
from gearcad.meshing.layout import Pair
from gearcad.precision import ROUNDING
from gearcad.rating import methods
from gearcad.rating.drive import Drive, Mesh, mesh_efficiency, rolling_drive, sliding_drive
from gearcad.rating.load_model import LoadModel, Size
from gearcad.rating.worksheet import Capacity, Missing, formula
from gearcad.record import rounded

_Set = TypeVar("_Set")


def _loaded(mesh: ParallelMesh, turns: float, torque: float) -> Mesh[ParallelMesh]:
    """`turns` and `torque` are the first gear's."""
    one, other = (side.diameter for side in mesh.sides)
    force = 2000 * torque / one
    radial = force * tan(mesh.working_angle)
    thrust = 0.0 if mesh.pinion.face.herringbone else force * abs(mesh.pinion.twist) * one / 2
    return Mesh(mesh, (one, other), (turns, turns * one / other), (force, force), (radial, radial), (thrust, thrust))


def _size(gear: Involute) -> Size:
    if isinstance(gear, RackGeometry):
        return Size("length", gear.length)
    return Size("reference_diameter", 2 * gear.nominal.radius)


class _ParallelLoads(LoadModel[_Set, ParallelMesh]):
    def capacities(self, mesh: Mesh[ParallelMesh]) -> Iterator[Capacity]:
        return methods.capacities(self.sheet, mesh, Parallel, plastics.bending, plastics.surface)

    def sizes(self, mesh: Mesh[ParallelMesh]) -> tuple[Size, Size]:
        return _size(mesh.geometry.pinion), _size(mesh.geometry.mate)

    def check_growth(self, mesh: Mesh[ParallelMesh], strains: tuple[float, float]) -> None:
        gears, play = mesh.geometry.gears, mesh.geometry.backlash
        reaches = (gear.height if isinstance(gear, RackGeometry) else gear.side * gear.nominal.radius for gear in gears)
        closing = sum(strain * reach for strain, reach in zip(strains, reaches, strict=True))
        if (loss := 2 * closing * tan(mesh.geometry.working_angle)) > max(play, 0.0) + ROUNDING:
            message = f"Growth takes {loss:.3g} mm of backlash, and the mesh has {rounded(play):.3g} mm."
            self.sheet.warn("growth_jams", f"{message} Raise backlash.")


class PairLoads(_ParallelLoads[Pair[ParallelMesh]]):
    def drive(self, speed: float) -> Drive[ParallelMesh]:
        return rolling_drive(self.sheet, _loaded(self.geometry.mesh, speed, 1.0))


class PlanetaryLoads(_ParallelLoads[Planetary]):
    def drive(self, speed: float) -> Drive[ParallelMesh]:
        sheet, geometry, count = self.sheet, self.geometry, self.geometry.planets
        sun, planet, ring = (gear.teeth for gear in geometry.gears)
        held, share = sheet.condition("held", "ring"), sun / (sun + ring)
        sun_speed, carrier_speed = {
            "ring": (speed, speed * share),
            "sun": (0.0, speed * (1 - share)),
            "carrier": (speed, 0.0),
        }[held]
        relative = sun_speed - carrier_speed
        torque = sun / ring if held == "sun" else 1.0
        on_sun = torque / count * (sheet.condition("planet_load_factor", 1.0) if count > 1 else 1.0)
        meshes = tuple(
            replace(
                _loaded(mesh, abs(relative) * sun / teeth, on_sun * teeth / sun), parts=parts, idler=1, planets=count
            )
            for mesh, teeth, parts in ((geometry.sun_mesh, sun, (0, 1)), (geometry.ring_mesh, planet, (1, 2)))
        )
        each = mesh_efficiency(sheet)
        # Only the power that rolls through the two meshes, as the carrier sees it, suffers their loss.
        efficiency = 1 - (1 - each.value**2) * torque * abs(relative) / speed
        shafts: dict[str, tuple[float | None, float | None]] = {
            "sun": (sun_speed, torque),
            "planet": (carrier_speed - relative * sun / planet, 0.0),
            "ring": (carrier_speed - relative * sun / ring, torque * ring / sun),
            "carrier": (carrier_speed, torque / share),
        }
        factors = {"mesh_efficiency": each, "efficiency": formula(efficiency, "the rolling power through two meshes")}
        return Drive(meshes, shafts, factors, "ring" if held == "sun" else "sun")


class CrossedLoads(LoadModel[Pair[CrossedMesh], CrossedMesh]):
    unrated = "The sources have no method for the strength of crossed gears. Only forces are given."

    def drive(self, speed: float) -> Drive[CrossedMesh]:
        mesh = self.geometry.mesh
        (one, other), (first, second) = mesh.helix_angles, mesh.sides
        helices = (one, other) if one + other > 0 else (-one, -other)
        missing = Missing("no table gives it for crossed gears. KHK's example takes 0.05.")
        diameters, turns = (first.diameter, second.diameter), (speed, speed * abs(mesh.speed))
        friction = self.sheet.factor("friction", missing)
        return sliding_drive(self.sheet, mesh, diameters, helices, mesh.normal_angle, turns, friction)
