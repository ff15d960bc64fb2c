"""The pinion cutter for a ring whose user names none."""

import numpy as np

from gearcad.errors import fault
from gearcad.families.cylindrical.geometry.tooling import Tooling, standard_pinion
from gearcad.geometry.involute_teeth import InvoluteTeeth
from gearcad.geometry.proportions import Proportions
from gearcad.precision import FULL_ROUND, SAME, TOUCH
from gearcad.standards.internal_interference import involute_margin, trimming_margin, trochoid_margin
from gearcad.standards.involute import inverse_involute, involute, involute_at
from gearcad.trouble import less, more

_MOST_TEETH = 100
_SHIFTS = np.arange(-10, 16) / 10
_LEAST_INVOLUTE = 1e-4  # of the working pressure angle, which is then about 4 degrees


def choose_cutter(teeth: InvoluteTeeth, tip_radius: float, wanted: Proportions) -> Tooling:
    """The cutter that reaches the nominal root and harms the tips least; of equals, the largest and least shifted.

    A large cutter leaves the longest involute for the mating pinion's tip.
    """
    pitch = teeth.pitch
    alpha, module = pitch.transverse_pressure_angle, pitch.module
    counts, shifts = (grid.ravel() for grid in np.meshgrid(np.arange(2, min(teeth.count, _MOST_TEETH + 1)), _SHIFTS))
    radius = counts * pitch.transverse_module / 2
    base = radius * np.cos(alpha)
    working = involute(alpha) + np.tan(alpha) * (teeth.shift - shifts * module) / (teeth.radius - radius)
    angle = inverse_involute(np.maximum(working, SAME))
    outside = teeth.radius + teeth.shift + wanted.dedendum - (teeth.base_radius - base) / np.cos(angle)
    thickness = np.pi * pitch.transverse_module / 2 + 2 * shifts * module * np.tan(alpha) + teeth.thinning
    base_angle = thickness / (2 * radius) + involute(alpha)

    round_ = wanted.root_radius if wanted.radius_given else 0.0
    land = base_angle - involute_at(outside - round_, base) - round_ / base
    usable = (
        (working > _LEAST_INVOLUTE) & (land > FULL_ROUND * module / base) & (outside > base + max(round_, 0.5 * module))
    )
    if not usable.any():
        leads = less("root_radius"), less("dedendum"), more("teeth"), less("profile_shift"), less("pressure_angle")
        raise fault(
            ("root_radius", "dedendum"), "is more than any pinion cutter can give this ring.", *leads[not round_ :]
        )

    sizes = (base[usable], teeth.base_radius, outside[usable], tip_radius, angle[usable])
    cut_off = -np.minimum(trimming_margin(*sizes), trochoid_margin(*sizes)) * tip_radius
    short = -involute_margin(base[usable], teeth.base_radius, tip_radius, angle[usable])
    harm = np.maximum(cut_off + TOUCH * module, 0) * 100 + np.maximum(short + TOUCH * module, 0)
    strain = (
        np.abs(shifts[usable]) * 1.01 + np.abs(outside - radius - shifts * module - wanted.dedendum)[usable] / module
    )
    best = np.flatnonzero(usable)[np.lexsort((strain - np.log(counts[usable]), np.round(harm / module, 9)))[0]]
    addendum = outside[best] - radius[best] - shifts[best] * module
    return standard_pinion(teeth, int(counts[best]), float(shifts[best]), wanted, float(addendum))
