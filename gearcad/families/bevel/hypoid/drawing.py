"""How a hypoid gear is drawn."""

from math import cos, degrees

from gearcad.families.bevel.hypoid.geometry import HypoidGeometry
from gearcad.formats.drawing import plan


def of_gear(gear: HypoidGeometry) -> plan.Drawing:
    design, member, teeth, ends = gear.design, gear.member, gear.teeth, gear.cones
    (near, front), (radius, heel) = (
        map(float, teeth.chart.corner(0.0, -at)) for at in (ends.inner_distance, ends.distance)
    )
    pitch, tip, root = (
        plan.figure(degrees(each)) for each in (ends.cone, design.tip_angle(member), design.root_angle(member))
    )
    back, offset = plan.figure(gear.mounting_distance), plan.figure(abs(design.offset))
    views = plan.TurnedViews(
        end_view=plan.ends_of(gear, with_tips=True),
        reference_diameter=2 * radius,
        tip_diameter=gear.outside_diameter,
        pitch_line=(complex(front, near), complex(heel, radius)),
        lengths=lambda whole: sorted([whole, (whole[0], gear.mounting_distance)]),
        notes=(
            f"Pitch cone {pitch}°, tip cone {tip}°, root cone {root}°",
            f"The mate's axis passes {back} from the back, offset {offset}",
            *plan.chamfer_note(gear.chamfer),
        ),
    )
    heights = design.addendum_at(member, ends.distance), -ends.dedendum
    levels = [
        plan.Level("tip_diameter", ends.tip_diameter, heights[0]),
        plan.Level("reference_diameter", 2 * radius, 0.0, "chain"),
        plan.Level("root_diameter", 2 * (radius + heights[1] * cos(ends.cone)), heights[1]),
    ]
    return plan.Drawing(views, plan.form_at(teeth, -ends.distance, "on the back cone", levels))
