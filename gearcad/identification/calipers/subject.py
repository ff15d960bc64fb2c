"""What each kind must say for its readings to be ranked."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import cos, pi
from typing import Any, ClassVar

from gearcad.errors import fault
from gearcad.identification.calipers.measurements import Measurements
from gearcad.identification.ranking import TIED_SCORE, Spec, spec_of_teeth
from gearcad.identification.standard_teeth import Tooth
from gearcad.identification.tooth_fit import Departures, Fit, fit
from gearcad.inputs.model import refuse_unused
from gearcad.record import Report

SHIFT_HANDICAP = 4.0
_WEAR = 0.15  # modules off a tip that are taken for wear, and not for design
_NONE = Departures()
_OF_ALL = ("pressure_angle", "uncertainty")


@dataclass(frozen=True)
class Check:
    """A reading still to take, with what two candidates would give. `what` is the way in which the text leads in."""

    words: str
    expected: tuple[float, float]
    what: str = ": it is"
    unit: str = "mm"
    is_repeat: bool = False

    @property
    def gap(self) -> float:
        return float(abs(self.expected[0] - self.expected[1]))


class Subject:
    """`needs` are the inputs that must be given, `read` those that are fitted, and `takes` any others."""

    kind: ClassVar[str]
    needs: ClassVar[tuple[str, ...]]
    read: ClassVar[tuple[str, ...]]
    takes: ClassVar[tuple[str, ...]]

    def __init__(self, measured: Measurements) -> None:
        self.measured, self.count = measured, measured.teeth or 0
        for name in self.needs:
            if not (measured.tip if name == "tip_diameter" else getattr(measured, name)):
                raise fault(name, f"is missing, and identify needs it for a {self.noun}.")
        others = [name for name in Measurements.model_fields if name not in self.inputs()]
        refuse_unused(measured, f"on a {self.noun}. Give another kind", *others)
        if 0 < self.count < 3 and self.kind != "rack":
            raise fault("teeth", f"must be at least 3, not {self.count}. For a worm, give its kind and starts.")
        self.readings = measured.with_uncertainties(*self.read)

    @classmethod
    def inputs(cls) -> tuple[str, ...]:
        return *cls.needs, *cls.read, *cls.takes, *_OF_ALL

    @property
    def noun(self) -> str:
        return self.kind

    def teeth(self) -> Iterator[Tooth]:
        """Those that are worth fitting."""
        raise NotImplementedError

    def predicted(self, tooth: Tooth, departures: Departures) -> dict[str, float]:
        """What would be read on such a gear."""
        raise NotImplementedError

    def spec(self, found: Fit) -> Spec:
        raise NotImplementedError

    def fits(self, tooth: Tooth) -> list[Fit]:
        return [self._fit(tooth)]

    def checks(self, one: Fit, other: Fit) -> Iterator[Check]:
        """Readings that can be taken on both, the handiest first."""
        return iter(())

    def remark(self, best: Fit, report: Report) -> None:
        """Adds what is assumed, or doubtful."""

    def _fit(
        self,
        tooth: Tooth,
        start: Departures = _NONE,
        handicap: float = 0.0,
        **spreads: float,
    ) -> Fit:
        """With the usual sizes of the departures. Fine teeth are made less exactly, and lose more to wear."""
        slack, measured = 0.01 / tooth.module, self.measured
        # The tips of a shifted pair are often shortened to keep the clearance.
        shortening = max(0.06 * bool(spreads.get("shift")), 0.01 + 3 * slack)
        usual = {"thinning": 0.05 + slack, "shortening": shortening, "deepening": 0.08}
        if self.has_odd_tips and measured.tip_reading != "circle":
            usual["jaws"] = 0.25 if measured.tip_reading else 3.0
            start = start._replace(jaws=1.0 if measured.tip_reading else 0.0)
        if measured.center_distance:
            usual["slack"] = 0.02 + slack
        found = fit(
            tooth, self.readings, lambda each: self.predicted(tooth, each), start, Departures(**usual | spreads)
        )
        return replace(found, score=found.score + handicap)

    def _worn(self, tooth: Tooth) -> dict[str, Any]:
        """The handicap and the spreads for a gear that has seen long service."""
        return {"handicap": 2.5, "thinning": 0.12 + 0.01 / tooth.module, "shortening": 0.08 + 0.02 / tooth.module}

    @staticmethod
    def _either(plain: Fit, shifted: Fit) -> list[Fit]:
        """A worn standard gear is likelier than a shifted one, so it is kept while it is at all near."""
        if -_WEAR < shifted.departures.shift < 0:  # which few would choose, and wear would look like
            shifted = replace(shifted, score=shifted.score + SHIFT_HANDICAP)
        if plain.score <= shifted.score:
            return [plain]
        return [shifted, plain] if plain.score < shifted.score + TIED_SCORE else [shifted]

    @property
    def has_odd_tips(self) -> bool:
        return bool(self.count % 2 and self.measured.tip_diameter and "tip_reading" in self.takes)

    def jaw_loss(self, radius: float, half_tip: float) -> float:
        """The most by which calipers read small, when one jaw lies on the corners of two tips."""
        return self.has_odd_tips * radius * (1 - cos(max(pi / self.count - max(half_tip, 0.0), 0.0)))

    def _spec(self, found: Fit, **given: Any) -> Spec:
        return spec_of_teeth(self.kind, found, self.measured.teeth, self.clear, given)

    @property
    def clear(self) -> float:
        """The least departure that the readings show."""
        return 2.5 * self.measured.uncertainty

    def is_short(self, found: Fit) -> bool:
        return 2 * found.departures.shortening * found.tooth.module > self.clear

    def is_worn(self, found: Fit) -> bool:
        """Whether its tips are short by so little that the replacement should have them whole."""
        return self.is_short(found) and not found.departures.shift and found.departures.shortening < _WEAR

    def _check(self, name: str, one: Fit, other: Fit) -> Iterator[Check]:
        if name not in self.readings:
            first, second = (self.predicted(each.tooth, each.departures)[name] for each in (one, other))
            yield Check(name, (first, second), ": it is about")
