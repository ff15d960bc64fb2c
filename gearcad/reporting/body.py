"""The figures of a body's features, and the warnings of thin metal."""

from gearcad import limits
from gearcad.geometry.body import Body, HoleCircle, HoleRow
from gearcad.geometry.bore import Bore
from gearcad.record import Report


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


def _add_bore(report: Report, bore: Bore) -> None:
    report.dimensions["bore"] = bore.size
    if bore.hexagonal:
        report.dimensions["bore_shape"] = "hex"
    if bore.flat:
        report.dimensions["bore_flat"] = bore.flat
    if bore.keyway:
        report.dimensions |= {"keyway_width": bore.keyway.width, "keyway_depth": bore.keyway.depth}
