"""Readings from spur and helical gears, and from rings."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from math import acos, asin, atan, cos, degrees, radians, sin, tan
from typing import Any, ClassVar

from gearcad.errors import GearError, fault
from gearcad.families.cylindrical.meshing.working import center_distance
from gearcad.identification.calipers.measurements import Measurements
from gearcad.identification.calipers.subject import SHIFT_HANDICAP, Check, Subject
from gearcad.identification.ranking import Spec
from gearcad.identification.standard_teeth import Tooth, forms, in_both_systems, sized
from gearcad.identification.tooth_fit import STEEPEST, Departures, Fit, heights, involute_teeth
from gearcad.inputs.model import refuse_unused
from gearcad.loading import from_spec
from gearcad.precision import ROUNDING
from gearcad.record import Report

_LARGEST_SHIFT = 1.5
_USUAL_HELIX = 20.0
_OF_BOTH = ("tip_diameter", "root_diameter", "tooth_depth", "pin_measurement", "ball_measurement", "tip_helix_angle")
_OF_MATE = ("center_distance", "mate_tip_diameter")
_BESIDE = ("pin_diameter", "mate_teeth", "hand", "face_width", "angle_uncertainty")


class External(Subject):
    kind = "spur"
    side: ClassVar[int] = 1
    needs = ("teeth", "tip_diameter")
    read: ClassVar[tuple[str, ...]] = (_OF_BOTH[0], "span", "shorter_span", *_OF_BOTH[1:], *_OF_MATE)
    takes: ClassVar[tuple[str, ...]] = ("tip_reading", "bore_to_tip", "span_teeth", "bore", *_BESIDE)

    def __init__(self, measured: Measurements) -> None:
        super().__init__(measured)
        if measured.root_diameter and self.side * (measured.tip - measured.root_diameter) <= 0:
            way = "less than tip_diameter on an external gear. For a ring, set kind to internal"
            raise fault("root_diameter", f"must be {way if self.side > 0 else 'more than tip_diameter on a ring'}.")
        if measured.center_distance is None:
            refuse_unused(measured, "without center_distance. Give that", "mate_teeth", "mate_tip_diameter")
        elif measured.mate_teeth is None:
            raise fault("mate_teeth", "is missing. Give the teeth of the gear at that center_distance.")
        elif self.side < 0 and measured.mate_teeth >= self.count:
            raise fault("mate_teeth", f"must be fewer than the ring's {self.count} teeth.")
        self.is_inferred = bool(measured.hand and not measured.tip_helix_angle)

    @property
    def noun(self) -> str:
        return "spur or helical gear" if self.side > 0 else "ring"

    def teeth(self) -> Iterator[Tooth]:
        measured, shapes = self.measured, forms(self.measured.pressure_angle)
        squeeze = 0.15 if measured.tip_helix_angle or measured.hand else 1
        least, most = measured.tip / (self.count + 6) * squeeze, measured.tip / max(self.count - 4 + 2 * self.side, 1)
        return sized(in_both_systems(shapes) if measured.tip_helix_angle else shapes, least, most)

    def fits(self, tooth: Tooth) -> list[Fit]:
        if (helix := self._first_helix(tooth)) is None:
            return []
        pitches = self.count / (cos(helix) if tooth.system == "normal" else 1)
        shift = (self.measured.tip / tooth.module - pitches) / 2 - self.side * tooth.addendum
        if abs(shift) > _LARGEST_SHIFT + 0.02 * pitches * helix:
            return []
        if self.is_inferred:  # without its angle, a helix takes up whatever a shift would explain
            return self._tried(tooth, helix, (degrees(helix) / _USUAL_HELIX - 1) ** 2)
        mate = 0.5 * bool(self.measured.center_distance)
        plain = self._tried(tooth, helix, 0.0)
        if mate:
            plain += self._tried(tooth, helix, SHIFT_HANDICAP, mate_shift=mate)
        plain += self._tried(tooth, helix, **self._worn(tooth))
        shifted = self._tried(tooth, helix, SHIFT_HANDICAP, shift=0.5, mate_shift=mate)
        best = sorted(plain, key=lambda each: each.score)[:1]
        return self._either(best[0], shifted[0]) if best and shifted else best + shifted

    def _tried(self, tooth: Tooth, helix: float, handicap: float, **spreads: float) -> list[Fit]:
        """With the helix at a whole degree, if the readings allow it. Empty if it cannot mesh with the mate."""
        with suppress(GearError):
            free = self._fit(tooth, Departures(helix=helix), handicap, helix=10.0 * bool(helix), **spreads)
            if not 0 < (whole := radians(round(degrees(free.departures.helix)))) <= STEEPEST:
                return [free]
            fixed = self._fit(tooth, Departures(helix=whole), handicap, **spreads)
            return [fixed if fixed.misfit < free.misfit + 2 else free]
        return []

    def _first_helix(self, tooth: Tooth) -> float | None:
        """An estimate of the helix angle; None where no helix gives these readings."""
        measured, reference = self.measured, self.count * tooth.module
        if measured.tip_helix_angle:
            # The lead is the same on every cylinder (KHK 16.2).
            slope = tan(radians(measured.tip_helix_angle)) * reference / measured.tip
            if tooth.system == "transverse":
                return atan(slope)
            return asin(slope) if slope < sin(STEEPEST) else None
        if measured.hand is None:
            return 0.0
        squeeze = reference / max(measured.tip - 2 * self.side * tooth.addendum * tooth.module, ROUNDING)
        return acos(squeeze) if 0.5 < squeeze < cos(radians(3)) else None

    def predicted(self, tooth: Tooth, departures: Departures) -> dict[str, float]:
        measured, gear = self.measured, involute_teeth(tooth, departures, self.count, self.side)
        (addendum, dedendum), datum = heights(tooth, departures), gear.radius + gear.shift
        of_mate = {}
        if measured.mate_teeth:
            mate = involute_teeth(tooth, departures._replace(shift=departures.mate_shift), measured.mate_teeth)
            distance = center_distance(mate, gear)
            if self.side > 0:  # a shifted pair's tips are cut back to keep the clearance (KHK Table 4.3)
                addendum -= datum + mate.radius + mate.shift - distance
            of_mate["center_distance"] = distance + departures.slack * tooth.module
            of_mate["mate_tip_diameter"] = 2 * (mate.radius + mate.shift + addendum)
        tip, count = datum + self.side * addendum, measured.span_teeth or 1
        found = {
            "tip_diameter": 2 * tip - (departures.jaws and departures.jaws * self.jaw_loss(tip, gear.half_angle(tip))),
            "span": gear.span(count),
            "shorter_span": gear.span(count - 1),
            "root_diameter": 2 * (datum - self.side * dedendum),
            "tooth_depth": addendum + dedendum,
            "tip_helix_angle": degrees(atan(tan(departures.helix) * tip / gear.radius)),
        }
        if measured.pin_diameter:
            found["ball_measurement"] = gear.over_balls(measured.pin_diameter)
            found["pin_measurement"] = gear.over_balls(measured.pin_diameter, bool(departures.helix and self.side > 0))
        return found | of_mate

    def spec(self, found: Fit) -> Spec:
        measured, tooth = self.measured, found.tooth
        gear = involute_teeth(tooth, found.departures, self.count, self.side)
        tip = self.predicted(tooth, found.departures._replace(jaws=0.0))["tip_diameter"]
        lack = self.side * (2 * (gear.radius + gear.shift) - tip) + 2 * tooth.addendum * tooth.module
        cut = lack > self.clear and not self.is_worn(found) and round(tip, 3)
        body = {name: getattr(measured, name) for name in ("face_width", "bore", "outer_diameter")}
        return self._spec(found, hand=found.departures.helix and measured.hand, tip_diameter=cut, **body)

    def _inspected(self, found: Fit, **inputs: Any) -> Any:
        """The inspection data of a candidate, which has only what can really be measured."""
        with suppress(GearError):
            return from_spec(self.spec(found) | inputs).inspection
        return {}

    def checks(self, one: Fit, other: Fit) -> Iterator[Check]:
        measured, pair = self.measured, (one, other)
        gears = [involute_teeth(each.tooth, each.departures, self.count, self.side) for each in pair]
        for slant in self._check("tip_helix_angle", *pair) if self.is_inferred else ():
            yield from [replace(slant, what=": it is", unit="degrees")] * (slant.gap > 2 * measured.angle_uncertainty)

        def can_span(count: int) -> bool:
            return count > 0 and all(self._inspected(each, span_teeth=count).get("span") for each in pair)

        usual = (measured.span_teeth or self._inspected(one).get("span_teeth") or 0) * (self.side > 0)
        count = next((each for each in (usual, usual + 1) if can_span(each) and can_span(each - 1)), 0)
        steps = gears[0].span(2) - gears[0].span(1), gears[1].span(2) - gears[1].span(1)
        if count and measured.shorter_span is None:
            words = f"span over {count} teeth and then shorter_span over {count - 1}"
            if measured.span and count == usual:
                words = f"shorter_span over {count - 1}"
            elif measured.span:
                words = f"span over {count} teeth, and give the present one as shorter_span"
            yield Check(words, steps, ". The two spans differ by")
        elif measured.span is None and can_span(usual):
            yield Check(f"span over {usual} teeth", (gears[0].span(usual), gears[1].span(usual)))
        pin = None if measured.pin_diameter else self._inspected(one).get("pin_diameter")
        if pin and self._inspected(other, pin_diameter=pin).get("ball_measurement"):
            name = "ball_measurement" if one.departures.helix else "pin_measurement"
            words = f"{name}, with a pin_diameter of {pin:g} mm"
            yield Check(words, (gears[0].over_balls(pin), gears[1].over_balls(pin)))
        if (root := next(self._check("root_diameter", *pair), None)) and root.gap > 0.3 * one.tooth.module:
            yield root
        if measured.shorter_span:  # their difference is the base pitch, which neither shift nor wear changes
            yield Check("both spans again all round the gear", steps, ". They differ by", is_repeat=True)

    def remark(self, best: Fit, report: Report) -> None:
        measured = self.measured
        if best.departures.helix and measured.hand is None:
            report.warn("hand_assumed", "The replacement is right-handed. Give hand if the teeth rise to the left.")
        if best.departures.helix and self.is_inferred:
            report.warn("helix_inferred", "The helix angle assumes unshifted teeth. Give tip_helix_angle to check it.")
        if measured.span_teeth and not all(
            self._inspected(best, span_teeth=measured.span_teeth - fewer, face_width=100 * best.tooth.module).get(
                "span"
            )
            for fewer in range(1 + bool(measured.shorter_span))
        ):
            report.note("off_flank", "On the first candidate, a span over that many teeth misses the involute.")
        if measured.pin_diameter and not self._inspected(best, pin_diameter=measured.pin_diameter).get(
            "ball_measurement"
        ):
            report.note("off_flank", "On the first candidate, such pins miss the flanks or sink under the tips.")
        if abs(best.departures.mate_shift) > 0.02:
            report.note("mate_shifted", f"That distance gives the mate a shift of {best.departures.mate_shift:.2f}.")


class Internal(External):
    kind = "internal"
    side = -1
    read = (*_OF_BOTH, *_OF_MATE)
    takes = ("outer_diameter", *_BESIDE)
