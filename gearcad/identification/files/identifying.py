"""From a file to its gears, each with what is measured and what would make it again."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from math import degrees, pi, radians
from pathlib import Path
from typing import Any

from gearcad import limits
from gearcad.errors import GearError
from gearcad.formats.foreign.contents import contents_of
from gearcad.formats.writing import write_files
from gearcad.identification.files import overlay
from gearcad.identification.files import units as units_of_files
from gearcad.identification.files.matching import Profile
from gearcad.identification.files.records import check_record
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
from gearcad.identification.survey import outlines, solids
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.findings import Finding
from gearcad.identification.tooth_fit import Fit
from gearcad.inputs.command_line import options_of
from gearcad.record import Notice, Report, heading, notices, plain, rounded

_ROUGH = 0.03  # modules
_MOST_DRAWN = 12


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


@dataclass(frozen=True)
class FileIdentification:
    """The gears of a file, largest first. `unit` is the length in mm that each of its numbers was taken for."""

    gears: tuple[FoundGear, ...]
    unit: float
    warnings: tuple[Notice, ...]
    notes: tuple[Notice, ...]
    _overlays: tuple[overlay.Overlay, ...] = field(repr=False, compare=False)

    def record(self) -> dict[str, Any]:
        """As plain data: what `--json` prints."""
        return plain(heading() | {name: getattr(self, name) for name in ("gears", "unit", "warnings", "notes")})

    def picture(self, path: str | os.PathLike[str]) -> Path:
        """Write a PNG file in which each gear's measured outline lies over its first candidate's."""
        if Path(path).suffix.lower() != ".png":
            raise GearError(f"{path} must end in .png, since the picture is a PNG file.")
        write_files({Path(path): overlay.picture(self._overlays[:_MOST_DRAWN])})
        return Path(path)

    def only(self, index: int) -> "FileIdentification":
        """With just that one of its gears, counted from 0."""
        return replace(self, gears=(self.gears[index],), _overlays=(self._overlays[index],))


def identify_file(path: str | os.PathLike[str], *, units: str | None = None) -> FileIdentification:
    """Find and measure the gears in a STEP, STL, 3MF or DXF file, and rank the standard gears that fit each.

    units: What the file's numbers are in: mm, in, cm or m. Otherwise it is as the file declares, or else mm.

    Raises GearError if the file is damaged or too large, or holds no involute gear.
    """
    path, told, report = Path(path), units_of_files.unit_named(units), Report()
    contents = contents_of(path)
    every = outlines.findings_in(contents.lines) if contents.lines else solids.findings_in(contents.triangles)
    findings = sorted((each for each in every if not each.objection), key=_order)
    others = [_rejection(each) for each in every if each.objection]
    if not findings:
        cause = others[0] if others else "no row of five or more even teeth was found in it"
        raise GearError(f"{path} is not an involute gear: {cause}. If it is meant to be one, measure it with calipers.")
    for other in dict.fromkeys(others):
        report.note("not_involute", f"Something else in the file is not an involute gear: {other}.")
    unit = units_of_files.unit_of(findings[0], told, contents.unit, report)
    gears, overlays = zip(*(_gear(each, unit, bool(contents.lines)) for each in findings), strict=True)
    check_record(path, [gear.measured for gear in gears], report)
    return FileIdentification(gears, unit, notices(report.warnings), notices(report.notes), overlays)


def _order(finding: Finding) -> tuple[float, ...]:
    size = finding.figures.get("tip_diameter") or finding.figures["length"]
    return -float(f"{size:.3g}"), *(finding.center / size).round(2)


def _rejection(finding: Finding) -> str:
    chart = finding.row.chart
    return f"its {f'{chart.count} ' if isinstance(chart, Round) else ''}teeth {finding.objection}"


def _gear(finding: Finding, unit: float, is_flat: bool) -> tuple[FoundGear, overlay.Overlay]:
    kind, report = finding.kind, Report()
    measured = {"kind": kind, **finding.scaled(unit), "center": finding.center * unit, "axis": finding.axis}
    title = (
        f"{kind.capitalize()}, {measured.get('teeth') or measured['starts']} {'starts' if kind == 'worm' else 'teeth'}"
    )
    lead_angle = radians(measured.get("lead_angle", 0.0))
    if finding.flanks is None or not (fits := (profile := Profile(finding.flanks, unit, lead_angle)).fits()):
        advice = _by_calipers(measured) if finding.flanks is None else _OUT_OF_RANGE
        return FoundGear(kind, _plain(measured), advice=advice), overlay.Overlay(finding, unit, None, title)

    def teeth_of(fit: Fit) -> Spec:
        return spec_for(kind, measured, profile, fit)

    def whole(fit: Fit) -> Spec:
        return worm_spec(teeth_of(fit), measured, fit) if kind == "worm" else teeth_of(fit)

    dropped = _unbuildable(whole(fits[0]), report)
    ranking = ranked(fits, lambda fit: without(whole(fit), dropped))
    best, bare = ranking.candidates[0], without(teeth_of(fits[0]), (*BODY, "herringbone", "groove", "face_width"))
    if kind == "worm":
        bare = without(bare, ("hand",))
        angled = (replace(each, pressure_angle=each.spec["pressure_angle"]) for each in ranking.candidates)
        ranking = replace(ranking, candidates=tuple(angled))
    else:
        measured |= _on_reference(profile, fits[0])
    title += f": {best.size}, {ranking.candidates[0].pressure_angle:g}°"
    laid = overlay.Overlay(finding, unit, None if objection_to(bare) else bare, title)
    greatest, usual = laid.deviation or (None, None)
    if greatest and greatest > _ROUGH * best.module:
        cause = f"The flanks lie up to {greatest:.2g} mm from true involutes"
        report.warn("rough_flanks", f"{cause}: they are coarsely drawn, worn, or of another form. See the picture.")
    if laid.fullness > _ROUGH * best.module / 2:
        cause = f"Low on the flanks these teeth are up to {laid.fullness:.2g} mm fuller than cut ones"
        cure = f"If a mate's tips rub there, give the mesh {2 * laid.fullness:.2g} mm more backlash"
        report.note("fuller_roots", f"{cause}. {cure}, or replace this gear too.")
    _add_notes(report, measured, best, is_flat)
    told = notices(report.warnings), notices(report.notes)
    return FoundGear(
        kind, _plain(measured), ranking.candidates, greatest, usual, _advice(ranking), command_for(best.spec), *told
    ), laid


_OUT_OF_RANGE = (
    f"Its module is outside {limits.MIN_MODULE:g} to {limits.MAX_MODULE:g} mm, so there is no candidate. Check units."
)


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
    if "missing_teeth" in measured and "sector_teeth" not in best.spec:
        report.note("missing_teeth", f"{measured['missing_teeth']} of its teeth are missing. The candidates have all.")
    if is_flat:
        report.note("outline_only", "An outline shows no width and no helix, so the candidates have straight teeth.")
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
