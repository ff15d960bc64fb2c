"""The figures and warnings of a hypoid gear, and of a mesh of two."""

from math import cos, degrees, pi, sin

import numpy as np

from gearcad import limits
from gearcad.cutting.space import BOTH_SIDES
from gearcad.families.bevel.hypoid import cones as iso
from gearcad.families.bevel.hypoid.design import PINION, WHEEL
from gearcad.families.bevel.hypoid.geometry import HypoidGeometry
from gearcad.families.bevel.hypoid.meshing import HypoidMesh
from gearcad.families.bevel.report import add_faces, meets_fillet
from gearcad.geometry.hands import hand_name
from gearcad.record import Report
from gearcad.reporting.body import add_body
from gearcad.reporting.inspection import add_chord, gear_report
from gearcad.trouble import less, more, without

_OWN_FORM = (
    "These hypoid gears mesh exactly with each other. They model no machine's settings, so replace both, never one."
)


def describe_gear(gear: HypoidGeometry) -> Report:
    report, design, member, teeth, ends = gear_report(), gear.design, gear.member, gear.teeth, gear.cones
    cones, (drive, coast) = design.cones, design.flank_angles
    cone, spiral = cones.angles[member], cones.spirals[member]
    stations, addendum = teeth.across(9), design.addendum_at(member, ends.distance)
    mean, top = np.asarray(-cones.distances[member]), teeth.top(stations)
    # Square to the teeth.
    tips = np.maximum(teeth.thickness(top, stations) * teeth.chart.corner(top, stations)[0] * cos(spiral), 0.0).round(6)
    largest = gear.outside_diameter
    report.dimensions |= {
        "teeth": teeth.count,
        "mate_teeth": cones.teeth[1 - member],
        "module": gear.module,
        "mean_normal_module": design.normal_module,
        "offset": design.offset,
        "hand": hand_name(gear.hand),
        "spiral_angle": degrees(spiral),
        "pressure_angle": degrees(design.pressure_angle),
        "normal_pressure_angle": degrees(design.pressure_angle),
        "drive_pressure_angle": degrees(drive),
        "coast_pressure_angle": degrees(coast),
        "profile_shift": (-design.shift if member else design.shift) + 0.0,
        "face_width": ends.distance - ends.inner_distance,
        "reference_diameter": 2 * ends.distance * sin(cone),
        "mean_diameter": 2 * cones.radii[member],
        "tip_diameter": ends.tip_diameter if gear.chamfer else round(largest, 6),
        "root_diameter": ends.root_diameter,
        "cone_distance": ends.distance,
        "mean_cone_distance": cones.distances[member],
        "cone_angle": degrees(cone),
        "tip_angle": degrees(design.tip_angle(member)),
        "root_angle": degrees(design.root_angle(member)),
        "addendum": addendum,
        "dedendum": ends.dedendum,
        "tooth_depth": addendum + ends.dedendum,
        "mean_addendum": design.addenda[member],
        "mean_dedendum": design.dedenda[member],
        "mean_thickness": round(cones.radii[member] * float(teeth.thickness(np.zeros(()), mean)) * cos(spiral), 6),
        "tip_thickness": float(tips.min()),
        "apex_beyond_crossing": ends.beyond,
        "mounting_distance": gear.mounting_distance,
        "backlash": gear.backlash,
        "cutter": "face mill" if member else "generating wheel",
        "cutter_diameter": 2 * design.trace.radius,
        "cutter_tip_radius": gear.tool.round,
    }
    if member == WHEEL:
        inner, outer = np.degrees(np.arcsin(design.trace.sine(np.array(design.wheel_ends)))).tolist()
        report.dimensions |= {"inner_spiral_angle": inner, "outer_spiral_angle": outer}
    if gear.crowning:
        report.dimensions["crowning"] = gear.crowning
    if gear.chamfer:
        report.dimensions |= {"chamfer": gear.chamfer, "chamfered_tip_diameter": round(largest, 6)}
    if member == PINION and teeth.is_undercut(stations[:, None], BOTH_SIDES).any():
        stronger = more("profile_shift"), more("pressure_angle"), less("face_width"), more("teeth")
        report.warn("undercut", "The wheel undercuts the pinion's teeth.", *stronger)
    if tips.min() < limits.THIN_TIP * design.normal_module:
        cause = (
            f"The tips are only {tips.min():.3g} mm thick at one end."
            if tips.min()
            else "The teeth are pointed at one end."
        )
        leads = less("profile_shift"), less("addendum"), less("face_width"), less("pressure_angle"), less("backlash")
        report.warn("thin_tip" if tips.min() else "pointed_edges", cause, *leads)
    curvature = cos(cone) * cos(spiral) ** 2 / cones.radii[member]
    add_chord(report, report.dimensions["mean_thickness"], curvature, design.addenda[member])
    add_body(report, gear.body, gear.module)
    add_faces(report, gear.faces)
    report.note("own_form", _OWN_FORM)
    return report


def describe_mesh(mesh: HypoidMesh) -> Report:
    report, design, play = Report(), mesh.pinion.design, mesh.backlash
    cones, gears, (section, total) = design.cones, (mesh.pinion, mesh.wheel), mesh.contact_ratios
    turned = 2 * pi * play / mesh.circumference
    across = cones.radii[WHEEL] * cos(cones.spirals[WHEEL]) * sum(map(cos, design.flank_angles)) / 2
    report.dimensions |= {
        "shaft_angle": 90.0,
        "offset": design.offset,
        "ratio": 1 / abs(mesh.speed),
        "offset_angle": degrees(cones.skew),
        "limit_pressure_angle": degrees(iso.limit_pressure_angle(cones)),
        "mounting_distance": [gear.mounting_distance for gear in gears],
        "working_pressure_angle": degrees(design.pressure_angle),
        "contact_ratio": section,
        "overlap_ratio": round(total - section, 2),
        "total_contact_ratio": total,
        "tip_clearance": list(design.tip_clearances),
        "backlash": play,
        "normal_backlash": turned * across,
        "angular_backlash": [degrees(turned / abs(mesh.speed)), degrees(turned)],
    }
    alpha, module = min(design.flank_angles), design.normal_module
    if any(
        meets_fillet(gear.tool.round, alpha, gap, module)
        for gear, gap in zip(gears[::-1], design.tip_clearances, strict=True)
    ):
        report.warn(
            "interference",
            "The tips of one part reach the other's root fillet.",
            without("root_radius"),
            more("dedendum"),
        )
    if total < 1:
        cause = f"The contact ratio is {total:.2f}, under 1, so the gears run unevenly."
        report.warn("low_contact_ratio", cause, more("face_width"), more("addendum"), more("spiral_angle"))
    report.note("own_form", _OWN_FORM)
    return report
