"""The figures of a body's features, and the warnings of thin metal and of sizes that look like inches."""

from collections.abc import Mapping
from typing import Any

from gearcad import limits
from gearcad.geometry.body import Body, HoleCircle, HoleRow
from gearcad.geometry.bore import Bore
from gearcad.inputs.parsing import MILLIMETRES
from gearcad.record import Report
from gearcad.trouble import use

# In modules: a face or a bore below this is suspect, and sooner on a gear that is sized in inches.
_FAR_BELOW, _FAR_BELOW_IN_INCHES = 0.5, 0.75
_THINNEST_SHEET = 2.5  # mm: large teeth are cut from sheet as thin as this


def add_body(report: Report, body: Body, module: float) -> None:
    figures = report.dimensions
    if body.outer_diameter:
        figures["outer_diameter"] = body.outer_diameter
    if shaft := body.shaft:
        figures |= {"shaft_diameter": shaft.diameter, "shaft_length": shaft.length}
    if body.bore:
        _add_bore(report, body.bore)
    if web := body.web:
        figures |= {"web_thickness": web.thickness, "web_diameter": web.diameter, "boss_diameter": web.boss_diameter}
    if hub := body.hub:
        figures |= {"hub_diameter": hub.diameter, "hub_length": hub.length}
    if screws := body.set_screws:
        figures |= {"set_screws": screws.count, "set_screw_diameter": screws.diameter}
    if holes := body.holes:
        figures |= {"holes": holes.count, "hole_diameter": holes.diameter}
    if isinstance(holes, HoleCircle):
        figures["hole_circle_diameter"] = holes.circle_diameter
    if isinstance(holes, HoleRow):
        figures |= {"hole_spacing": holes.spacing, "hole_height": holes.height}
    for each in body.ligaments:
        if each.thickness < limits.THIN_RIM * module:
            report.warn(
                "thin_rim", f"Only {each.thickness:.3g} mm is left {each.where}; under one module it may crack."
            )


def add_units_doubt(report: Report, inputs: Mapping[str, Any], module: float) -> None:
    """Warn of a face or a bore so small that its number was probably in inches."""
    in_inches = inputs.get("diametral_pitch") is not None
    least = module * (_FAR_BELOW_IN_INCHES if in_inches else _FAR_BELOW)
    small = {name: inputs[name] for name in ("face_width", "bore") if 0 < (inputs.get(name) or 0) < least}
    if not small:
        return
    sizes = " and ".join(f"{name} is {size:g} mm" for name, size in small.items())
    cause = f"{sizes}, far below one module ({module:.4g} mm). Inches need their unit, as in {min(small.values()):g}in."
    if in_inches or min(small.values()) < _THINNEST_SHEET:
        leads = (use(name, float(f"{size * MILLIMETRES['in']:.12g}")) for name, size in small.items())
        report.warn("maybe_inches", cause, *leads)
    else:
        report.note("maybe_inches", cause)


def _add_bore(report: Report, bore: Bore) -> None:
    report.dimensions["bore"] = bore.size
    if bore.hexagonal:
        report.dimensions["bore_shape"] = "hex"
    if bore.flat:
        report.dimensions["bore_flat"] = bore.flat
    if bore.keyway:
        report.dimensions |= {"keyway_width": bore.keyway.width, "keyway_depth": bore.keyway.depth}
