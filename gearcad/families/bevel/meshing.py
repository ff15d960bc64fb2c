"""Two bevel gears in mesh, with a common apex."""

from dataclasses import dataclass
from math import isclose, pi

from gearcad.errors import GearError, refusal
from gearcad.families.bevel import formulas
from gearcad.families.bevel.geometry import BevelGeometry
from gearcad.families.bevel.teeth import BevelTeeth
from gearcad.meshing.engagement import Engagement, space_toward_minus_x, tilt
from gearcad.numerics import turn
from gearcad.precision import SAME
from gearcad.trouble import more


@dataclass(frozen=True, eq=False, kw_only=True)
class BevelMesh(Engagement):
    gears: tuple[BevelGeometry, BevelGeometry]
    contact_ratio: float
    overlap_ratio: float


def engage(pinion: BevelGeometry, wheel: BevelGeometry) -> BevelMesh:
    one, other = pinion.teeth, wheel.teeth
    _check_mates(one, other)
    # Each tip is in contact only as far as its mate has a flank.
    path = sum(
        min(
            formulas.recess_path(tips.heights.addendum, tips.diameter, tips.cone, tips.pressure_angle),
            mate.approach_reach,
        )
        for tips, mate in ((one, wheel), (other, pinion))
    )
    if path <= 0:
        raise refusal("The working flanks of these gears never touch.", more("teeth"), more("pressure_angle"))
    to_apex, from_apex = turn(0.0, pinion.faces.apex), turn(0.0, -wheel.faces.apex)
    return BevelMesh(
        placement=to_apex @ tilt(1, -one.shaft_angle) @ from_apex @ space_toward_minus_x(other.count),
        speed=-one.count / other.count,
        circumference=pi * other.count * one.module,
        backlash=pi * one.module - one.thickness - other.thickness,
        gears=(pinion, wheel),
        contact_ratio=formulas.contact_ratio(path, one.module, one.pressure_angle),
        overlap_ratio=formulas.overlap_ratio(one.distance, min(one.width, other.width), one.spiral_angle, one.module),
    )


def _check_mates(one: BevelTeeth, other: BevelTeeth) -> None:
    if (one.count, one.mate_count) != (other.mate_count, other.count):
        raise GearError("Bevel gears mesh only as a pair. Set the mate_teeth of each to the teeth of the other.")
    for (name, size), mate_size in zip(_shared(one).items(), _shared(other).values(), strict=True):
        if not isclose(size, mate_size, rel_tol=SAME):
            raise GearError(f"These bevel gears differ in {name}. Make them equal.")
    if one.arc and other.arc and one.arc.hand == other.arc.hand:
        raise GearError("Curved bevel teeth need opposite hands. Change the hand of one.")


def _shared(teeth: BevelTeeth) -> dict[str, float]:
    """What mates must have alike, by the names that users know. The width places the arc of curved teeth."""
    return {
        "module": teeth.module,
        "shaft_angle": teeth.shaft_angle,
        "pressure_angle": teeth.normal_pressure_angle,
        "spiral_angle": teeth.spiral_angle,
        "cone_distance": teeth.distance,
        "cutter_diameter": teeth.arc.radius if teeth.arc else 0.0,
        "face_width": teeth.width if teeth.arc else 0.0,
    }
