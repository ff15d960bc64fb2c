"""The inputs of face gears and their pair."""

from typing import Annotated

from gearcad import limits
from gearcad.inputs import fields
from gearcad.inputs.groups import Bored, Fitted, Holed, Profiled, Proportioned, Sectored, Shared
from gearcad.inputs.model import Each, Input

# fmt: off
_InnerDiameter = Annotated[float | None, fields.diameter(
    "Size", "Inner diameter of a face gear's teeth.", "where undercut ends")]
_OuterDiameter = Annotated[float | None, fields.diameter(
    "Size", "Outer diameter of a face gear's teeth.", "where the tips grow thin")]
_FaceWidth = Annotated[float | None, fields.size(
    "Size", "Radial length of a face gear's teeth.", "from undercut to thin tips", "-b", brief="Length of the teeth.")]
_PairWidth = Annotated[float | None, fields.size(
    "Size", "Length of the teeth of a face gear and its pinion.", "the sound ring; the pinion's is a module more", "-b",
    brief="Length of the teeth.")]
_CutterTeeth = Annotated[int | None, Input(
    "count", "Cutter", "Teeth of a face gear's cutter; a few more than the pinion's keep the contact off the edges.",
    4, limits.MAX_TEETH, automatic="the pinion's")]
_PinionShift = Annotated[float, Input(
    "number", "Cutter", "Profile shift of a face gear's pinion, and so of its cutter.", -2, 2)]
_MountingDistance = Annotated[float | None, fields.size(
    "Body", "From the pinion's axis to the face on which the face gear stands.",
    "3 modules under the roots, and the hub")]
# fmt: on


class Ringed(Profiled):
    """What belongs to the face gear alone, and so has one value in a pair."""

    offset: fields.Offset = 0.0
    inner_diameter: _InnerDiameter = None
    outer_diameter: _OuterDiameter = None
    cutter_teeth: _CutterTeeth = None
    mounting_distance: _MountingDistance = None


class PairInputs(Ringed, Shared):
    """What a pair reads itself."""

    face_width: Each[_PairWidth] = None


class FaceInputs(Ringed, Proportioned, Bored, Holed, Sectored, Fitted):
    teeth: fields.Teeth
    mate_teeth: fields.MateTeeth
    face_width: _FaceWidth = None
    cutter_profile_shift: _PinionShift = 0.0
    backlash: fields.Backlash = 0.0
    chamfer: fields.Chamfer = 0.0
