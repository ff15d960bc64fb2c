"""The figures and warnings of a worm's mesh with its wheel, and of the pair in operation."""

from math import degrees

from gearcad.families.worm import formulas
from gearcad.families.worm.inputs import PairInputs
from gearcad.families.worm.meshing import WormMesh, excess_metal
from gearcad.families.worm.report import add_crowned_worm
from gearcad.precision import TOUCH
from gearcad.record import Report
from gearcad.reporting.tolerances import within_table
from gearcad.standards.friction import worm_friction
from gearcad.trouble import less, more, without

_USUAL_SPEED = 1500.0
_RUNS_IN = 0.005  # modules of excess metal that pass without a warning: the default tolerance of a mesh


def describe_mesh(mesh: WormMesh) -> Report:
    report, worm, wheel, thread, play = Report(), mesh.worm, mesh.wheel, mesh.worm.thread, mesh.backlash
    distance, hob_tip = wheel.hobbing.center_distance, wheel.hobbing.plain_hob.tip
    clearances = [distance - worm.tip - wheel.root, distance - wheel.teeth.throat - worm.root]
    report.dimensions |= {
        "center_distance": distance,
        "shaft_angle": 90.0,
        "ratio": wheel.count / thread.starts,
        "lead_angle": degrees(thread.lead_angle),
        "working_pressure_angle": degrees(thread.axial_pressure_angle),
        "contact_ratio": mesh.contact_ratio,
        "overlap_ratio": None,
        "tip_clearance": clearances,
        "backlash": play,
        "circumferential_backlash": [formulas.worm_backlash(play, thread), play],
        "normal_backlash": formulas.normal_backlash(play, thread),
        "radial_backlash": formulas.radial_backlash(play, thread),
        "angular_backlash": [degrees(play / thread.screw), degrees(play / wheel.radius)],
    }
    rounds = [hob_tip.top - hob_tip.floor, worm.fillet.top - worm.root]
    if any(height > clearance + TOUCH * worm.module for height, clearance in zip(rounds, clearances, strict=True)):
        leads = (
            without("tip_diameter"),
            without("throat_diameter"),
            less("addendum"),
            more("dedendum"),
            without("root_radius"),
        )
        report.warn("interference", "The tips of one part reach the other's root fillet.", *leads)
    if (excess := excess_metal(wheel)) > play / 2 + _RUNS_IN * worm.module:
        cures = less("crowning"), less("hob_diameter"), more("backlash", 2 * excess)
        report.warn(
            "interference", f"At this lead angle the oversize hob leaves {excess:.3g} mm in the worm's way.", *cures
        )
    if mesh.contact_ratio < 1:
        leads = more("addendum"), more("profile_shift"), less("profile_shift"), less("pressure_angle"), more("teeth")
        report.warn("low_contact_ratio", "The contact ratio in the middle of the wheel is under 1.", *leads)
    return report


def describe_operation(inputs: PairInputs, mesh: WormMesh) -> Report:
    report, thread, speed, friction = Report(), mesh.worm.thread, inputs.speed or _USUAL_SPEED, inputs.friction
    if inputs.crowning:
        add_crowned_worm(report, inputs, thread)
    sliding = formulas.sliding_speed(thread, speed)
    report.dimensions |= {"speed_rpm": speed, "sliding_speed_m_s": sliding}
    report.dimensions |= dict.fromkeys(("friction", "efficiency", "reverse_efficiency", "self_locking"))
    with within_table(report):
        friction = worm_friction(sliding) if friction is None else friction
    if friction is None:
        return report
    forward, reverse = formulas.efficiencies(thread, friction)
    locks = thread.lead_angle <= formulas.friction_angle(thread, friction)
    source = "as given" if inputs.friction is not None else f"for mineral oil at {sliding:.3g} m/s"
    report.dimensions |= {
        "friction": friction,
        "efficiency": forward,
        "reverse_efficiency": reverse,
        "self_locking": locks,
        "self_locking_note": (
            f"The wheel {'should not' if locks else 'can'} drive the worm, assuming friction {friction:.3g} {source} "
            "and no bearing losses. "
            "This is no guarantee: oil, wear and vibration change friction, so hold a load with a brake."
        ),
    }
    return report
