"""The body of a round gear, from its blank and its inputs: bore, web, hub, set screws and holes."""

from dataclasses import dataclass, replace
from math import pi, sin

import numpy as np

from gearcad import limits
from gearcad.errors import between, fault
from gearcad.geometry.body import Body, HoleCircle, Hub, Ligament, SetScrews, Web, check_modelled, pierced
from gearcad.geometry.bore import bore_of
from gearcad.inputs.groups import Bored, Holed, Webbed
from gearcad.inputs.model import is_given, refuse_unused
from gearcad.numerics import turn
from gearcad.shape import contours
from gearcad.shape.model import Corner, Prism
from gearcad.trouble import less, more, without

_OUTWARD = np.array([[0, 0, 1, 0], [1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1.0]])  # takes +Z to +X


@dataclass(frozen=True)
class Blank:
    """The two flat faces of a part, and the radius inside which they are free for features."""

    module: float
    bottom: float
    top: float
    radius: float
    hub_below: bool = False
    hub_radius: float | None = None  # the largest hub, where that is not `radius`

    @property
    def least_wall(self) -> float:
        return limits.MIN_WALL * self.module


def turned_body(inputs: Bored, blank: Blank, hub_length: float | None = None) -> Body:
    """With a web and holes where the inputs have them. `hub_length` stands in for the input of that name."""
    for name in ("bore", "hub_diameter", "hub_length", "set_screw_diameter", "keyway_width", "keyway_depth"):
        check_modelled(name, getattr(inputs, name) or 0.0, blank.module)
    bore = bore_of(inputs, blank.radius - blank.least_wall)
    reach = bore.reach if bore else 0.0
    web = _web(inputs, blank, reach) if isinstance(inputs, Webbed) else None
    hub = _hub(inputs, blank, reach, inputs.hub_length if hub_length is None else hub_length)
    screws = _set_screws(inputs, blank, hub) if hub else None

    ligaments = [Ligament(blank.radius - reach, "between the bore and the roots")] if bore else []
    if web:
        ligaments.append(Ligament(blank.radius - web.diameter / 2, "between the recess and the roots"))
    over, under = _recesses(web, blank) if web else ([], [])
    top, bottom, cuts = blank.top, blank.bottom, []
    if hub:
        radius = hub.diameter / 2
        face, end = (bottom, bottom - hub.length) if hub.below else (top, top + hub.length)
        if hub.below:
            under, bottom = [(radius, end), (radius, face)], end
        else:
            over, top = [*over[:-1], (radius, end)] if over else [(radius, face), (radius, end)], end
        cuts = _screw_holes(screws, hub, (face + end) / 2) if screws else []
    inside = reach if bore and bore.is_round else 0.0
    corners = (*over, (inside, top), (inside, bottom), *under)
    body = Body(corners, tuple(cuts), ligaments=tuple(ligaments), bore=bore, hub=hub, set_screws=screws, web=web)
    if bore:
        body = replace(body, openings=(bore.contour,)) if bore.is_round else pierced(body, [bore.contour], bottom, top)
    if not isinstance(inputs, Holed):
        return body
    inner = max(reach, inputs.hub_diameter / 2, web.boss_diameter / 2 if web else 0.0)
    return with_hole_circle(body, inputs, blank, inner, web.diameter / 2 if web else blank.radius)


def _web(inputs: Webbed, blank: Blank, reach: float) -> Web | None:
    """Both faces sink between the rim and a boss, which is the hub's diameter if there is one."""
    if not inputs.web_thickness:
        refuse_unused(inputs, "without web_thickness. Give that", "web_diameter")
        return None
    module, wall, width = blank.module, blank.least_wall, blank.top - blank.bottom
    check_modelled("web_thickness", inputs.web_thickness, module)
    if inputs.web_thickness > width - 2 * wall:
        raise fault(
            "web_thickness",
            "must be less than the face width.",
            less("web_thickness", width - 2 * wall),
            without("web_thickness"),
        )
    boss = inputs.hub_diameter / 2 or reach + max(0.6 * reach, 2 * module)
    if boss < reach + wall:
        raise fault("hub_diameter", "does not clear the bore.", more("hub_diameter", 2 * (reach + wall)), less("bore"))
    rim = inputs.web_diameter / 2 if inputs.web_diameter else blank.radius - 2.5 * module
    if not boss + wall <= rim <= blank.radius - wall:
        leads = (
            *between("web_diameter", 2 * rim, 2 * (boss + wall), 2 * (blank.radius - wall)),
            without("web_thickness"),
        )
        raise fault(
            "web_diameter",
            f"puts the recess at {2 * rim:g} mm, which leaves no room for both a boss and a rim.",
            *leads,
        )
    return Web(inputs.web_thickness, 2 * rim, 2 * boss)


