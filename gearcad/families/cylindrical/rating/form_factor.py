"""The form factor of cylindrical gears and racks."""

from dataclasses import replace
from math import cos, pi

from gearcad.cutting.envelope import Side
from gearcad.cutting.rack_tool import RackTool
from gearcad.families.cylindrical.geometry.gear import CylinderGeometry
from gearcad.families.cylindrical.geometry.rack import RackGeometry
from gearcad.families.cylindrical.geometry.tooling import set_pinion
from gearcad.geometry import wall
from gearcad.geometry.involute_teeth import InvoluteTeeth, Pitch
from gearcad.rating.form_factor import flat, of_wall, round_


def form_factor(gear: CylinderGeometry | RackGeometry) -> float:
    """YF. Helical teeth are taken as the spur gear that their cutter generates in the normal section."""
    pitch, side = gear.pitch, gear.flanks.wall
    if isinstance(gear, RackGeometry):
        plane = flat(gear.step / 2, cos(pitch.helix_angle))
    else:
        side, plane = _virtual_wall(gear) if pitch.helix_angle else side, round_(pi / gear.nominal.virtual_count)
    return of_wall(side, plane, pitch.normal_module, pitch.normal_pressure_angle)


def _virtual_wall(gear: CylinderGeometry) -> Side:
    pitch, tooling, real, count = gear.pitch, gear.flanks.tooling, gear.finished, gear.nominal.virtual_count
    module, tool = pitch.normal_module, tooling.tool
    radius = count * module / 2
    tip, scale = gear.flanks.high + real.side * (radius - real.radius), wall.Scale(module, pi / count, radius)
    if isinstance(tool, RackTool):
        grinder = tooling.grinder and replace(tooling.grinder, helix_angle=0.0, radius=radius)
        return wall.cut(replace(tool, helix_angle=0.0, radius=radius, ramp=None), tip, scale, grinder)
    straight = Pitch(module, module, pitch.normal_pressure_angle, 0.0)
    # The equivalent gears have fractional numbers of teeth, which the formulas take as they are.
    teeth = InvoluteTeeth(straight, count, real.side, real.shift, real.thinning * cos(pitch.helix_angle))  # type: ignore[arg-type]
    shift = tool.outside_radius - tool.reference_radius - tooling.pinion_addendum
    sharp = set_pinion(teeth, tool.teeth * count / gear.teeth, shift, tooling.pinion_addendum, "cutter")  # type: ignore[arg-type]
    return wall.cut(replace(sharp, tip_radius=min(tool.tip_radius, max(sharp.largest_tip_radius, 0.0))), tip, scale)
