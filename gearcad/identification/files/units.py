"""The unit of a file's numbers: as told, as declared, or mm; and doubts about it."""

from math import log, pi
from typing import Any

from gearcad import limits
from gearcad.errors import fault, shown
from gearcad.identification.files.matching import Profile
from gearcad.identification.survey.findings import Finding
from gearcad.inputs.parsing import MILLIMETRES
from gearcad.record import Report

_NAMES = {"mm": "millimetres", "in": "inches", "m": "metres", "cm": "centimetres"}
UNITS = tuple(_NAMES)
_USUAL_MODULE, _USUAL_SPREAD = 1.5, 1.1  # mm, and in ln module
_LIKELIER, _SURE = 2.0, 14.0  # in units of score
_IMPOSSIBLE = 1e3


def unit_named(units: Any) -> float | None:
    if units is None or (word := str(units).strip().lower()) in ("", "auto"):
        return None
    word = next((short for short, long in _NAMES.items() if long in (word, f"{word}s")), word)
    if word not in MILLIMETRES:
        raise fault("units", f"cannot be {shown(units)}. Choose from: {', '.join(UNITS)}.")
    return MILLIMETRES[word]


def unit_of(finding: Finding, told: float | None, declared: float | None, report: Report) -> float:
    """In mm. A header is overruled only where it cannot be right, and a file without one is in mm."""
    unit = told or declared or 1.0
    cost, size = _cost(finding, unit)
    if cost < _IMPOSSIBLE and (told or (size and 0.45 < _module(finding, unit) < 8)):
        return unit
    others = {name: _cost(finding, MILLIMETRES[name]) for name in UNITS if MILLIMETRES[name] != unit}
    best = min(others, key=lambda name: others[name][0] + _LIKELIER * (name == "cm"))
    own, other = others[best]
    is_forced = own < _IMPOSSIBLE <= cost
    if not is_forced and not (other and own < cost - _LIKELIER * (1 + (best == "cm"))):
        return unit
    here = f"a module of about {_module(finding, unit):.3g} mm"
    there = f"the standard {other}" if other else f"a module of about {_module(finding, MILLIMETRES[best]):.3g} mm"
    if declared and not told and (is_forced or own < cost - _SURE):
        cause = (
            f"The unit that the file declares would give {here}, so it is read in {_NAMES[best]}, which give {there}."
        )
        report.warn("wrong_units", f"{cause} Set units to overrule that.")
        return MILLIMETRES[best]
    cause = f"As read, the teeth have {here}. In {_NAMES[best]} they would have {there}."
    report.warn("maybe_inches" if best == "in" else "wrong_units", f"{cause} If so, set units to {best}.")
    return unit


def _module(finding: Finding, unit: float) -> float:
    return finding.row.pitch * unit / pi


def _cost(finding: Finding, unit: float) -> tuple[float, str]:
    """The score of the best fit with that of its size, and the name of that size if it is standard."""
    module = _module(finding, unit)
    fits = Profile(finding.flanks, unit).fits() if finding.flanks else []
    if not fits and (finding.flanks or not limits.MIN_MODULE <= module <= limits.MAX_MODULE):
        return _IMPOSSIBLE, ""
    oddity = (log(module / _USUAL_MODULE) / _USUAL_SPREAD) ** 2
    return (oddity + fits[0].score, str(fits[0].tooth) * fits[0].tooth.is_standard) if fits else (oddity, "")
