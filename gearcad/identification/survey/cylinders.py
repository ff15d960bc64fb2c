"""Teeth of one section all along the face: spur and helical gears, rings and racks."""

from dataclasses import dataclass
from math import degrees
from typing import Any

import numpy as np

from gearcad.identification.survey.body import joined, plane
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.face import Lead, Sighting, Stretch, merged
from gearcad.identification.survey.findings import Finding, hand_of, rim_figures, tooth_figures
from gearcad.identification.survey.fittings import fittings_of
from gearcad.identification.survey.flanks import Flanks, flanks_of
from gearcad.identification.survey.rows import Row, rows_of
from gearcad.numerics import Array

_UPRIGHT, _DRAFT = 1e-3, 3e-3  # radians


@dataclass(frozen=True, eq=False)
class Cylinder:
    sighting: Sighting
    faces: list[Stretch]
    flanks: Flanks

    @property
    def row(self) -> Row:
        return self.flanks.row

    @property
    def objection(self) -> str | None:
        is_screw = isinstance(self.row.chart, Round) and self.row.chart.count < 9 and abs(self.flanks.slant) > 0.9
        return "wind as a thread does" if is_screw else self.flanks.objection()

    @property
    def axis(self) -> Array:
        axis = np.array([self.flanks.tilt.real, self.flanks.tilt.imag, 1.0]) @ self.sighting.body.frame
        return axis / np.linalg.norm(axis)

    def place(self, height: float) -> Array:
        """On its axis, or amid a rack's teeth, in the file's frame."""
        row = self.row
        point = row.chart.center if isinstance(row.chart, Round) else complex(row.points.mean())
        point += self.flanks.tilt * (height - self.sighting.height)
        return np.array([point.real, point.imag, height]) @ self.sighting.body.frame

    def faces_along(self, axis: Array) -> list[Stretch]:
        ends = [sorted(float(self.place(height) @ axis) for height in face) for face in self.faces]
        return [(low, high) for low, high in ends]

    def continues(self, other: "Cylinder") -> bool:
        """Whether they are slices of one gear, or the halves of one herringbone."""
        row, own = self.row, other.row
        gap = other.place(other.sighting.height) - self.place(self.sighting.height)
        is_round = isinstance(row.chart, Round)
        if (
            abs(self.axis @ other.axis) < np.cos(10 * _UPRIGHT)
            or is_round != isinstance(own.chart, Round)
            or abs(own.pitch - row.pitch) + abs(own.depth - row.depth) > 0.02 * row.pitch
            or abs(own.middle - row.middle) * is_round > 0.02 * row.pitch
            or np.linalg.norm(np.cross(gap, self.axis)) > (0.05 if is_round else 1.5) * row.pitch
        ):
            return False
        faces = sorted([*self.faces_along(self.axis), *other.faces_along(self.axis)])
        if self.flanks.lead.twist * other.flanks.lead.twist < 0 and len(faces) == 2:
            return faces[1][0] - faces[0][1] < 2 * (faces[0][1] - faces[0][0])
        return len(merged(faces, row.pitch)) < len(faces)

    def finding(self) -> Finding:
        body, row, (low, high) = self.sighting.body, self.row, (self.faces[0][0], self.faces[-1][1])
        if (lead := self.flanks.lead).has_apex:  # one half may run on a little, into a hub
            half = min(lead.height - low, high - lead.height)
            low, high = (lead.height - half, lead.height + half) if half > 0.45 * (high - low) else (low, high)
        kind, figures = tooth_figures(self.flanks)
        figures["face_width"] = high - low
        if not self.flanks.lead.twist and self.sighting.taper > _DRAFT + 10 * self.flanks.unevenness:
            figures["taper_angle"] = degrees(self.sighting.taper)
        if self.faces[1:]:
            figures["groove"] = self.faces[1][0] - self.faces[0][1]
        fittings: dict[str, Any] = {}
        curves = body.section(self.sighting.height)
        way = 1
        if isinstance(row.chart, Round) and row.chart.side > 0:
            fittings, way = fittings_of(body, row.chart, (low, high), row.root)
        else:
            fittings = rim_figures(row, curves)
        if "hub_length" not in fittings:
            way = int(np.sign(self.axis[np.abs(self.axis).argmax()]))
        if figures.get("herringbone"):  # its hand is that of the lower half
            figures["hand"] = hand_of(way * self.flanks.lead.twist)
        center = self.place((low + high) / 2)
        return Finding(kind, row, figures | fittings, self.flanks, self.objection, center, way * self.axis, curves)


def cylinder_of(sighting: Sighting, may_turn: bool = True) -> Cylinder:
    low, high = sighting.face()
    if abs(sighting.height - (low + high) / 2) > 0.3 * (high - low):  # a chamfer may have taken the tips
        sighting = sighting.at(low + 0.4 * (high - low)) or sighting
    if (lead := sighting.lead([(low, high)])) is None:  # gears that are fused out of step
        steps = sighting.body.stretches()
        low, high = max(low, *steps[steps <= sighting.height]), min(high, *steps[steps >= sighting.height])
        phase = float(np.angle(sighting.wave(sighting.height)) / (2 * np.pi))
        lead = sighting.lead([(low, high)]) or Lead(phase, 0.0, sighting.height)
    found = Cylinder(sighting, [(low, high)], flanks_of(sighting, [(low, high)], lead))
    if may_turn and abs(found.flanks.tilt) > _UPRIGHT and (upright := _seen([found], found.axis)):
        return cylinder_of(upright, may_turn=False)
    return found


def united(pieces: list[Cylinder]) -> list[Cylinder]:
    """As one gear, if their teeth are in step."""
    pieces = sorted(pieces, key=lambda piece: -np.ptp(piece.faces))
    axis = pieces[0].sighting.body.frame[2]
    if pieces[1:] and (sighting := _seen(pieces, axis)):
        faces = merged([face for piece in pieces for face in piece.faces_along(axis)], sighting.row.pitch)
        if lead := _across(sighting, faces):
            return [Cylinder(sighting, faces, flanks_of(sighting, faces, lead))]
    return pieces


def _across(sighting: Sighting, faces: list[Stretch]) -> Lead | None:
    """Over a groove, a herringbone's halves need not be in step, so the section's own half gives the lead."""
    if not faces[1:]:
        return sighting.lead(faces)
    is_upper, apex = sighting.height > faces[0][1], (faces[0][0] + faces[-1][1]) / 2
    own = sighting.lead([faces[-is_upper]])
    return own and Lead(float(own.at(apex)), own.twist * (1 - 2 * is_upper), apex, has_apex=True)


def _seen(pieces: list[Cylinder], axis: Array) -> Sighting | None:
    """The first one's teeth, in the bodies of all along an axis."""
    first = pieces[0]
    body = joined({id(piece.sighting.body): piece.sighting.body for piece in pieces}.values()).along(axis)
    place = body.frame @ first.place(first.sighting.height)

    def distance(row: Row) -> float:
        center = row.chart.center if isinstance(row.chart, Round) else row.points.mean()
        return float(abs(center - plane(place)) + len(row.teeth) * abs(row.pitch - first.row.pitch))

    rows = [row for row in rows_of(body.section(place[2])) if abs(row.depth / first.row.depth - 1) < 0.2]
    return Sighting(body, min(rows, key=distance), float(place[2])) if rows else None
