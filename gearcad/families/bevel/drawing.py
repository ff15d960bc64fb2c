"""How a bevel gear is drawn."""

from dataclasses import replace
from math import cos, degrees, pi, sin, tan

from gearcad.families.bevel.geometry import BevelGeometry
from gearcad.formats.drawing import plan
from gearcad.shape.model import Teeth


def of_gear(gear: BevelGeometry) -> plan.Drawing:
    teeth, apex, radius = gear.teeth, gear.faces.apex, gear.teeth.diameter / 2
    unchamfered = replace(gear, teeth=replace(teeth, chamfer=0.0)).shape().loop[0]
    assert isinstance(unchamfered, Teeth)
    heel = plan.pitch_points(unchamfered)
    pitch_circle = complex(apex - radius / tan(teeth.cone), radius)

    def lengths(whole: plan.Span) -> list[plan.Span]:
        """From the back: to the crown, the front and the apex."""
        return [
            (whole[0], z) for z in sorted({round(float(z), 6) for z in (apex - teeth.apex_to_crown, whole[1], apex)})
        ]

    pitch, tip, root = (plan.figure(degrees(angle)) for angle in (teeth.cone, teeth.tip_angle, teeth.root_angle))
    views = plan.TurnedViews(
        end_view=plan.ends_of(gear),
        reference_diameter=teeth.diameter,
        tip_diameter=teeth.outside_diameter if teeth.chamfer else teeth.tip_diameter,
        pitch_line=(complex(apex, 0.0), pitch_circle),
        lengths=lengths,
        notes=(f"Pitch cone {pitch}°, tip cone {tip}°, root cone {root}°", *plan.chamfer_note(teeth.chamfer)),
    )
    angles, radii = plan.polar(heel)
    height = (radii - radius) * cos(teeth.cone) + (heel[:, 2] - pitch_circle.real) * sin(teeth.cone)
    ends = teeth.heights.addendum, -teeth.heights.dedendum
    levels = [
        plan.Level("tip_diameter", teeth.tip_diameter, ends[0]),
        plan.Level("reference_diameter", teeth.diameter, 0.0, "chain"),
        plan.Level("root_diameter", teeth.root_diameter, ends[1]),
    ]
    curvature = cos(teeth.cone) / radius
    return plan.Drawing(
        views, plan.ToothForm("on the back cone", radius * angles, height, pi * gear.module, curvature, *ends, levels)
    )
