"""One gear of a file: what is measured, its candidates, and what is worth saying of them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import degrees, pi, radians
from typing import Any

from gearcad import limits
from gearcad.identification.files import overlay
from gearcad.identification.files.matching import Profile
from gearcad.identification.files.replacing import spec_for, worm_spec
from gearcad.identification.ranking import (
    BODY,
    BORE,
    Candidate,
    Ranking,
    Spec,
    command_for,
    doubt,
    objection_to,
    ranked,
    without,
)
from gearcad.identification.survey.findings import Finding
from gearcad.identification.tooth_fit import Fit
from gearcad.inputs.command_line import options_of
from gearcad.record import Notice, Report, notices, rounded

_ROUGH = 0.03  # modules
_SIZES = f"{limits.MIN_MODULE:g} to {limits.MAX_MODULE:g} mm"


@dataclass(frozen=True)
class FoundGear:
    """One gear of a file. `measured` is in mm and degrees, and the first candidate's `spec` makes it again.

    `flank_deviation` is the greatest distance of its flanks from that candidate's, in mm. Bevels and worm wheels have
    no candidates, and their `advice` says how to get them.
    """

    kind: str
    measured: dict[str, Any]
    candidates: tuple[Candidate, ...] = ()
    flank_deviation: float | None = None
    flank_deviation_rms: float | None = None
    advice: str | None = None
    command: str | None = None
    warnings: tuple[Notice, ...] = ()
    notes: tuple[Notice, ...] = ()


def gear_of(finding: Finding, unit: float, is_flat: bool) -> tuple[FoundGear, overlay.Overlay]:
    kind, report = finding.kind, Report()
    measured = {"kind": kind, **finding.scaled(unit), "center": finding.center * unit, "axis": finding.axis}
    profile = finding.flanks and Profile(finding.flanks, unit, radians(measured.get("lead_angle", 0.0)))
    if not profile or not (fits := profile.fits()):
        advice = f"Its module is outside {_SIZES}, so there is no candidate." if profile else _by_calipers(measured)
        gear = FoundGear(kind, _plain(measured), advice=advice)
        return gear, overlay.Overlay(finding, unit, None, in_short(gear))

    def whole(fit: Fit) -> Spec:
        spec = spec_for(kind, measured, profile, fit)
        return worm_spec(spec, measured, fit) if kind == "worm" else spec

    dropped = _unbuildable(whole(fits[0]), report)
    ranking = ranked(fits, lambda fit: without(whole(fit), dropped))
    candidates = ranking.candidates
    if kind == "worm":  # it was ranked by its axial angle
        candidates = tuple(replace(each, pressure_angle=each.spec["pressure_angle"]) for each in candidates)
    else:
        measured |= _on_reference(profile, fits[0])
    gear = FoundGear(
        kind, _plain(measured), candidates, advice=_advice(ranking), command=command_for(candidates[0].spec)
    )
    bare = without(spec_for(kind, measured, profile, fits[0]), (*BODY, "hand", "herringbone", "groove", "face_width"))
    laid = overlay.Overlay(finding, unit, None if objection_to(bare) else bare, in_short(gear))
    _add_differences(report, laid, candidates[0].module)
    _add_notes(report, measured, candidates[0], is_flat)
    greatest, usual = laid.deviation or (None, None)
    gear = replace(gear, flank_deviation=greatest, flank_deviation_rms=usual)
    return replace(gear, warnings=notices(report.warnings), notes=notices(report.notes)), laid


def in_short(gear: FoundGear) -> str:
    count = f"{gear.measured['starts']} starts" if gear.kind == "worm" else f"{gear.measured['teeth']} teeth"
    size = "".join(f", {each.size}, {each.pressure_angle:g} degrees" for each in gear.candidates[:1])
    return f"{gear.kind}, {count}{size}"


def _add_differences(report: Report, laid: overlay.Overlay, module: float) -> None:
    if laid.deviation and laid.deviation[0] > _ROUGH * module:
        cause = f"The flanks lie up to {laid.deviation[0]:.2g} mm from true involutes"
        report.warn("rough_flanks", f"{cause}: they are coarsely drawn, worn, or of another form. See the picture.")
    if laid.fullness > _ROUGH * module / 2:
        cause = f"Low on the flanks these teeth are up to {laid.fullness:.2g} mm fuller than cut ones"
        cure = f"If a mate's tips rub there, give the mesh {2 * laid.fullness:.2g} mm more backlash"
        report.note("fuller_roots", f"{cause}. {cure}, or replace this gear too.")


def _plain(measured: Mapping[str, Any]) -> dict[str, Any]:
    """To the six digits that files hold."""

    def short(value: Any) -> Any:
        if isinstance(value, list):
            return [round(each, 5) + 0.0 for each in value]
        return float(f"{value:.6g}") if isinstance(value, float) else value

    return {name: short(rounded(value)) for name, value in measured.items()}


def _unbuildable(spec: Spec, report: Report) -> tuple[str, ...]:
    """The fewest of its inputs without which it can be made."""
    if (problem := objection_to(spec)) is None:
        return ()
    for names in (("hub_diameter", "hub_length"), BORE[1:], BODY, ("dedendum", "root_radius")):
        if spec.keys() & set(names) and objection_to(without(spec, names)) is None:
            left_out = ", ".join(name.replace("_", " ") for name in names if name in spec)
            report.warn("left_out", f"The candidates leave out the {left_out}, since as measured: {problem}")
            return names
    report.warn("unbuildable", f"The first candidate cannot be made as it was measured: {problem}")
    return ()


def _on_reference(profile: Profile, fit: Fit) -> dict[str, float]:
    """Figures that need a reference circle, which is the candidate's."""
    tooth, departures = fit.tooth, profile.unshifted(fit.tooth)
    thickness = pi * tooth.pitch(departures.helix).transverse_module / 2 - departures.thinning * tooth.module
    return {"transverse_thickness": thickness, "helix_angle": degrees(departures.helix)}


