"""Readings from racks and worms, whose flanks are straight lengthwise, and from worm wheels."""

from collections.abc import Iterator
from math import asin, atan, cos, degrees, pi, radians, sin, tan

from gearcad.errors import fault
from gearcad.identification.calipers.measurements import Measurements
from gearcad.identification.calipers.subject import SHIFT_HANDICAP, Check, Subject
from gearcad.identification.ranking import Spec
from gearcad.identification.standard_teeth import Tooth, forms, in_both_systems, sized
from gearcad.identification.tooth_fit import Departures, Fit, heights
from gearcad.inputs.model import refuse_unused
from gearcad.record import Report

_LEAST_WORM = 3.0  # modules of reference diameter


def _tip_thickness(tooth: Tooth, departures: Departures, module: float, slope: float) -> float:
    """Along the pitch, of which `module` and the flank's `slope` are also."""
    return pi * module / 2 - departures.thinning * tooth.module - 2 * heights(tooth, departures)[0] * slope


def _module(measured: Measurements) -> float:
    return (measured.pitch_length or 0.0) / (measured.pitches or 1) / pi


class Rack(Subject):
    kind = "rack"
    needs = ("pitch_length", "pitches")
    read = ("pitch_length", "tooth_depth", "tip_thickness", "pin_measurement", "tip_helix_angle")
    takes = ("teeth", "length", "tip_height", "pin_diameter", "hand", "face_width", "angle_uncertainty")

    def __init__(self, measured: Measurements) -> None:
        super().__init__(measured)
        if measured.length:
            refuse_unused(measured, "beside length. Give only one of them", "teeth")
        if measured.pin_measurement and not measured.tip_height:
            raise fault("tip_height", "is missing. Give it, since a rack's pin is measured from its back too.")
        if not measured.tip_helix_angle:
            refuse_unused(measured, "on straight teeth. Give tip_helix_angle", "hand")

    def teeth(self) -> Iterator[Tooth]:
        shapes, helix = forms(self.measured.pressure_angle), radians(self.measured.tip_helix_angle or 0)
        module = _module(self.measured)
        return sized(in_both_systems(shapes) if helix else shapes, 0.8 * module * cos(helix), 1.25 * module)

    def fits(self, tooth: Tooth) -> list[Fit]:
        helix = radians(self.measured.tip_helix_angle or 0)
        return [self._fit(tooth, Departures(helix=helix), helix=10.0 * bool(helix))]

    def predicted(self, tooth: Tooth, departures: Departures) -> dict[str, float]:
        measured, pitch, (addendum, dedendum) = self.measured, tooth.pitch(departures.helix), heights(tooth, departures)
        slope, pin = tan(pitch.transverse_pressure_angle), measured.pin_diameter or 0.0
        space = pi * pitch.transverse_module - _tip_thickness(tooth, departures, pitch.transverse_module, slope)
        proud = pin / 2 * (1 + 1 / sin(pitch.normal_pressure_angle)) - space / (2 * slope)
        return {
            "pitch_length": (measured.pitches or 1) * pi * pitch.transverse_module,
            "tooth_depth": addendum + dedendum,
            "tip_thickness": pi * pitch.transverse_module - space,
            "pin_measurement": (measured.tip_height or 0.0) + proud,
            "tip_helix_angle": degrees(departures.helix),
        }

    def spec(self, found: Fit) -> Spec:
        measured, addendum = self.measured, found.tooth.addendum * found.tooth.module
        return self._spec(
            found,
            teeth=not measured.length and (measured.teeth or measured.pitches),
            length=measured.length,
            hand=measured.hand,
            face_width=measured.face_width,
            pitch_height=measured.tip_height and round(measured.tip_height - addendum, 3),
        )

    def checks(self, one: Fit, other: Fit) -> Iterator[Check]:
        yield from _over_more_pitches(self, one, other)
        yield from self._check("tip_thickness", one, other)
        yield from self._check("tooth_depth", one, other)

    def remark(self, best: Fit, report: Report) -> None:
        if best.departures.helix and self.measured.hand is None:
            report.warn("hand_assumed", "The replacement is right-handed. Give hand if the teeth rise to the left.")
        if not (self.measured.length or self.measured.teeth):
            report.note("length_assumed", "The replacement is as long as the pitches measured. Give length for more.")


def _over_more_pitches(subject: Subject, one: Fit, other: Fit) -> Iterator[Check]:
    count = subject.measured.pitches or 1
    first, second = (2 * subject.predicted(each.tooth, each.departures)["pitch_length"] for each in (one, other))
    yield Check(f"pitch_length over {2 * count} pitches", (first, second))


class _OfWormPair(Subject):
    def _shapes(self) -> list[Tooth]:
        known = self.measured.pressure_angle
        shapes = [each for each in forms(known) if each.addendum == 1 and (known or each.handicap < 2)]
        return [each.but(0.0, system="axial") for each in shapes] + [each.but(3.0, variant="normal") for each in shapes]

    def _lead(self, tooth: Tooth, diameter: float) -> tuple[float, float]:
        """The lead angle and the axial module on a worm of that diameter."""
        ratio = (self.measured.starts or 1) * tooth.module / max(diameter, _LEAST_WORM * tooth.module)
        angle = atan(ratio) if tooth.system == "axial" else asin(min(ratio, 0.9))
        return angle, tooth.module / (1 if tooth.system == "axial" else cos(angle))

    def _of_worm(self, found: Fit, diameter: float) -> Spec:
        return {
            "system": found.tooth.system == "normal" and "normal",
            "starts": self.measured.starts,
            "worm_diameter": round(diameter, 2),
            "hand": self.measured.hand,
            "bore": self.measured.bore,
        }

    def remark(self, best: Fit, report: Report) -> None:
        if self.measured.hand is None:
            report.warn("hand_assumed", "The replacement is right-handed. Give hand if the worm is a left-hand screw.")
        if self.measured.starts is None:
            report.warn(
                "starts_assumed", "The worm is taken to have one thread. Count them on its end, and give starts."
            )


