"""The order of the candidates, and which of them are tied. Readings and files share it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from math import degrees, inf
from typing import Any

from gearcad.errors import GearError
from gearcad.identification.tooth_fit import Fit
from gearcad.inputs.command_line import command_of
from gearcad.loading import from_spec
from gearcad.record import Notice, heading, plain

TIED_SCORE = 6.0
"""Two fits are tied when the odds are within twenty to one, counting how usual each tooth is."""

_LISTED = 5

Spec = dict[str, Any]
BORE = ("bore", "bore_shape", "bore_flat", "keyway_width", "keyway_depth")
BODY = (*BORE, "hub_diameter", "hub_length", "outer_diameter", "pitch_height", "sector_teeth")


@dataclass(frozen=True)
class Candidate:
    """A gear that is near the measurements.

    `residuals` are the readings less this gear's, once its teeth are thinned by `backlash` and its tips and roots
    fitted. `misfit` is their chi-squared, with the cost of those departures. `spec` makes it, with `from_spec`.
    """

    size: str
    module: float
    pressure_angle: float
    helix_angle: float
    profile_shift: float
    backlash: float
    residuals: dict[str, float]
    misfit: float
    tied: bool
    spec: dict[str, Any]


@dataclass(frozen=True)
class Identification:
    """The candidates, best first. `command` makes the first; `advice` says what to measure if others are tied."""

    candidates: tuple[Candidate, ...]
    advice: str | None
    command: str
    warnings: tuple[Notice, ...]
    notes: tuple[Notice, ...] = ()

    def record(self) -> dict[str, Any]:
        """As plain data: what `--json` prints."""
        figures = {each.name: getattr(self, each.name) for each in fields(self)}
        return plain(heading() | figures)


@dataclass(frozen=True)
class Ranking:
    best: Fit
    rivals: list[Fit]
    candidates: tuple[Candidate, ...]


def ranked(fits: list[Fit], spec_of: Callable[[Fit], Spec], tied_misfit: float = -inf) -> Ranking:
    """Of fits in the order of their scores. One within `tied_misfit` of the first is tied, however unusual it is."""
    best, *rest = fits
    rivals = [fit for fit in rest if fit.score < best.score + TIED_SCORE or fit.misfit < best.misfit + tied_misfit]
    others = [fit for fit in rest if fit not in rivals][: max(_LISTED - 1 - len(rivals), 0)]
    candidates = (_candidate(fit, spec_of(fit), bool(rivals) and fit not in others) for fit in (best, *rivals, *others))
    return Ranking(best, rivals, tuple(candidates))


def without(spec: Spec, names: tuple[str, ...]) -> Spec:
    return {name: value for name, value in spec.items() if name not in names}


def objection_to(spec: Spec) -> str | None:
    try:
        from_spec(spec)
    except GearError as error:
        return str(error)
    return None


def _candidate(fit: Fit, spec: Spec, tied: bool) -> Candidate:
    return Candidate(
        size=str(fit.tooth),
        module=float(fit.tooth.module),
        pressure_angle=fit.tooth.pressure_angle,
        helix_angle=spec.get("helix_angle", 0.0),
        profile_shift=spec.get("profile_shift", 0.0),
        backlash=max(fit.departures.thinning, 0.0) * fit.tooth.module,
        residuals=fit.residuals,
        misfit=fit.misfit,
        tied=tied,
        spec=spec,
    )


def spec_of_teeth(kind: str, fit: Fit, count: int | None, clear: float, given: Mapping[str, Any]) -> Spec:
    """Departures of under `clear` mm are left out, and so is anything `given` that is empty."""
    tooth, departures = fit.tooth, fit.departures
    helix, backlash = round(degrees(departures.helix), 3), departures.thinning * tooth.module
    spec = {
        "kind": kind if kind not in ("spur", "helical") else "helical" if helix else "spur",
        **tooth.inputs,
        "system": helix and tooth.system == "transverse" and tooth.system,
        "teeth": count,
        "helix_angle": helix,
        "hand": helix and "right",
        "profile_shift": round(departures.shift, 3),
        "backlash": backlash > clear and round(backlash, 3),
        "dedendum": 2 * abs(departures.deepening) * tooth.module > clear
        and round(tooth.dedendum + departures.deepening, 3),
    }
    return {name: value for name, value in (spec | {k: v for k, v in given.items() if v}).items() if value}


def command_for(spec: Spec) -> str:
    return f"{command_of(spec)} -o replacement.step"


def named(fit: Fit, beside: Fit) -> str:
    """So that it can be told from another."""
    name = f"{fit.tooth} at {fit.tooth.pressure_angle:g} degrees"
    if fit.tooth != beside.tooth:
        return name
    return f"{name} {f'shifted by {fit.departures.shift:.2f}' if fit.departures.shift else 'unshifted'}"


def doubt(ranking: Ranking, what: str) -> str:
    """The opening of the advice on a tie."""
    one, other = ranking.best, ranking.rivals[0]
    more = f", nor from {len(ranking.rivals) - 1} more" if ranking.rivals[1:] else ""
    return f"The {what} cannot tell {named(one, other)} from {named(other, one)}{more}."
