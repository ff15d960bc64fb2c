"""Readings from straight bevel gears, at the outer end of the teeth (KHK Tables 4.16 and 4.17)."""

from collections.abc import Iterator
from math import cos, pi, radians

from gearcad.identification.calipers.subject import Check, Subject
from gearcad.identification.ranking import Spec, without
from gearcad.identification.standard_teeth import Tooth, forms, sized
from gearcad.identification.tooth_fit import Departures, Fit
from gearcad.record import Report
from gearcad.standards.bevel_proportions import cone_angle, gleason_heights

_GLEASON = "Gleason"
_TIP_LAND = 0.22  # of a pitch, on usual teeth


class Bevel(Subject):
    kind = "bevel"
    needs = ("teeth", "mate_teeth", "tip_diameter")
    read = ("tip_diameter", "mate_tip_diameter", "tooth_depth")
    takes = ("tip_reading", "bore_to_tip", "shaft_angle", "face_width", "bore")

    @property
    def noun(self) -> str:
        return "bevel gear"

    def teeth(self) -> Iterator[Tooth]:
        shape = Tooth(pressure_angle=self.measured.pressure_angle or forms()[0].pressure_angle)
        shapes = shape.but(0.0, variant=_GLEASON), shape.but(0.5, variant="standard heights")
        return sized(shapes, self.measured.tip / (self.count + 5), self.measured.tip / max(self.count - 1, 1))

    def predicted(self, tooth: Tooth, departures: Departures) -> dict[str, float]:
        counts, shafts = (self.count, self.measured.mate_teeth or 0), radians(self.measured.shaft_angle or 90)
        addendum, dedendum, shift = tooth.addendum, tooth.dedendum, 0.0
        if tooth.variant == _GLEASON:
            addendum, dedendum, shift = gleason_heights(min(counts), max(counts), shafts, spiral=False)
        addendum, shift = addendum - departures.shortening, shift if counts[0] <= counts[1] else -shift
        own, mate = (
            tooth.module * (pair[0] + 2 * (addendum + sign * shift) * cos(cone_angle(*pair, shafts)))
            for pair, sign in ((counts, 1), (counts[::-1], -1))
        )
        return {
            "tip_diameter": own - departures.jaws * self.jaw_loss(own / 2, _TIP_LAND * pi / self.count),
            "mate_tip_diameter": mate,
            "tooth_depth": tooth.module * (addendum + dedendum + departures.deepening),
        }

    def fits(self, tooth: Tooth) -> list[Fit]:
        return [self._fit(tooth, shortening=0.1 + 0.03 / tooth.module)]  # the sharp outer corner is often turned off

    def spec(self, found: Fit) -> Spec:
        given = {name: getattr(self.measured, name) for name in ("mate_teeth", "shaft_angle", "face_width", "bore")}
        spec = self._spec(found, **given, proportions=found.tooth.variant != _GLEASON and "standard")
        return without(spec, ("dedendum",))

    def is_worn(self, found: Fit) -> bool:
        return self.is_short(found)

    def checks(self, one: Fit, other: Fit) -> Iterator[Check]:
        yield from self._check("mate_tip_diameter", one, other)
        yield from self._check("tooth_depth", one, other)

    def remark(self, best: Fit, report: Report) -> None:
        if self.measured.pressure_angle is None:
            report.note("angle_assumed", "Calipers do not show a bevel's pressure angle, so 20 degrees is assumed.")
