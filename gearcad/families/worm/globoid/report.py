"""The figures and warnings of a globoid worm, its wheel and their mesh."""

from math import cos, degrees, sin

import numpy as np

from gearcad import limits
from gearcad.cutting.globoid import Blade
from gearcad.errors import at_most
from gearcad.families.worm.globoid.geometry import WheelGeometry, WormGeometry, ridge_width
from gearcad.families.worm.globoid.meshing import GloboidMesh
from gearcad.families.worm.mesh_report import mesh_figures
from gearcad.families.worm.report import warn_of_pointed_edges
from gearcad.geometry.hands import hand_name
from gearcad.precision import TOUCH
from gearcad.record import Report
from gearcad.reporting.body import add_body
from gearcad.reporting.inspection import add_chord, gear_report
from gearcad.reporting.teeth import RUNS_IN
from gearcad.trouble import less, more, without

_ONE_SOURCE = (
    "The default proportions of globoid drives come from one unverified source, which attributes them to AGMA 6135. "
    "This worm and wheel mesh with each other, and are not made to replace one part of another maker's pair."
)


def _shared(gear: WormGeometry | WheelGeometry, tool: Blade, tips: float) -> Report:
    """`tips` is their thickness in the throat."""
    report, sizes, thread = gear_report(), gear.sizes, gear.thread
    report.dimensions |= {
        "module": gear.module,
        "starts": thread.starts,
        "hand": hand_name(gear.teeth.hand),
        "center_distance": sizes.form.center_distance,
        "pressure_angle": degrees(thread.pressure_angle),
        "normal_pressure_angle": degrees(thread.pressure_angle),
        "lead_angle": degrees(thread.lead_angle),
        "diameter_factor": thread.diameter_factor,
        "tangent_diameter": 2 * sizes.base_radius,
        "length": sizes.form.length,
        "throat_diameter": 2 * gear.teeth.throat,
        "throat_radius": gear.teeth.throat_radius,
        "addendum": sizes.addendum,
        "dedendum": sizes.dedendum,
        "tooth_depth": sizes.addendum + sizes.dedendum,
        "tip_thickness": tips,
        "backlash": gear.backlash,
        "cutter_tip_radius": tool.round,
    }
    if gear.teeth.chamfer:
        report.dimensions["chamfer"] = gear.teeth.chamfer
    if tips < limits.THIN_TIP * gear.module:
        report.warn(
            "thin_tip",
            f"The tips are only {tips:.3g} mm thick.",
            less("addendum"),
            less("backlash"),
            less("pressure_angle"),
        )
    add_body(report, gear.body, gear.module)
    report.note("one_source", _ONE_SOURCE)
    return report


def describe_worm(worm: WormGeometry) -> Report:
    sizes, teeth, thread = worm.sizes, worm.teeth, worm.sizes.blade(True, -worm.backlash, worm.sizes.addendum)
    report = _shared(worm, teeth.space.blade, 2 * thread.land * thread.tip)
    report.dimensions |= {
        "mate_teeth": sizes.form.wheel_teeth,
        "reference_diameter": 2 * worm.thread.radius,
        "tip_diameter": 2 * float(teeth.blank(np.asarray(teeth.knee))),
        "root_diameter": 2 * (worm.thread.radius - sizes.dedendum),
        "transverse_thickness": 2 * thread.half * sizes.radius,
        "entry_relief": worm.entry_relief,
    }
    lead = worm.thread.lead_angle
    add_chord(
        report,
        2 * thread.half * sizes.radius * cos(lead),
        sin(lead) ** 2 / worm.thread.radius - cos(lead) ** 2 / sizes.radius,
        sizes.addendum,
    )
    if worm.entry_relief:
        report.dimensions["entry_relief_length"] = sizes.form.length / 2 - teeth.space.relief.start
    return report


def describe_wheel(wheel: WheelGeometry) -> Report:
    sizes, teeth, tooth = wheel.sizes, wheel.teeth, wheel.sizes.blade(False, -wheel.backlash, wheel.sizes.addendum)
    report = _shared(wheel, wheel.hob.blade, 2 * tooth.land * tooth.tip)
    report.dimensions |= {
        "teeth": teeth.count,
        "worm_diameter": 2 * wheel.thread.radius,
        "face_width": teeth.width,
        "reference_diameter": 2 * sizes.radius,
        "tip_diameter": 2 * teeth.largest_radius,
        "root_diameter": 2 * wheel.hob.blade.tip,
        "transverse_thickness": 2 * tooth.half * sizes.radius,
        "cutter": "globoid hob",
    }
    add_chord(report, 2 * tooth.half * sizes.radius, 1 / sizes.radius, sizes.addendum)
    if wheel.pointed_edges:
        warn_of_pointed_edges(report, teeth, less("face_width"))
    if 2 * teeth.end > (most := ridge_width(wheel.hob)):
        report.note(
            "cleared_roots",
            f"Beyond a width of {at_most(most)} mm a hob would leave a low ridge along each root. The model has none.",
        )
    return report


def describe_mesh(mesh: GloboidMesh) -> Report:
    sizes, module = mesh.worm.sizes, mesh.worm.module
    clearance = sizes.dedendum - sizes.addendum
    report = mesh_figures(mesh, sizes.form.center_distance, [clearance] * 2)
    if max(mesh.worm.teeth.space.blade.round_height, mesh.wheel.hob.blade.round_height) > clearance + TOUCH * module:
        report.warn(
            "interference",
            "The tips of one part reach the other's root fillet.",
            without("root_radius"),
            more("dedendum"),
        )
    if mesh.contact_ratio < 1:
        cause = f"The thread wraps only {mesh.contact_ratio:.2f} pitches of the wheel, so it runs unevenly."
        report.warn("low_contact_ratio", cause, more("length"), more("teeth"))
    if (hooking := mesh.hooking()) > RUNS_IN * module:
        cause = f"The worm may not go into its wheel: at some turns its ends catch on the teeth, by {hooking:.2g} mm."
        report.warn(
            "cannot_assemble",
            cause,
            less("length"),
            more("backlash", mesh.backlash + 2 * hooking),
            more("entry_relief"),
        )
    report.note("one_source", _ONE_SOURCE)
    return report
