"""The inputs of globoid worms, their wheels and their pair."""

from typing import Annotated

from gearcad import limits
from gearcad.families.worm.inputs import Operated, Shafted
from gearcad.inputs import fields
from gearcad.inputs.groups import Bored, Fitted, Sectored, Shared, Sized, Webbed
from gearcad.inputs.model import Input

# fmt: off
_CenterDistance = Annotated[float | None, fields.size(
    "Size", "Between a globoid worm's axis and its wheel's; in place of the module or the worm's diameter.",
    "from the diameters", brief="Distance between the axes.")]
_WormDiameter = Annotated[float | None, fields.diameter(
    "Size", "Reference diameter of a globoid worm, in its throat.", "from the centre distance")]
_Length = Annotated[float | None, fields.size(
    "Size", "Threaded length of a globoid worm, and of its hob.", "a little under the base diameter")]
_FaceWidth = Annotated[float | None, fields.size(
    "Size", "Width of a globoid wheel.", "0.6 of the worm's root diameter, or less", "-b", brief="Width of the wheel.")]
_Addendum = Annotated[float | None, Input(
    "number", "Teeth", "Of a globoid drive, in modules.", 0.1, 5, automatic="0.225 of the normal pitch")]
_Dedendum = Annotated[float | None, Input(
    "number", "Teeth", "Of a globoid drive, in modules.", 0.1, 5, automatic="0.275 of the normal pitch")]
_RootRadius = Annotated[float | None, Input(
    "number", "Teeth", "Radius of the rounds in a globoid drive's roots, in modules.", 0, 2,
    automatic="what fits the clearance")]
_EntryRelief = Annotated[float | None, Input(
    "length", "Modifications", "Taken from a globoid worm's flanks at both ends, normal to them.", 0, limits.MAX_LENGTH,
    automatic="0.4 modules times the sine of the lead angle")]
# fmt: on


class Wrapped(Sized):
    """The thread that a worm, its wheel and their pair all start from."""

    starts: fields.Starts = 1
    hand: fields.Hand = "right"
    center_distance: _CenterDistance = None
    worm_diameter: _WormDiameter = None
    diameter_factor: fields.DiameterFactor = None
    lead_angle: fields.LeadAngle = None
    length: _Length = None
    pressure_angle: fields.PressureAngle = None
    addendum: _Addendum = None
    dedendum: _Dedendum = None
    root_radius: _RootRadius = None
    backlash: fields.Backlash = 0.0


class Relieved(Shafted):
    """What belongs to the worm alone, and so has one value in a pair."""

    entry_relief: _EntryRelief = None


class Rimmed(Sectored):
    """What belongs to the wheel alone."""

    teeth: fields.Teeth
    face_width: _FaceWidth = None
    tip_diameter: fields.WheelTipDiameter = None


class WormInputs(Wrapped, Relieved, Bored, Fitted):
    mate_teeth: fields.MateTeeth
    chamfer: fields.Chamfer = 0.0


class WheelInputs(Wrapped, Rimmed, Webbed, Fitted):
    chamfer: fields.Chamfer = 0.0


class PairInputs(Wrapped, Relieved, Rimmed, Operated, Shared):
    """What a pair reads itself."""