def _add_notes(report: Report, measured: Mapping[str, Any], best: Candidate, is_flat: bool) -> None:
    if measured.get("bore_shape") == "other":
        size = f"{measured['bore_inside']:.3g} to {measured['bore_outside']:.3g} mm across"
        cause = f"The bore ({size}) has a shape that is not among gearcad's, or that is not recognised"
        report.warn(
            "left_out", f"{cause}, so the candidates have none. Give them one with the command that makes them."
        )
    if "taper_angle" in measured:
        cause = f"The flanks taper by {measured['taper_angle']:.2g} degrees, as from a mould"
        report.warn("tapered", f"{cause}. The candidates are of one section, so look at those of standard size too.")
    if "missing_teeth" in measured and "sector_teeth" not in best.spec:
        report.note("missing_teeth", f"{measured['missing_teeth']} of its teeth are missing. The candidates have all.")
    if is_flat:
        report.note(
            "outline_only",
            "An outline shows no width and no helix, so the candidates are straight, and 10 modules wide.",
        )
    if measured["kind"] == "worm":
        report.note("form_assumed", "The candidates' flanks are straight in the axial section, which is the form ZA.")


def _advice(ranking: Ranking) -> str | None:
    if not ranking.rivals:
        return None
    opening = doubt(ranking, "geometry")
    if ranking.rivals[0].tooth == ranking.best.tooth:
        cause = "Its tips and roots do not agree on whether the teeth are thinned or shifted"
        return f"{opening} {cause}. Either has the same flanks, and makes the same replacement."
    return f"{opening} Their flanks are alike, so each would replace it. The mate and its centre distance would tell."


def _by_calipers(measured: Mapping[str, Any]) -> str:
    names, missing = ["teeth", "tip_diameter"], "--mate-teeth N"
    if measured["kind"] == "worm-wheel":
        names, missing = [*names, "throat_diameter", "root_diameter", "hand"], "--starts N --mate-tip-diameter MM"
    known = options_of(
        {name: round(value, 2) if isinstance(value := measured[name], float) else value for name in names}
    )
    if "spiral_angle" in measured:
        return "Spiral bevels run only with the mate that was cut for them, so replace both: see gearcad bevel-pair."
    return f"Its size depends on its mate. For candidates: gearcad identify --kind {measured['kind']} {known} {missing}"
