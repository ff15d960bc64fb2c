"""Fitting one standard tooth to measurements (KHK 16), by least squares.

A real gear departs from its standard: it may be shifted, its teeth are thinned by backlash and wear, its tips are
turned small, and its cutter may go deeper. Each departure is an unknown that costs misfit in proportion to its usual
size, as a reading does in proportion to its uncertainty. The misfit is then a chi-squared.
"""

from dataclasses import dataclass
from math import acos, atan, cos, degrees, pi, radians, sin, tan

import numpy as np

from gearcad.geometry.involute_teeth import InvoluteTeeth, Pitch
from gearcad.identification.measurements import Measurements
from gearcad.numerics import Array
from gearcad.precision import ROUNDING

SHIFT, THINNING, SHORTENING, DEEPENING, HELIX = range(5)
"""The unknowns: all in modules, but the helix angle in radians."""

_STEEPEST = radians(80)
_STEP = 1e-6  # of an unknown, for differences


@dataclass(frozen=True)
class Tooth:
    """A standard tooth: `size` is the input that names it, with its value."""

    size: tuple[str, float]
    module: float
    pressure_angle: float
    profile: str
    addendum: float
    dedendum: float
    system: str

    def gear(self, count: int, unknowns: Array) -> InvoluteTeeth:
        shift, thinning, _, _, helix = unknowns.tolist()
        pitch = Pitch.of(self.module, radians(self.pressure_angle), helix, self.system)
        return InvoluteTeeth(pitch, count, 1, shift * self.module, thinning * self.module)

    def readings(self, count: int, span_teeth: int, unknowns: Array) -> dict[str, float]:
        """What would be measured on such a gear."""
        gear = self.gear(count, unknowns)
        datum, pitch = gear.radius + gear.shift, gear.pitch
        tip = datum + self.module * (self.addendum - unknowns[SHORTENING])
        squeeze = cos(pitch.base_helix_angle)
        span = squeeze * (2 * gear.base_radius * gear.base_half_angle + (span_teeth - 1) * pitch.base_pitch)
        return {
            "tip_diameter": 2 * tip,
            "span": span,
            "shorter_span": span - squeeze * pitch.base_pitch,
            "root_diameter": 2 * (datum - self.module * (self.dedendum + unknowns[DEEPENING])),
            "tip_helix_angle": degrees(atan(tan(pitch.helix_angle) * tip / gear.radius)),
        }


@dataclass(frozen=True, eq=False)
class Fit:
    tooth: Tooth
    unknowns: Array
    misfit: float
    residuals: dict[str, float]  # measured less fitted

    @property
    def is_shifted(self) -> bool:
        return bool(self.unknowns[SHIFT])


def first_helix(tooth: Tooth, measured: Measurements) -> float | None:
    """An estimate of the helix angle; None where no helix gives these readings."""
    reference = measured.teeth * tooth.module
    if measured.tip_helix_angle:
        # The lead is the same on every cylinder (KHK 16.2).
        slope = tan(radians(measured.tip_helix_angle)) * reference / measured.tip_diameter
        if tooth.system == "transverse":
            return atan(slope)
        return float(np.arcsin(slope)) if slope < sin(_STEEPEST) else None
    if measured.hand is None:
        return 0.0
    squeeze = reference / max(measured.tip_diameter - 2 * tooth.addendum * tooth.module, ROUNDING)
    return acos(squeeze) if 0.5 < squeeze < cos(radians(3)) else None


def fit(tooth: Tooth, measured: Measurements, helix: float, shifted: bool) -> Fit:
    # Usual sizes of the departures. The tips of a shifted pair are often shortened to keep the clearance.
    slack = 0.01 / tooth.module
    spreads = np.array([0.5 * shifted, 0.05 + slack, 0.06 if shifted else 0.015 + slack, 0.08, 10.0 * bool(helix)])
    free = _least_squares(tooth, measured, helix, spreads)
    whole = radians(round(degrees(free.unknowns[HELIX])))
    if not whole or whole > _STEEPEST:
        return free
    spreads[HELIX] = 0.0
    fixed = _least_squares(tooth, measured, whole, spreads)
    return fixed if fixed.misfit < free.misfit + 2 else free


def _least_squares(tooth: Tooth, measured: Measurements, helix: float, spreads: Array) -> Fit:
    """Gauss-Newton in units of the spreads, of which 0 fixes an unknown. Only the helix is not linear."""
    readings = measured.readings
    values = np.array(list(readings.values()))
    errors = np.array([measured.uncertainty_of(name) for name in readings])
    start = np.array([0.0, 0.0, 0.0, 0.0, helix])

    def predicted(unknowns: Array) -> Array:
        found = tooth.readings(measured.teeth, measured.span_teeth or 1, unknowns)
        return np.array([found[name] for name in readings])

    unknowns = start
    for _ in range(3 if spreads[HELIX] else 1):
        here = predicted(unknowns)
        slopes = np.column_stack([predicted(unknowns + step) - here for step in _STEP * np.eye(5)]) / _STEP
        wanted = (values - here + slopes @ (unknowns - start)) / errors
        steps = _one_sided(slopes * spreads / errors[:, None], wanted)
        unknowns = start + steps * spreads
        unknowns[HELIX] = np.clip(unknowns[HELIX], 0.0, _STEEPEST)
    residuals = values - predicted(unknowns)
    misfit = float(np.sum((residuals / errors) ** 2) + steps @ steps)
    return Fit(tooth, unknowns, misfit, dict(zip(readings, residuals.tolist(), strict=True)))


def _one_sided(slopes: Array, wanted: Array) -> Array:
    """The regularised solution in which teeth are never thicker, nor tips longer, than standard."""
    best, least = np.zeros(5), np.inf
    for held in ([], [THINNING], [SHORTENING], [THINNING, SHORTENING]):
        active = slopes.copy()
        active[:, held] = 0.0
        steps = np.linalg.solve(active.T @ active + np.eye(5), active.T @ wanted)
        if steps[THINNING] < 0 or steps[SHORTENING] < 0:
            continue
        if not held:
            return steps
        if (cost := np.sum((active @ steps - wanted) ** 2) + steps @ steps) < least:
            best, least = steps, cost
    return best


def span_teeth_for(fit: Fit, count: int) -> int:
    """The span that touches near the datum line, and has a shorter one."""
    gear = fit.tooth.gear(count, fit.unknowns)
    aim = 2 * gear.roll(gear.radius + gear.shift) / cos(gear.pitch.base_helix_angle) ** 2
    ideal = (aim - 2 * gear.base_radius * gear.base_half_angle) / gear.pitch.base_pitch + 1
    return min(max(round(ideal), 2), count - 1)


def tip_reading_loss(measured: Measurements) -> float:
    """The most by which calipers read small on an odd number of teeth, since no two tips are opposite."""
    return measured.tip_diameter * (1 - cos(pi / (2 * measured.teeth))) * (measured.teeth % 2)
