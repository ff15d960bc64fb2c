"""How a globoid worm and its wheel are drawn."""

from dataclasses import replace

import numpy as np

from gearcad.families.worm.globoid.geometry import WheelGeometry, WormGeometry
from gearcad.formats.drawing import plan


def _levels(radius: float, addendum: float, dedendum: float) -> list[plan.Level]:
    return [
        plan.Level("throat_diameter", 2 * (radius + addendum), addendum),
        plan.Level("reference_diameter", 2 * radius, 0.0, "chain"),
        plan.Level("root_diameter", 2 * (radius - dedendum), -dedendum),
    ]


def of_worm(worm: WormGeometry) -> plan.Drawing:
    section, sizes, teeth, thread = worm.section(), worm.sizes, worm.teeth, worm.thread
    views = plan.cylinder_views(section, thread.radius, float(teeth.blank(np.asarray(teeth.knee))), teeth.width)
    throat = tuple(complex(teeth.width / 2 + way * worm.module, thread.radius) for way in (-1, 1))
    notes = f"The tips follow R{plan.figure(teeth.throat_radius)}", *plan.chamfer_note(teeth.chamfer)
    views = replace(
        views,
        pitch_line=(throat[0], throat[1]),
        diameters=(2 * teeth.throat,),
        tip_circle=True,
        hatched_teeth=True,
        notes=notes,
    )
    angles, radii = plan.polar(plan.pitch_points(section.teeth))
    heights, levels = (sizes.addendum, -sizes.dedendum), _levels(thread.radius, sizes.addendum, sizes.dedendum)
    along, curvature = angles * thread.screw, -1 / sizes.radius
    return plan.Drawing(
        views,
        plan.ToothForm("in the throat", along, radii - thread.radius, thread.axial_pitch, curvature, *heights, levels),
    )


def of_wheel(wheel: WheelGeometry) -> plan.Drawing:
    section, sizes, teeth = wheel.section(), wheel.sizes, wheel.teeth
    views = plan.cylinder_views(section, sizes.radius, teeth.largest_radius, teeth.width)
    views = replace(views, diameters=(2 * teeth.throat,), tip_circle=True, notes=plan.chamfer_note(teeth.chamfer))
    levels = _levels(sizes.radius, sizes.addendum, sizes.dedendum)
    return plan.Drawing(views, plan.form_at(teeth, 0.0, "at mid-face", levels, sizes.radius))
