"""The body of a bevel gear: its back cone, its front cone, and what is turned between them."""

from dataclasses import dataclass, replace
from math import sin, tan

from gearcad import limits
from gearcad.errors import fault
from gearcad.families.bevel.inputs import BevelInputs
from gearcad.families.bevel.teeth import BevelTeeth
from gearcad.geometry.body import Body
from gearcad.geometry.turning import Blank, turned_body
from gearcad.trouble import more

_FLATTEST = 1.5  # radians; the room under a flatter cone is taken as under this one, so that it stays finite
_LEAST_EDGE = 1e-3  # modules; a shorter cylinder behind the back cone is left out


@dataclass(frozen=True)
class Faces:
    """The back stands on z = 0, or on its hub."""

    apex: float  # the mounting distance
    back_radius: float
    front_radius: float
    front_height: float


def bevel_body(inputs: BevelInputs, teeth: BevelTeeth) -> tuple[Body, Faces]:
    module, (back_radius, back), (front_radius, front) = teeth.module, _back(teeth), _front(teeth)
    apex, hub = inputs.mounting_distance or back + inputs.hub_length, _hub_length(inputs, back, module)
    heel = teeth.on_end_cone(teeth.distance, teeth.heights.dedendum)[1]
    least = max(heel + 0.02 * module * sin(teeth.cone), front + limits.MIN_DEPTH * module) + hub
    if apex < least:
        raise fault(
            "mounting_distance", f"{apex:g} mm puts the back through the teeth.", more("mounting_distance", least)
        )
    edge = [(back_radius, hub), (back_radius, apex - back)]
    if apex - hub < back + _LEAST_EDGE * module:
        back_radius += (back - apex + hub) / tan(teeth.cone)
        edge = [(back_radius, hub)]
    blank = Blank(module, hub, apex - front, front_radius, hub_below=True, hub_radius=back_radius)
    body = turned_body(inputs, blank, hub)
    corners = ((front_radius, blank.top), *body.corners, *edge)
    return replace(body, corners=corners), Faces(apex, back_radius, front_radius, blank.top)


def _back(teeth: BevelTeeth) -> tuple[float, float]:
    """Where the back cone ends, unless the mounting distance cuts it shorter."""
    dedendum = teeth.heights.dedendum
    room = teeth.distance * tan(min(teeth.cone, _FLATTEST)) - dedendum
    rim = min(teeth.module * (0.5 + 2 * sin(teeth.cone) ** 2), 0.3 * room)
    return teeth.on_end_cone(teeth.distance, dedendum + rim)


def _front(teeth: BevelTeeth) -> tuple[float, float]:
    """Where the front cone ends."""
    inner = teeth.inner_distance
    dedendum = teeth.heights.dedendum * inner / teeth.distance
    room = inner * tan(min(teeth.cone, _FLATTEST)) - dedendum
    return teeth.on_end_cone(inner, dedendum + min(0.25 * teeth.module, 0.2 * room))


def _hub_length(inputs: BevelInputs, back: float, module: float) -> float:
    """A hub that was given no length reaches to the mounting distance."""
    if inputs.hub_length or not (inputs.hub_diameter and inputs.mounting_distance):
        return inputs.hub_length
    if (length := inputs.mounting_distance - back) < (least := limits.MIN_WALL * module):
        raise fault("mounting_distance", "leaves no room for the hub.", more("mounting_distance", back + least))
    return length
