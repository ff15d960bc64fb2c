"""Ranking standard teeth against readings, and what would tell the leaders apart."""

from collections.abc import Mapping
from contextlib import suppress
from copy import copy
from typing import Any

from gearcad.errors import GearError, fault, shown, suggestion
from gearcad.identification.calipers.bevel import Bevel
from gearcad.identification.calipers.cylindrical import External, Internal
from gearcad.identification.calipers.measurements import Measurements
from gearcad.identification.calipers.straight_flanks import Rack, Worm, WormWheel
from gearcad.identification.calipers.subject import Check, Subject
from gearcad.identification.ranking import (
    BODY,
    Identification,
    Ranking,
    command_for,
    doubt,
    objection_to,
    ranked,
    without,
)
from gearcad.identification.tooth_fit import Fit
from gearcad.kinds import known_as
from gearcad.loading import from_spec
from gearcad.record import Report, notices

SUBJECTS: Mapping[str, type[Subject]] = {"spur": External, "helical": External} | {
    each.kind: each for each in (Internal, Rack, Worm, WormWheel, Bevel)
}
_TIED_MISFIT = 2.0  # odds of three to one on the readings alone
_POOR = 16.0
HOPELESS = 400.0
"""A misfit beyond which no replacement is written."""

_FINEST_READING = 0.001  # mm; no workshop instrument does better


def identify(*, kind: str | None = None, **measurements: Any) -> Identification:
    """The standard gears that fit caliper readings. The inputs are the options of `gearcad identify`."""
    subject = _subject(kind, Measurements(**measurements))
    fits = _fits(subject)
    conflict = _conflict(subject) if fits and fits[0].misfit > _POOR else ""
    refusal = ""
    while fits and (problem := objection_to(without(subject.spec(fits[0]), BODY))):
        fits, refusal = fits[1:], refusal or f" The nearest cannot be made: {problem}"
    if not fits:
        cure = conflict or f" Check {' and '.join(subject.needs)}.{refusal}"
        raise GearError(f"No standard {subject.noun} is near these measurements.{cure}")
    from_spec(subject.spec(fits[0]))  # refuses a bore, or the like, that does not suit it
    ranking = ranked(fits, subject.spec, _TIED_MISFIT)
    report = _remarks(subject, ranking.best, refusal, conflict)
    return Identification(
        ranking.candidates,
        _advice(subject, ranking) if ranking.rivals else None,
        command_for(ranking.candidates[0].spec),
        notices(report.warnings),
        notices(report.notes),
    )


def _fits(subject: Subject) -> list[Fit]:
    return sorted((fit for tooth in subject.teeth() for fit in subject.fits(tooth)), key=lambda fit: fit.score)


def _conflict(subject: Subject) -> str:
    """The miscount, or the one reading, without which the rest agree; empty if there is none."""

    def agree(trial: Subject) -> bool:
        return any(fit.misfit < _POOR / 2 for fit in _fits(trial)[:1])

    counted = subject.measured.span_teeth or 0
    for count in (counted + 1, counted - 1) * bool(counted):
        with suppress(GearError):
            if agree(type(subject)(subject.measured.replace(span_teeth=count))):
                return f" The span would suit {count} teeth, so count span_teeth again."
    others = [name for name in subject.readings if name not in subject.needs]
    for name in reversed(others):
        trial = copy(subject)
        trial.readings = {other: value for other, value in subject.readings.items() if other != name}
        if agree(trial):
            return f" The others agree without {name}, so take that reading again."
    return ""


def _subject(kind: Any, measured: Measurements) -> Subject:
    is_given = kind is not None and str(kind).strip().lower() not in ("", "auto")
    name = known_as(str(kind)) if is_given else "spur"
    if name not in SUBJECTS:
        raise fault("kind", f"cannot be {shown(kind)}. {suggestion(name or str(kind), SUBJECTS)}")
    if name == "helical" and not (measured.tip_helix_angle or measured.hand):
        raise fault("tip_helix_angle", "is missing. Give it, or at least hand, for helical teeth.")
    if is_given and name == "spur" and (measured.tip_helix_angle or measured.hand):
        raise fault("kind", "is spur, but these readings are of helical teeth. Leave kind out.")
    return SUBJECTS[name](measured)


def _advice(subject: Subject, ranking: Ranking) -> str:
    """The first reading that would clearly show the difference, or else the one that comes nearest."""
    opening, uncertainty = doubt(ranking, "measurements"), subject.measured.uncertainty
    checks: list[Check] = []
    for check in subject.checks(ranking.best, ranking.rivals[0]):
        checks.append(check)
        if check.unit != "mm" or check.gap > 5 * uncertainty:
            break
    chosen = max(checks, key=lambda each: each.gap if each.unit == "mm" else float("inf"), default=None)
    if chosen is None or chosen.gap / 5 < _FINEST_READING:
        return f"{opening} No further reading of it would. Identify its mate, and give that gear's pressure_angle."
    finer = f" with a micrometer, and give an uncertainty of {min(chosen.gap / 5, uncertainty / 2):.2g} mm or less"
    first, second = (f"{value:.3f} {chosen.unit}" for value in chosen.expected)
    how = finer * (chosen.unit == "mm" and (chosen.gap <= 5 * uncertainty or chosen.is_repeat))
    return f"{opening} Measure {chosen.words}{how}{chosen.what} {first} for the first, and {second} for the second."


def _remarks(subject: Subject, best: Fit, refusal: str, conflict: str) -> Report:
    report, measured, module = Report(), subject.measured, best.tooth.module
    if best.misfit > _POOR:
        may_slant = "tip_helix_angle" in subject.read and not measured.tip_helix_angle
        helix = " If the teeth slant, give tip_helix_angle." * may_slant
        report.warn(
            "poor_fit", f"No standard gear fits well.{conflict or ' Check the readings and their uncertainty.'}{helix}"
        )
    if refusal and not conflict:
        report.warn("unbuildable", f"Closer candidates are left out.{refusal}")
    if subject.has_odd_tips and measured.tip_reading is None:
        _add_odd_tips(report, subject, best)
    subject.remark(best, report)
    if "backlash" in subject.spec(best):
        thinning = best.departures.thinning * module
        report.warn("thinned", f"The teeth are {thinning:.3g} mm thin. If that is wear, reduce the backlash.")
    if subject.is_worn(best):
        short = best.departures.shortening * module
        report.note("worn", f"The tips are {short:.2g} mm short, which is taken for wear. The replacement's are whole.")
    return report


def _add_odd_tips(report: Report, subject: Subject, best: Fit) -> None:
    whole, least = (subject.predicted(best.tooth, best.departures._replace(jaws=jaws)) for jaws in (0.0, 1.0))
    if (loss := whole["tip_diameter"] - least["tip_diameter"]) <= 2 * subject.measured.uncertainty:
        return
    taken = f"as the jaws read it, on tips of {whole['tip_diameter']:.2f} mm"
    cause = (
        f"No two tips are opposite, so calipers read up to {loss:.3g} mm small. "
        f"tip_diameter is taken {taken if best.departures.jaws > 0.2 else 'as that of the circle through the tips'}."
    )
    if best.departures.jaws > 0.2 and not best.departures.shift:
        report.note("odd_teeth", cause)
    else:
        report.warn("odd_teeth", f"{cause} Set tip_reading to jaws or circle to settle it.")
