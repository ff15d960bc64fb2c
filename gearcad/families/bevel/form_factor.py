"""The form factor of bevel gears."""

from dataclasses import replace
from math import cos, pi

from gearcad.cutting.rack_tool import RackTool
from gearcad.families.bevel.geometry import BevelGeometry
from gearcad.geometry import wall
from gearcad.rating.form_factor import flat, of_wall, round_

_AS_RACK = 1e5  # teeth of a back cone's gear from which it is taken as a rack


def form_factor(gear: BevelGeometry) -> float:
    """YF, on the back cone at the outer end (KHK eq. 10.35), which for a crown wheel is a rack."""
    teeth, heights, squeeze = gear.teeth, gear.teeth.heights, cos(gear.teeth.spiral_angle)
    module, alpha, virtual = gear.module * squeeze, teeth.normal_pressure_angle, teeth.virtual_count
    count = virtual / squeeze**3 if virtual and virtual < _AS_RACK else None
    radius = count and count * module / 2
    half = (pi * gear.module - teeth.thickness) * squeeze / 2
    tool = RackTool(half, heights.dedendum, heights.addendum + 3 * gear.module, alpha, 0.0, 0.0, radius)
    tool = replace(tool, tip_radius=min(gear.cutter_tip_radius, max(tool.largest_tip_radius, 0.0)))
    scale = wall.Scale(module, pi / count if count else pi * module / 2, radius or 1.0)
    side = wall.cut(tool, (radius or 0.0) + heights.addendum, scale)
    return of_wall(side, (round_ if count else flat)(scale.half_pitch), module, alpha)
