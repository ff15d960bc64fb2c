"""The load model of a pinion and its face gear."""

from dataclasses import replace
from math import acos, atan2, cos, hypot, tan

from gearcad.families.face.meshing import FaceMesh
from gearcad.meshing.layout import Pair
from gearcad.rating.drive import Drive, Mesh, Two, offset_drive, rolling_drive
from gearcad.rating.load_model import OffsetLoads
from gearcad.rating.worksheet import Worksheet


class FaceLoads(OffsetLoads[FaceMesh]):
    unrated = "The sources have no method for the strength of face gears. Only forces are given."

    def _driven(self, turns: Two, driver: int) -> Drive[FaceMesh]:
        """Under the pinion's axis, at mid-face or where a larger cutter puts the contact."""
        mesh, shaping = self.geometry.mesh, self.geometry.mesh.wheel.shaping
        along = shaping.radius if mesh.is_localised else max(mesh.middle, shaping.radius * cos(shaping.pressure_angle))
        alpha = acos(min(shaping.radius * cos(shaping.pressure_angle) / along, 1.0))
        diameters = 2 * along * mesh.speed, 2 * hypot(along, shaping.offset)
        if not shaping.offset:
            force = 2000 / diameters[driver]
            apart = force * tan(alpha)
            return rolling_drive(self.sheet, Mesh(mesh, diameters, turns, (force, force), (apart, 0.0), (0.0, apart)))
        drive = offset_drive(
            self.sheet, mesh, diameters, (0.0, atan2(abs(shaping.offset), along)), alpha, turns, driver
        )
        (loaded,) = drive.meshes
        along_pinion, along_wheel = map(abs, loaded.axial)
        turned = replace(loaded, radial=(loaded.radial[0], along_wheel), axial=(along_pinion, loaded.radial[1]))
        return replace(drive, meshes=(turned,))


def of_mesh(mesh: FaceMesh, sheet: Worksheet) -> FaceLoads:
    return FaceLoads(Pair((mesh.pinion, mesh.wheel), mesh), sheet)
