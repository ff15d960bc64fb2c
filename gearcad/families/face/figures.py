"""The figures of face gears and their pair."""

from dataclasses import replace

from gearcad.figures import gears, meshes
from gearcad.figures.declaration import Catalogue, Figure

# fmt: off
GEAR = Catalogue(
    gears.TEETH, *(each for each in gears.TOOTH if each.name != "hand"), gears.FACE_WIDTH, gears.REFERENCE_DIAMETER,
    gears.MEAN_DIAMETER,
    Figure("inner_diameter", "mm", "Gear data", "Of a face gear's teeth.", key=60),
    Figure("outer_diameter", "mm", "Gear data", "Of a face gear's teeth.", key=70),
    Figure("undercut_diameter", "mm", "Gear data",
           "Inside it a face gear's flank is undercut, or ends: the one that faces counter-clockwise, then the other.",
           list[float]),
    Figure("pointed_diameter", "mm", "Gear data", "Outside it the two flanks meet below the tips.", float | None),
    Figure("inner_pressure_angle", "°", "Gear data", "Under the pinion's axis, at the inner end of the teeth."),
    Figure("outer_pressure_angle", "°", "Gear data", "Under the pinion's axis, at the outer end of the teeth."),
    *gears.HEIGHTS, gears.MEAN_THICKNESS, gears.MOUNTING_DISTANCE, gears.CUTTER, *gears.PINION_CUTTER, gears.MATE_TEETH,
    replace(meshes.OFFSET, group="Mate", key=0),
    *gears.BORE, *gears.HOLE_CIRCLE, *gears.SECTOR, gears.CHAMFER, *gears.MEASUREMENTS,
)
PAIR = Catalogue(
    *meshes.FIT, meshes.SHAFT_ANGLE, meshes.OFFSET, *(each for each in meshes.MESH if each.name != "overlap_ratio"),
    meshes.MOUNTING_DISTANCE, meshes.TIP_CLEARANCE, *meshes.PLAY,
)
# fmt: on