def _recesses(web: Web, blank: Blank) -> tuple[list[Corner], list[Corner]]:
    """The corners over the top, going in, and those underneath, coming out."""
    rim, boss = web.diameter / 2, web.boss_diameter / 2
    low, high = (blank.bottom + (blank.top - blank.bottom + sign * web.thickness) / 2 for sign in (-1, 1))
    return (
        [(rim, blank.top), (rim, high), (boss, high), (boss, blank.top)],
        [(boss, blank.bottom), (boss, low), (rim, low), (rim, blank.bottom)],
    )


def _hub(inputs: Bored, blank: Blank, reach: float, length: float) -> Hub | None:
    if not length:
        if not is_given(inputs, "web_thickness"):
            refuse_unused(inputs, "without hub_length. Give that", "hub_diameter")
        needed = "hub_diameter and hub_length" + ", with set_screw_diameter" * (not inputs.set_screw_diameter)
        refuse_unused(inputs, f"without a hub. Give {needed}", "set_screw_diameter", "set_screws")
        return None
    diameter, wall = inputs.hub_diameter, blank.least_wall
    least, most = 2 * (reach + wall), 2 * ((blank.hub_radius or blank.radius) - wall)
    if not least <= diameter <= most:
        cause = "is missing" if not diameter else "does not clear the bore" if diameter < least else "reaches the teeth"
        raise fault(
            "hub_diameter",
            f"{cause}.",
            *between("hub_diameter", diameter, least, most),
            less("bore"),
            without("hub_length"),
        )
    return Hub(diameter, length, blank.hub_below)


def _set_screws(inputs: Bored, blank: Blank, hub: Hub) -> SetScrews | None:
    diameter, count = inputs.set_screw_diameter, 1 if inputs.set_screws is None else inputs.set_screws
    if not diameter:
        refuse_unused(inputs, "without set_screw_diameter. Give that", "set_screws")
        return None
    if not inputs.bore or not count:
        raise fault("set_screw_diameter", "has no effect without a bore and at least one of set_screws. Give them.")
    most = min(hub.length - 2 * blank.least_wall, inputs.bore * (0.95 if count == 1 else 0.68))
    if diameter > most:
        raise fault(
            "set_screw_diameter",
            f"{diameter:g} mm is too large for this hub and bore.",
            less("set_screw_diameter", most),
            more("hub_length"),
        )
    return SetScrews(count, diameter)


def _screw_holes(screws: SetScrews, hub: Hub, height: float) -> list[Prism]:
    """At quarter turns from +X, so that the first bears on the key or flat."""
    # The seam of each hole is turned away from the seams of the hub and bore, which lie in one plane with it.
    frames = (turn(index * pi / 2, height) @ _OUTWARD @ turn(0.3) for index in range(screws.count))
    return [Prism(contours.circle(screws.diameter), 0.0, hub.diameter, frame) for frame in frames]


def with_hole_circle(body: Body, inputs: Holed, blank: Blank, inner: float, outer: float) -> Body:
    """The body with the holes that the inputs ask for, between two radii."""
    if not inputs.holes:
        refuse_unused(inputs, "without holes. Give their number", "hole_diameter", "hole_circle_diameter")
        return body
    wall = blank.least_wall
    if outer - inner < 4 * wall:
        raise fault(
            "holes",
            "have no room between the bore or hub and the rim.",
            without("holes"),
            less("hub_diameter"),
            less("bore"),
        )
    radius = inputs.hole_circle_diameter / 2 if inputs.hole_circle_diameter else (inner + outer) / 2
    if not inner + 2 * wall <= radius <= outer - 2 * wall:
        leads = between("hole_circle_diameter", 2 * radius, 2 * inner + 4 * wall, 2 * outer - 4 * wall)
        raise fault("hole_circle_diameter", f"{2 * radius:g} mm is off the free face.", *leads)
    apart = 2 * radius * sin(pi / max(inputs.holes, 2))
    most = min(2 * (radius - inner - wall), 2 * (outer - radius - wall), apart - wall)
    diameter = inputs.hole_diameter or usual_hole(most)
    if most < wall or diameter < wall / 2:
        raise fault("holes", "would be too small to model.", more("hole_diameter", wall), less("holes"))
    if diameter > most:
        raise fault(
            "hole_diameter",
            f"{diameter:g} mm breaks into the teeth, the hub, an edge or the next hole.",
            less("hole_diameter", most),
        )
    holes = HoleCircle(inputs.holes, diameter, 2 * radius)
    left = Ligament(abs(blank.radius - radius) - diameter / 2, "between the holes and the roots")
    body = replace(body, holes=holes, ligaments=(*body.ligaments, left))
    return pierced(body, holes.contours(), blank.bottom, blank.top)


def usual_hole(largest: float) -> float:
    """The diameter of holes that were given none: six tenths of what fits, to two digits."""
    return float(f"{0.6 * largest:.2g}")
