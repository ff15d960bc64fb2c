"""Span, pins and chordal thickness of involute teeth (KHK 5), each only where the instrument can take it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import ceil, cos, degrees, floor, hypot, pi, sin, tan

from gearcad.errors import at_least
from gearcad.geometry.involute_teeth import InvoluteTeeth
from gearcad.numerics import NoRoot, solve_scalar
from gearcad.precision import NOISE, ROUNDING
from gearcad.record import Report
from gearcad.reporting.inspection import add_limits, choose_pin
from gearcad.standards.involute import involute

_FLATTEST = 1e-3  # radians short of a right angle, where the involute function is still finite


@dataclass(frozen=True)
class Gauge:
    """Teeth as built. All sizes are radii, and the flank is a true involute from `inner` to `outer`."""

    teeth: InvoluteTeeth
    inner: float
    outer: float
    tip: float
    root: float
    width: float  # of one helix
    nominal_shift: float
    limits: tuple[float, float] | None

    def _changed(self, thickness: float) -> InvoluteTeeth:
        return replace(self.teeth, thinning=self.teeth.thinning - thickness / cos(self.teeth.pitch.helix_angle))

    @property
    def _aim(self) -> float:
        """Roll length at which the instruments should touch: on the datum line, at d + 2 x m."""
        return self.teeth.roll(self.teeth.radius + self.nominal_shift)

    def add_span(self, report: Report, given: int | None) -> None:
        teeth = self.teeth
        squeeze, pitch = cos(teeth.pitch.base_helix_angle), teeth.pitch.base_pitch

        def count_at(transverse_span: float, of: InvoluteTeeth = teeth) -> float:
            return (transverse_span - 2 * of.base_radius * of.base_half_angle) / pitch + 1

        ideal = count_at(2 * self._aim / squeeze**2, replace(teeth, shift=self.nominal_shift, thinning=0.0))
        least = max(ceil(count_at(2 * teeth.roll(self.inner) / squeeze**2)), 1)
        most = min(floor(count_at(2 * teeth.roll(self.outer) / squeeze**2)), teeth.count - 1)
        # The anvils touch at points that lie W sin(base helix angle) apart along the axis.
        rise = squeeze * sin(teeth.pitch.base_helix_angle)
        fits = min(most, floor(count_at(self.width / rise))) if rise > NOISE else most
        count = given or min(max(floor(ideal + 0.5 + ROUNDING), 2, least), fits)
        usable = least <= count <= fits
        report.inspection |= {"span_teeth": count if usable or given else None, "span_teeth_theoretical": ideal}
        add_limits(report, "span", (lambda change: self._changed(change).span(count)) if usable else None, self.limits)
        if usable:
            return
        if least <= fits:
            cause = f"A span over {count} teeth misses the involute or the face. Set span_teeth from {least} to {fits}."
        elif least <= most:
            needed = teeth.span(least) * sin(teeth.pitch.base_helix_angle)
            cause = f"A span needs a helix at least {at_least(needed)} mm wide. Measure over balls."
        else:
            cause = "No span touches the involute of these teeth."
        report.warn("no_span", cause)

    def _pin_objection(self, diameter: float) -> str | None:
        teeth = self.teeth
        side, helix = teeth.side, teeth.pitch.base_helix_angle
        angle = teeth.ball_angle(diameter)
        if angle is None:
            return "does not rest on the involute"
        center = teeth.base_radius / cos(angle)
        contact = teeth.base_radius * tan(angle) - side * diameter * cos(helix) / 2
        if contact < 0 or not self.inner <= hypot(contact, teeth.base_radius) <= self.outer:
            return "does not rest on the involute"
        if side * (center - self.root) < diameter / 2:
            return "rests on the root"
        if side * (center - self.tip) + diameter / 2 < 0:
            return "does not stand out past the tips"
        if diameter * sin(helix) > self.width:
            return "does not fit the face"
        return "meets the other pin" if teeth.over_balls(diameter) < 0 else None

    def _ideal_pin(self) -> float | None:
        """The exact form of KHK Tables 5.13, 5.17 and 5.20."""
        teeth = self.teeth
        if self._aim == 0:
            return None
        squeeze, aim = cos(teeth.pitch.base_helix_angle), self._aim / teeth.base_radius
        gap = (teeth.half_pitch if teeth.side > 0 else 0.0) - teeth.base_half_angle
        try:
            angle = solve_scalar(
                lambda phi: squeeze**2 * (involute(phi) + gap) - tan(phi) + aim, -1.5, pi / 2 - _FLATTEST
            )
        except NoRoot:  # no ball of any size touches there
            return None
        diameter = teeth.side * (tan(angle) - aim) * 2 * teeth.base_radius / squeeze
        return diameter if 0 < diameter < 20 * teeth.pitch.normal_module else None

    def add_pins(self, report: Report, given: float | None) -> None:
        ideal = self._ideal_pin()
        pin = choose_pin(report, given, ideal or 1.7 * self.teeth.pitch.normal_module, self._pin_objection)
        report.inspection |= {"ideal_pin_diameter": ideal, "pin_diameter": pin or given}
        teeth = self.teeth
        # In odd helical teeth, pins screw along their spaces until they stand opposite (DIN 3960). A ring takes none.
        screwed = bool(teeth.count % 2 and teeth.pitch.helix_angle)

        def measure(opposite: bool) -> Callable[[float], float] | None:
            return (lambda change: self._changed(change).over_balls(pin, opposite)) if pin else None

        add_limits(report, "pin_measurement", None if screwed and teeth.side < 0 else measure(screwed), self.limits)
        add_limits(report, "ball_measurement", measure(opposite=False), self.limits)
        if pin and teeth.pitch.helix_angle and teeth.side < 0:
            report.note("measure_over_balls", "Straight pins do not lie in a helical ring. Measure between balls.")
        elif (
            pin
            and screwed
            and (needed := pi * teeth.pitch.normal_module / (2 * sin(teeth.pitch.helix_angle))) > self.width
        ):
            report.note(
                "measure_over_balls",
                f"Two pins stand opposite only on a helix {at_least(needed)} mm wide. On this one, measure over balls.",
            )
        report.inspection["pin_center_pressure_angle"] = pin and degrees(teeth.ball_angle(pin) or 0.0)

    def add_chordal(self, report: Report) -> None:
        """The chord across the normal helix on the reference cylinder."""
        teeth = self.teeth
        helix = teeth.pitch.helix_angle
        half = teeth.thickness * cos(helix) / 2
        angle = half * cos(helix) / teeth.radius
        if self.inner <= teeth.radius <= self.outer and 2 * half * sin(helix) <= self.width:
            report.inspection["chordal_thickness"] = 2 * hypot(teeth.radius * sin(angle), half * sin(helix))
            report.inspection["chordal_height"] = teeth.side * (self.tip - teeth.radius * cos(angle))
        else:
            report.warn(
                "no_chordal_thickness",
                "The chord on the reference circle misses the involute or the face, so there is no chordal thickness.",
            )
