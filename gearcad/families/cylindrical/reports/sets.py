"""The figures and warnings of the sets of cylindrical gears. `tolerance` is that of the centre distance, if given."""

from collections.abc import Iterable

from gearcad.families.cylindrical.geometry.rack import RackGeometry
from gearcad.families.cylindrical.mesh_figures import COMMON_TO_PLANETARY_MESHES
from gearcad.families.cylindrical.meshing.crossed import CrossedMesh
from gearcad.families.cylindrical.meshing.parallel import ParallelMesh
from gearcad.families.cylindrical.meshing.planetary import Planetary
from gearcad.families.cylindrical.reports.backlash_limits import add_backlash_limits, add_mounting_tolerances
from gearcad.families.cylindrical.reports.mesh import describe
from gearcad.record import Report


def describe_pair(mesh: ParallelMesh | CrossedMesh, tolerance: float | None) -> Report:
    report = describe(mesh)
    if isinstance(mesh, ParallelMesh):
        tolerance = add_mounting_tolerances(report, mesh, tolerance)
    add_backlash_limits(report, mesh, tolerance)
    if isinstance(rack := mesh.mate, RackGeometry):
        report.dimensions |= {"rack_addendum": rack.flanks.wall.tip, "transverse_pitch": rack.step}
    return report


def describe_planetary(geometry: Planetary, tolerance: float | None) -> Report:
    report, (sun, _, ring) = Report(), (gear.teeth for gear in geometry.gears)
    meshes = {"sun": describe_pair(geometry.sun_mesh, tolerance), "ring": describe_pair(geometry.ring_mesh, tolerance)}
    outer, inner = (mesh.dimensions for mesh in meshes.values())
    report.dimensions |= {
        "planets": geometry.planets,
        "center_distance": outer["center_distance"],
        "ratio": 1 + ring / sun,
        "ratio_ring_held": 1 + ring / sun,
        "ratio_sun_held": 1 + sun / ring,
        "ratio_carrier_held": -ring / sun,
        "planet_gap": geometry.planet_gap,
        "working_pressure_angle": outer["working_pressure_angle"],
        **{name: min(outer[name], inner[name]) for name in ("contact_ratio", "overlap_ratio", "backlash")},
    }
    for member, mesh in meshes.items():
        own = {name: value for name, value in mesh.dimensions.items() if name not in COMMON_TO_PLANETARY_MESHES}
        report.dimensions |= {f"{member}_{name}": value for name, value in own.items()}
        report.inspection |= {f"{member}_{name}": value for name, value in mesh.inspection.items()}
        report.pass_on(mesh.warnings, f"{member} and planet")
    return report


def describe_shortening(members: Iterable[str], cuts: Iterable[float | None]) -> Report:
    report = Report()
    for member, cut in zip(members, cuts, strict=True):
        if cut is not None:
            message = f"The tips are {cut:.3g} mm shorter than standard, or they would collide."
            report.warn("tips_shortened", f"{member}: {message}")
    return report
