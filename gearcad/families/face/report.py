"""The figures and warnings of a face gear, and of its mesh with a pinion."""

from math import cos, degrees, pi, sqrt

import numpy as np

from gearcad import limits
from gearcad.errors import at_least, at_most
from gearcad.families.face.geometry import FaceGeometry
from gearcad.families.face.meshing import FaceMesh, crossed_by_pinion
from gearcad.precision import ROUNDING
from gearcad.record import Report
from gearcad.reporting.body import add_body
from gearcad.reporting.inspection import add_chord, gear_report
from gearcad.reporting.teeth import RUNS_IN
from gearcad.trouble import LAST, less, more, without


def describe_gear(gear: FaceGeometry) -> Report:
    report, shaping, module = gear_report(), gear.shaping, gear.module
    wanted, alpha, middle = shaping.wanted, shaping.pressure_angle, (gear.inner + gear.outer) / 2
    undercut, pointed = [2 * shaping.undercut_radius(side) for side in (-1, 1)], shaping.radius_of_tips(0.0)
    ends = np.minimum(shaping.radius * cos(alpha) / np.array(crossed_by_pinion(gear)), 1.0)
    tips = max(round(float(shaping.tip_thickness(gear.outer)), 6), 0.0)
    report.dimensions |= {
        "teeth": shaping.count,
        "mate_teeth": gear.mate_count,
        "module": module,
        "pressure_angle": degrees(alpha),
        "normal_pressure_angle": degrees(alpha),
        "inner_pressure_angle": degrees(np.arccos(ends[0])),
        "outer_pressure_angle": degrees(np.arccos(ends[1])),
        "offset": shaping.offset,
        "face_width": gear.outer - gear.inner,
        "reference_diameter": 2 * shaping.radius,
        "mean_diameter": 2 * middle,
        "inner_diameter": 2 * gear.inner,
        "outer_diameter": 2 * gear.outer,
        "undercut_diameter": undercut,
        "pointed_diameter": pointed and round(2 * pointed, 5),
        "addendum": wanted.addendum,
        "dedendum": wanted.dedendum,
        "tooth_depth": wanted.addendum + wanted.dedendum,
        "tip_height": gear.pitch_height + wanted.addendum,
        "pitch_height": gear.pitch_height,
        "root_height": gear.pitch_height - wanted.dedendum,
        "mounting_distance": gear.mounting_distance,
        "mean_thickness": round(middle * float(gear.teeth.thickness(np.zeros(()), np.asarray(-middle))), 6),
        "tip_thickness": tips,
        "backlash": -shaping.involute.thinning + 0.0,
        "cutter": "pinion cutter",
        "cutter_teeth": shaping.involute.count,
        "cutter_profile_shift": shaping.involute.shift / module,
        "cutter_tip_radius": shaping.tool.tip_radius,
    }
    if gear.chamfer:
        report.dimensions["chamfer"] = gear.chamfer
    across = report.dimensions["mean_thickness"] * sqrt(1 - (shaping.offset / middle) ** 2)
    add_chord(report, across, 0.0, float(gear.teeth.top(np.asarray(-middle))))
    _warn_of_limits(report, gear, max(undercut), pointed, tips)
    add_body(report, gear.body, module)
    return report


def _warn_of_limits(report: Report, gear: FaceGeometry, undercut: float, pointed: float | None, tips: float) -> None:
    narrower = less("face_width", member=LAST)
    if 2 * gear.inner < undercut * (1 - ROUNDING):
        cause = f"The cutter undercuts the teeth inside a diameter of {at_least(undercut)} mm."
        report.warn("undercut", cause, more("inner_diameter", undercut), narrower, more("outer_diameter"))
    if tips < limits.THIN_TIP * gear.module:
        where = f"outside a diameter of {at_most(2 * pointed)} mm" if pointed else "all along"
        cause = (
            f"The tips are only {tips:.3g} mm thick at the outer end." if tips else f"The teeth are pointed {where}."
        )
        report.warn("thin_tip" if tips else "pointed_edges", cause, less("outer_diameter"), narrower, less("addendum"))
    if abs(offset := gear.shaping.offset) > (most := gear.shaping.radius / 2):
        cause = f"The offset is over the {most:g} mm, a quarter of the reference diameter, that is advised."
        report.warn("large_offset", cause, less("offset", most) if offset > 0 else more("offset", -most))


def describe_mesh(mesh: FaceMesh) -> Report:
    report, pinion, wheel, play = Report(), mesh.pinion, mesh.wheel, mesh.backlash
    shaping, clearances = wheel.shaping, list(mesh.clearances or ())[::-1]
    report.dimensions |= {
        "shaft_angle": 90.0,
        "offset": shaping.offset,
        "ratio": 1 / mesh.speed,
        "mounting_distance": [mesh.middle + pinion.face.width / 2, wheel.mounting_distance],
        "working_pressure_angle": degrees(shaping.pressure_angle),
        "contact_ratio": mesh.contact_ratio,
        "tip_clearance": clearances,
        "backlash": play,
        "normal_backlash": play * cos(shaping.pressure_angle),
        "angular_backlash": [360 * play / (pi * wheel.module * count) for count in (pinion.teeth, shaping.count)],
    }
    if min(clearances) < 0 or mesh.excess_metal() > RUNS_IN * wheel.module:
        leads = without("dedendum"), without("tip_diameter"), without("root_radius"), less("addendum"), more("backlash")
        report.warn("interference", "The teeth are too thick, or the tips of one part meet the other's roots.", *leads)
    if mesh.contact_ratio < 1:
        cause = f"The contact ratio is {mesh.contact_ratio:.2f}, under 1, so the gears run unevenly."
        if mesh.is_localised:
            cause += " The larger cutter keeps the contact near the reference diameter, where it leaves these teeth."
        leads = (
            without("cutter_teeth"),
            without("inner_diameter"),
            without("face_width"),
            more("teeth"),
            more("addendum"),
        )
        report.warn("low_contact_ratio", cause, *leads)
    return report
