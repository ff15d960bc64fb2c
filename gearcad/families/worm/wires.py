"""The measurement of a worm over three wires, on its exact flank. KHK's Tables 5.24 to 5.29 are approximations."""

from math import cos, hypot, sin

from gearcad.families.worm.worm import WormGeometry
from gearcad.numerics import solve_scalar
from gearcad.precision import ROUNDING
from gearcad.record import Report
from gearcad.reporting.inspection import choose_pin

_NEWTON_STEPS = 8  # each doubles the digits, and the first guess already has two


def _wire_at(worm: WormGeometry, radius: float) -> tuple[float, float]:
    """Diameter of the wire that touches the flanks at a radius, and how far its centre is from the axis.

    The flank's normal is followed to the radial line through the middle of the space.
    """
    screw, half, slope = worm.thread.screw, float(worm.half_space(radius)), float(worm.flank.slope(radius))
    lead = screw / radius
    angle = -half * lead / (radius + half * slope + screw * lead)
    for _ in range(_NEWTON_STEPS):
        along, facing = half + screw * angle, slope * sin(angle) + lead * cos(angle)
        rate = radius * cos(angle) + screw * facing + along * (slope * cos(angle) - lead * sin(angle))
        angle -= (radius * sin(angle) + along * facing) / rate
    along = half + screw * angle
    return 2 * along * hypot(1, slope, lead), radius * cos(angle) + along * (slope * cos(angle) - lead * sin(angle))


def add_wires(report: Report, worm: WormGeometry, given: float | None) -> None:
    low, high = worm.form_radius, worm.tip
    (smallest, _), (largest, _) = _wire_at(worm, low), _wire_at(worm, high)
    centers: dict[float, float] = {}

    def objection(wire: float) -> str | None:
        if not smallest <= wire <= largest:
            return "does not rest on the flanks"
        touches = solve_scalar(lambda radius: _wire_at(worm, radius)[0] - wire, low, high, ROUNDING)
        center = centers[wire] = _wire_at(worm, touches)[1]
        if center - wire / 2 < worm.root:
            return "rests on the root"
        if worm.face.width < worm.thread.axial_pitch + wire:
            return "does not fit on so short a worm"
        return "does not stand out past the tips" if center + wire / 2 < high else None

    ideal = report.inspection["ideal_pin_diameter"] = _wire_at(worm, worm.thread.radius)[0]
    wire = choose_pin(report, given, ideal, objection)
    over = wire and 2 * centers[wire] + wire
    report.inspection |= {"pin_diameter": wire or given, "pin_measurement": over, "ball_measurement": over}
