"""A rating as titled tables of text, for the console and the data sheet alike."""

from itertools import groupby
from math import floor, log10
from typing import TYPE_CHECKING, Any

from gearcad.inputs.model import inputs_of
from gearcad.precision import NOISE
from gearcad.rating.inputs import RatingInputs
from gearcad.record import formatted

if TYPE_CHECKING:
    from gearcad.rating.result import Check, Rating
    from gearcad.rating.worksheet import Factor


def _figure(value: float | None) -> str:
    """To four digits, which is more than the methods deserve."""
    if not value or abs(value) < NOISE:
        return "-" if value is None else "0"
    return f"{value:.{max(3 - floor(log10(abs(value))), 0)}f}"


def _section(title: str, columns: list[str], rows: list[list[str]]) -> dict[str, Any]:
    return {"title": title, "columns": columns, "rows": rows}


def _summary(rating: "Rating") -> dict[str, Any]:
    figures = {
        f"Allowable torque on the {rating.driver} (N·m)": rating.allowable_torque,
        "Allowable power (kW)": rating.allowable_power,
        "Governed by": rating.governs,
        "Holds the load": rating.holds,
        "Safety factor, bending": rating.bending_safety_factor,
        "Safety factor, surface": rating.surface_safety_factor,
        f"Torque on the {rating.driver} (N·m)": rating.torque,
        "Power (kW)": rating.power,
        "Speed (rpm)": rating.speed,
        "Efficiency": rating.efficiency,
        "Lubrication": rating.lubrication and rating.lubrication.method,
    }
    rows = [
        [name, _figure(value) if isinstance(value, float) else formatted(value)]
        for name, value in figures.items()
        if value is not None
    ]
    return _section("Result", ["", "Value"], rows)


def _origin(factor: "Factor") -> str:
    return "user" if factor.source == "given" else f"{factor.origin}: {factor.source}"


def _factors(checks: list["Check"]) -> dict[str, Any]:
    """Of the parts of one mesh, side by side."""
    rows = []
    for name in dict.fromkeys(name for check in checks for name in check.factors):
        found = [check.factors.get(name) for check in checks]
        origins = dict.fromkeys(_origin(factor) for factor in found if factor)
        unit = inputs_of(RatingInputs)[name].input.measure
        label = f"{name} ({unit})" if unit else name
        rows.append([label, *(_figure(factor.value if factor else None) for factor in found), " / ".join(origins)])
    first = checks[0]
    title = f"{first.mode.capitalize()}, {first.part} with {first.mate} ({first.method})"
    return _section(title, ["", *(check.part for check in checks), "Origin"], rows)


def _forces(rating: "Rating") -> list[list[str]]:
    return [
        [
            f"{mesh.parts[side]}, from the {mesh.parts[1 - side]}",
            *(_figure(pair and pair[side]) for pair in (mesh.tangential_force, mesh.radial_force, mesh.axial_force)),
        ]
        for mesh in rating.meshes
        if mesh.tangential_force
        for side in (0, 1)
    ]


def page_of(rating: "Rating") -> dict[str, Any]:
    checks = [
        [
            f"{check.part} {check.mode}" + f", with the {check.mate}" * (len(rating.meshes) > 1),
            *map(_figure, (check.allowable_force, check.allowable_torque)),
            *map(_figure, (check.safety_factor, check.required_safety_factor)),
        ]
        for check in rating.checks
    ]
    shafts = [[name, _figure(shaft.speed), _figure(shaft.torque)] for name, shaft in rating.shafts.items()]
    growth = [
        [f"{g.part} {g.dimension.replace('_', ' ')}", _figure(g.thermal), _figure(g.moisture)] for g in rating.growth
    ]
    groups = groupby(rating.checks, lambda check: ({check.part, check.mate}, check.mode, check.method))
    losses = [[name, _figure(factor.value), _origin(factor)] for name, factor in rating.factors.items()]
    assumed = [[each.name, each.part or "all", formatted(each.value)] for each in rating.assumptions]
    sections = [
        _summary(rating),
        _section("Checks", ["", "Allowable force (N)", "Allowable torque (N·m)", "Safety", "Required"], checks),
        _section("Shafts", ["", "Speed (rpm)", "Torque (N·m)"], shafts),
        _section("Forces", ["", "Tangential (N)", "Radial (N)", "Axial (N)"], _forces(rating)),
        _section("Growth", ["", "Thermal (mm)", "Moisture (mm)"], growth),
        *(_factors(list(group)) for _, group in groups),
        _section("Losses", ["", "Value", "Origin"], losses),
        _section("Assumed", ["", "Part", "Value"], assumed),
    ]
    notes = [rating.lubrication.reason] if rating.lubrication else []
    if "friction" not in rating.factors:
        notes.append("Forces and torques are those without losses.")
    notes.append("Tables, figures and equations are numbered as in the KHK Gear Technical Reference.")
    return {"title": "Rating", "sections": [section for section in sections if section["rows"]], "notes": notes}
