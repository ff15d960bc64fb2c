"""The inputs that make a measured gear again."""

from collections.abc import Mapping
from dataclasses import replace
from math import atan, cos, degrees, pi, radians, sin, tan
from typing import Any

from gearcad.identification.files.matching import Profile
from gearcad.identification.ranking import BODY, BORE, Spec, spec_of_teeth, without
from gearcad.identification.tooth_fit import Fit, heights

_USUAL_ROUND = 0.38  # modules


def tidy(value: Any, within: float) -> Any:
    """A length with as few decimals as keep it within that many mm."""
    if not isinstance(value, float):
        return value
    return next((short for digits in range(5) if abs((short := round(value, digits)) - value) <= within), value)


def spec_for(kind: str, measured: Mapping[str, Any], profile: Profile, fit: Fit) -> Spec:
    """A worm is given as the rack of its axial section."""
    tooth, module = fit.tooth, fit.tooth.module
    clear = 3 * profile.height_error * module
    addendum, dedendum = heights(tooth, fit.departures)
    given = {name: measured.get(name) for name in ("hand", "herringbone", "face_width", "groove", *BODY)}
    given = without(given, BORE) if given["bore_shape"] == "other" else given
    is_odd = abs(fit.departures.shortening) * module > clear
    if kind in ("rack", "worm"):
        pitches = measured["length"] / profile.pitch
        count = round(pitches) if abs(pitches - round(pitches)) < 0.01 or kind == "worm" else None
        given |= {"length": not count and measured["length"], "addendum": is_odd and round(addendum / module, 3)}
        given |= {"pitch_height": measured.get("tip_height", addendum) - addendum}
        fit = replace(fit, departures=fit.departures._replace(shift=0.0))
    else:
        count, missing = measured["teeth"], measured.get("missing_teeth", 0)
        given |= {"tip_diameter": is_odd and measured["tip_diameter"]}
        given |= {"sector_teeth": 3 * missing > count and count - missing}
    given = {name: value if name == "addendum" else tidy(value, clear / 6) for name, value in given.items()}
    # In shallow roots the usual round would reach up to where the mate's tips run.
    angle = radians(tooth.pressure_angle)
    room = (dedendum / module - tooth.addendum) / (1 - sin(angle))
    fullest = (pi / 4 - dedendum / module * tan(angle)) * cos(angle) / (1 - sin(angle)) * cos(fit.departures.helix) ** 2
    spec = spec_of_teeth("rack" if kind == "worm" else kind, fit, count, clear, given)
    if "dedendum" in spec and room < min(_USUAL_ROUND, fullest) - 0.01:
        spec["root_radius"] = max(round(room, 2), 0.0)
    return spec


def worm_spec(rack: Spec, measured: Mapping[str, Any], fit: Fit) -> Spec:
    """A worm's pressure angle is given in the normal plane."""
    tooth = fit.tooth
    diameter = measured["tip_diameter"] - 2 * tooth.module * rack.get("addendum", tooth.addendum)
    lead_angle = atan(measured["lead"] / (pi * diameter))
    normal = degrees(atan(tan(radians(tooth.pressure_angle)) * cos(lead_angle)))
    given = {"starts": measured["starts"], "worm_diameter": tidy(diameter, 0.002 * tooth.module)}
    given |= {"pressure_angle": tidy(normal, 0.03), "length": tidy(measured["length"], 0.002 * tooth.module)}
    return without(rack, ("teeth",)) | given | {"kind": "worm"}
