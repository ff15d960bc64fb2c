"""Two helical gears in mesh on crossed axes."""

from dataclasses import dataclass
from math import asin, cos, pi, sin

from gearcad.families.cylindrical.geometry.gear import CylinderGeometry
from gearcad.families.cylindrical.meshing.sides import InvoluteMesh, MeshSide, Sides
from gearcad.families.cylindrical.meshing.working import crossed_angles, crossed_working_angle, working_helix
from gearcad.meshing.engagement import across
from gearcad.precision import NOISE

_NEARLY_FLANK = 0.04  # modules at the top of a root's round, where it has hardly left the flank


@dataclass(frozen=True, eq=False, kw_only=True)
class CrossedMesh(InvoluteMesh):
    wheel: CylinderGeometry
    normal_angle: float  # the working pressure angle
    helix_angles: tuple[float, float]  # on the working pitch cylinders; negative for a left hand
    normal_backlash: float


def crossed_sides(pinion: CylinderGeometry, wheel: CylinderGeometry) -> Sides:
    pair = pinion.nominal, wheel.nominal
    one, other = crossed_angles(pair, crossed_working_angle(pair))
    rolling = pair[0].base_radius / cos(one), pair[1].base_radius / cos(other)
    return MeshSide(pinion, rolling[0], one), MeshSide(wheel, rolling[1], other)


def overreach(side: MeshSide, mate: MeshSide) -> float:
    """By how much a gear's tip is too long for its mate's flank or root fillet."""
    gear, other = side.gear, mate.gear
    # Away from the point of contact, the tip's edge passes at full depth.
    round_height = other.flanks.tooling.tool.tip_radius * (1 - sin(other.pitch.normal_pressure_angle))
    lowest = other.flanks.wall.root + max(round_height - _NEARLY_FLANK * other.module, 0.0)
    in_fillet = gear.flanks.wall.tip + lowest - side.rolling - mate.rolling
    squeeze = cos(gear.pitch.base_helix_angle) / cos(other.pitch.base_helix_angle)
    return max(in_fillet, gear.flanks.high - side.level_at(mate.reach[0] * squeeze))


def crossed_mesh(pinion: CylinderGeometry, wheel: CylinderGeometry) -> CrossedMesh:
    first, second = crossed_sides(pinion, wheel)
    gears, distance = (pinion, wheel), first.rolling + second.rolling
    squeezes = [cos(gear.pitch.base_helix_angle) for gear in gears]
    normal_angle = asin(sin(first.angle) * squeezes[0])
    one, other = (gear.hand * working_helix(gear.nominal, normal_angle) for gear in gears)
    # The point of contact runs along the common normal, and so along both faces.
    on_face = min(gear.face.width / (2 * sin(gear.pitch.base_helix_angle) + NOISE) for gear in gears)
    path = sum(min(first.reach[i] / squeezes[0], second.reach[1 - i] / squeezes[1], on_face) for i in (0, 1))
    normal_backlash = first.thinning() * first.share + second.thinning() * second.share
    return CrossedMesh(
        placement=across(distance, -(one + other), (pinion.face.width, wheel.face.width), wheel.teeth),
        speed=-pinion.teeth / wheel.teeth,
        circumference=pi * second.diameter,
        backlash=normal_backlash / second.share,
        pinion=pinion,
        sides=(first, second),
        center_distance=distance,
        contact_ratio=path / (pinion.pitch.base_pitch * squeezes[0]),
        wheel=wheel,
        normal_angle=normal_angle,
        helix_angles=(one, other),
        normal_backlash=normal_backlash,
    )
