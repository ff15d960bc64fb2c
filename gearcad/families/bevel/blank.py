"""The body of a bevel gear: its back cone, its front cone, and what is turned between them."""

from dataclasses import dataclass, replace
from math import atan2, cos, hypot, sin, tan

from gearcad import limits
from gearcad.errors import fault
from gearcad.families.bevel.inputs import Mounted
from gearcad.geometry.body import Body, sector_of
from gearcad.geometry.turning import Blank, reach_of, turned_body
from gearcad.numerics import turn
from gearcad.shape import contours
from gearcad.shape.model import Hole, Prism, ShapedBore
from gearcad.shape.upright import Outline
from gearcad.trouble import less, more

_FLATTEST = 1.5  # radians; the room under a flatter cone is taken as under this one, so that it stays finite
_LEAST_EDGE = 1e-3  # modules; a shorter cylinder behind the back cone is left out


@dataclass(frozen=True)
class Cones:
    """What the body must know of the teeth. The diameters and `dedendum` are at their outer end."""

    module: float
    count: int
    cone: float
    distance: float
    inner_distance: float
    dedendum: float
    inner_dedendum: float
    tip_diameter: float
    root_diameter: float
    beyond: float = 0.0  # how far the apex lies past the point from which the mounting distance is taken

    def on_end_cone(self, station: float, depth: float) -> tuple[float, float]:
        """Radius, and distance from the apex along the axis, of a point `depth` under the pitch cone."""
        return station * sin(self.cone) - depth * cos(self.cone), station * cos(self.cone) + depth * sin(self.cone)


@dataclass(frozen=True)
class Faces:
    """The back stands on z = 0, or on its hub."""

    apex: float  # its height
    back_radius: float
    front_radius: float
    front_height: float


def bevel_body(inputs: Mounted, teeth: Cones) -> tuple[Body, Faces]:
    module, (back_radius, back), (front_radius, front) = teeth.module, _back(teeth), _front(teeth)
    apex = inputs.mounting_distance + teeth.beyond if inputs.mounting_distance else back + inputs.hub_length
    hub = _hub_length(inputs, back - teeth.beyond, module)
    heel = teeth.on_end_cone(teeth.distance, teeth.dedendum)[1]
    least = max(heel + 0.02 * module * sin(teeth.cone), front + limits.MIN_DEPTH * module) + hub
    if apex < least:
        cause = f"{apex - teeth.beyond:g} mm puts the back through the teeth."
        raise fault("mounting_distance", cause, more("mounting_distance", least - teeth.beyond))
    edge = [(back_radius, hub), (back_radius, apex - back)]
    if apex - hub < back + _LEAST_EDGE * module:
        back_radius += (back - apex + hub) / tan(teeth.cone)
        edge = [(back_radius, hub)]
    blank = Blank(module, hub, apex - front, front_radius, teeth.tip_diameter / 2, hub_below=True)
    body = turned_body(inputs, blank, hub)
    corners = [*body.corners, *edge]
    if body.hub:
        radius, root = body.hub.diameter / 2, teeth.root_diameter / 2
        body = replace(body, overhangs=radius > root)
        if back_radius - _LEAST_EDGE * module < radius < root - blank.least_wall:  # it runs up into the back cone
            on_cone = radius, edge[-1][1] + (radius - back_radius) * tan(teeth.cone)
            corners, back_radius = [*body.corners[:-1], on_cone], radius
    if back_radius < front_radius:
        body = _through_cone(body, back_radius - _LEAST_EDGE * module, blank)
    body = replace(body, corners=((front_radius, blank.top), *corners), sector=sector_of(inputs, teeth.count))
    return body, Faces(apex, back_radius, front_radius, blank.top)


def _through_cone(body: Body, flat: float, blank: Blank) -> Body:
    """On a very narrow face the back is the smaller flat, and what goes past its radius comes out in the cone."""
    ends, cuts, bore = (-blank.module, blank.top + blank.least_wall), [], body.bore
    if bore and reach_of(bore) > flat and (bore.is_round or bore.spline or bore.chamfer):
        raise fault(
            ("bore_chamfer", "bore_spline", "bore"), "is wider than the back.", less("bore"), more("face_width")
        )
    for cut in body.cuts:
        if isinstance(cut, Hole) and hypot(cut.x, cut.y) + cut.diameter / 2 > flat:
            cut = Prism(
                contours.circle(cut.diameter), *ends, turn(atan2(cut.y, cut.x)) @ turn(0, 0, hypot(cut.x, cut.y))
            )
        elif isinstance(cut, ShapedBore) and bore and isinstance(bore.outline, Outline) and bore.reach > flat:
            cut = Prism(bore.outline.contour, *ends)
        cuts.append(cut)
    return replace(body, cuts=tuple(cuts))


def _back(teeth: Cones) -> tuple[float, float]:
    """Where the back cone ends, unless the mounting distance cuts it shorter."""
    dedendum = teeth.dedendum
    room = teeth.distance * tan(min(teeth.cone, _FLATTEST)) - dedendum
    rim = min(teeth.module * (0.5 + 2 * sin(teeth.cone) ** 2), 0.3 * room)
    return teeth.on_end_cone(teeth.distance, dedendum + rim)


def _front(teeth: Cones) -> tuple[float, float]:
    """Where the front cone ends."""
    inner = teeth.inner_distance
    dedendum = teeth.inner_dedendum
    room = inner * tan(min(teeth.cone, _FLATTEST)) - dedendum
    return teeth.on_end_cone(inner, dedendum + min(0.25 * teeth.module, 0.2 * room))


def _hub_length(inputs: Mounted, back: float, module: float) -> float:
    """A hub that was given no length reaches to the mounting distance."""
    if inputs.hub_length or not (inputs.hub_diameter and inputs.mounting_distance):
        return inputs.hub_length
    if (length := inputs.mounting_distance - back) < (least := limits.MIN_WALL * module):
        raise fault("mounting_distance", "leaves no room for the hub.", more("mounting_distance", back + least))
    return length