class Worm(_OfWormPair):
    kind = "worm"
    needs = ("tip_diameter", "pitch_length", "pitches")
    read = ("pitch_length", "root_diameter", "tooth_depth", "tip_thickness", "center_distance")
    takes = ("starts", "hand", "mate_teeth", "length", "bore")

    def __init__(self, measured: Measurements) -> None:
        super().__init__(measured)
        if measured.center_distance is None:
            refuse_unused(measured, "without center_distance. Give that", "mate_teeth")
        elif measured.mate_teeth is None:
            raise fault("mate_teeth", "is missing. Give the teeth of the wheel at that center_distance.")

    def teeth(self) -> Iterator[Tooth]:
        return sized(self._shapes(), 0.6 * _module(self.measured), 1.25 * _module(self.measured))

    def fits(self, tooth: Tooth) -> list[Fit]:
        fits = [self._fit(tooth)]
        if self.measured.center_distance:
            fits.append(self._fit(tooth, handicap=SHIFT_HANDICAP, mate_shift=0.5))
        return [min(fits, key=lambda each: each.score)]

    def _diameter(self, tooth: Tooth) -> float:
        return self.measured.tip - 2 * tooth.addendum * tooth.module

    def predicted(self, tooth: Tooth, departures: Departures) -> dict[str, float]:
        measured, depth = self.measured, sum(heights(tooth, departures))
        angle, module = self._lead(tooth, self._diameter(tooth))
        moved = (departures.mate_shift + departures.slack) * tooth.module
        slope = tan(radians(tooth.pressure_angle)) / cos(angle)
        return {
            "pitch_length": (measured.pitches or 1) * pi * module,
            "root_diameter": measured.tip - 2 * depth,
            "tooth_depth": depth,
            "tip_thickness": _tip_thickness(tooth, departures, module, slope),
            "center_distance": (self._diameter(tooth) + (measured.mate_teeth or 0) * module) / 2 + moved,
        }

    def spec(self, found: Fit) -> Spec:
        return self._spec(found, **self._of_worm(found, self._diameter(found.tooth)), length=self.measured.length)

    def checks(self, one: Fit, other: Fit) -> Iterator[Check]:
        yield from _over_more_pitches(self, one, other)
        yield from self._check("tip_thickness", one, other)


class WormWheel(_OfWormPair):
    kind = "worm-wheel"
    needs = ("teeth", "throat_diameter")
    read = ("throat_diameter", "root_diameter", "tooth_depth", "pitch_length", "center_distance")
    takes = ("tip_diameter", "mate_tip_diameter", "pitches", "starts", "hand", "face_width", "bore")

    def __init__(self, measured: Measurements) -> None:
        super().__init__(measured)
        if not (measured.mate_tip_diameter or measured.center_distance):
            cure = "Give it, or center_distance, since a wheel fits only one size of worm."
            raise fault("mate_tip_diameter", f"is missing. {cure}")
        if measured.pitch_length is None:
            refuse_unused(measured, "without the worm's pitch_length. Give that", "pitches")
        elif measured.pitches is None:
            raise fault("pitches", "is missing. Give the number of the worm's pitches in pitch_length.")

    @property
    def noun(self) -> str:
        return "worm wheel"

    def teeth(self) -> Iterator[Tooth]:
        throat = self.measured.throat_diameter or 0.0
        return sized(self._shapes(), 0.7 * throat / (self.count + 5), throat / max(self.count - 1, 1))

    def fits(self, tooth: Tooth) -> list[Fit]:
        plain = min(self._fit(tooth), self._fit(tooth, **self._worn(tooth)), key=lambda each: each.score)
        return self._either(plain, self._fit(tooth, handicap=SHIFT_HANDICAP, shift=0.5))

    def _worm_diameter(self, tooth: Tooth, departures: Departures) -> float:
        """From the worm itself, or else from the room that the throat leaves it."""
        measured, (addendum, _) = self.measured, heights(tooth, departures)
        if measured.mate_tip_diameter:
            return measured.mate_tip_diameter - 2 * tooth.addendum * tooth.module
        return 2 * (measured.center_distance or 0.0) - (measured.throat_diameter or 0.0) + 2 * addendum

    def predicted(self, tooth: Tooth, departures: Departures) -> dict[str, float]:
        worm, (addendum, dedendum) = self._worm_diameter(tooth, departures), heights(tooth, departures)
        module = self._lead(tooth, worm)[1]
        datum = self.count * module / 2 + departures.shift * tooth.module
        return {
            "throat_diameter": 2 * (datum + addendum),
            "root_diameter": 2 * (datum - dedendum),
            "tooth_depth": addendum + dedendum,
            "pitch_length": (self.measured.pitches or 5) * pi * module,
            "center_distance": datum + worm / 2 + departures.slack * tooth.module,
        }

    def spec(self, found: Fit) -> Spec:
        measured, worm = self.measured, self._of_worm(found, self._worm_diameter(found.tooth, found.departures))
        return self._spec(found, **worm, tip_diameter=measured.tip_diameter, face_width=measured.face_width)

    def checks(self, one: Fit, other: Fit) -> Iterator[Check]:
        for each in self._check("pitch_length", one, other):
            yield Check("pitch_length on the worm, over 5 pitches", each.expected)
