"""The load model of a hypoid pair."""

from dataclasses import replace
from math import cos, sin

from gearcad.families.bevel.hypoid.meshing import HypoidMesh
from gearcad.meshing.layout import Pair
from gearcad.rating.drive import Drive, Two, offset_drive
from gearcad.rating.load_model import OffsetLoads
from gearcad.rating.worksheet import Worksheet


class HypoidLoads(OffsetLoads[HypoidMesh]):
    unrated = "The sources have no method for the strength of hypoid gears. Only forces are given."

    def _driven(self, turns: Two, driver: int) -> Drive[HypoidMesh]:
        """At the mean point. As on bevel gears, a negative force draws the gears together."""
        mesh, design = self.geometry.mesh, self.geometry.mesh.pinion.design
        cones, is_concave = design.cones, self.sheet.condition("working_flank", "concave") == "concave"
        diameters = 2 * cones.radii[0], 2 * cones.radii[1]
        drive = offset_drive(
            self.sheet, mesh, diameters, cones.spirals, design.flank_angles[not is_concave], turns, driver
        )
        (loaded,), sign = drive.meshes, 1 if is_concave else -1
        forces = list(zip(loaded.radial, (sign * along for along in loaded.axial), cones.angles, strict=True))
        radial = [apart * cos(cone) - along * sin(cone) for apart, along, cone in forces]
        axial = [apart * sin(cone) + along * cos(cone) for apart, along, cone in forces]
        return replace(drive, meshes=(replace(loaded, radial=(radial[0], radial[1]), axial=(axial[0], axial[1])),))


def of_mesh(mesh: HypoidMesh, sheet: Worksheet) -> HypoidLoads:
    return HypoidLoads(Pair((mesh.pinion, mesh.wheel), mesh), sheet)
