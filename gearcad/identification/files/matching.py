"""Which teeth would give the flanks, tips and roots that were measured in a file.

An involute shows only its base pitch, which any pressure angle gives with some module. So the heights must decide. A
model is drawn from round figures: its addendum, dedendum and thickness are each either just the standard's, or plainly
not. Each departure's likelihood is therefore a narrow peak on a wide foot, and a score is -2 ln of their product.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from math import acos, asin, atan, cos, degrees, exp, log, pi, radians, sin, sqrt, tan

import numpy as np

from gearcad import limits
from gearcad.identification.ranking import TIED_SCORE
from gearcad.identification.standard_teeth import Tooth, forms, in_both_systems, sized
from gearcad.identification.survey.charts import Round
from gearcad.identification.survey.flanks import WORKING, Flanks
from gearcad.identification.tooth_fit import Departures, Fit, involute_teeth
from gearcad.precision import TINY

# Models seldom have the angles in between, and printed gears often have steep ones.
_RARER = {15.0: 2.0, 17.5: 6.0, 22.5: 2.0}
_STEEP_FORMS = Tooth(pressure_angle=28.0, handicap=3.0), Tooth(pressure_angle=30.0, handicap=4.0)
_WHOLE_PITCHES = (2, 3, 4, 6, 7, 8, 9, 12, 16)  # mm; some programs ask for the circular pitch
_DEDENDA = (1.25, 1.157, 7 / 6, 1.2, 1.35, 1.4)

# Likelihoods beforehand: of a usual size; of any other, for a unit of ln module; of any angle, for one of ln cosine.
_ONE_SIZE, _ANY_SIZE, _ANY_ANGLE = 0.03, 0.06, 0.15
_SHIFTED = 0.3
_HOPELESS = 1e-9
_USUAL = Departures(shift=0.4, thinning=0.1, shortening=0.1, deepening=0.18)

_LEAST_ANGLE_ERROR, _LEAST_PITCH_ERROR, _LEAST_HEIGHT_ERROR = 4e-4, 1e-4, 0.002  # radians, a share, modules
_MEASURED_AT = sum(WORKING) / 2  # the share of the depth at which the flanks are known best
_SAG = 2.0  # of a flank's sides, over their root mean square distance
_EXACT_HEIGHT = 4e-4  # modules
_SAME_SIZE, _SAME_ANGLE, _SAME_SHIFT = 0.003, 0.3, 0.03


def _peak(value: float, spread: float) -> float:
    return exp(-((value / spread) ** 2) / 2) / (spread * sqrt(2 * pi))


def _foot(value: float, spread: float, below: float = 0.5) -> float:
    """`below` is its share under zero."""
    return exp(-abs(value) / spread) / spread * (below if value < 0 else 1 - below)


@dataclass(frozen=True, eq=False)
class Profile:
    """Measured flanks, whose file has `unit` mm to each of its numbers."""

    flanks: Flanks
    unit: float
    lead_angle: float = 0.0  # of a worm, whose axial section these flanks are

    @cached_property
    def _chart(self) -> Round | None:
        chart = self.flanks.row.chart
        return chart if isinstance(chart, Round) else None

    @property
    def side(self) -> int:
        return self._chart.side if self._chart else 1

    @property
    def pitch(self) -> float:
        return self.flanks.row.pitch * self.unit

    @property
    def base_pitch(self) -> float:
        return self.flanks.base_pitch * self.unit

    @property
    def twist(self) -> float:
        return abs(self.flanks.lead.twist) / self.unit

    @cached_property
    def _base_errors(self) -> tuple[float, float]:
        """As shares of the base pitch: if the vertices are on the true flanks, and if they are only near them."""
        slope = max(tan(self.flanks.angle_at(_MEASURED_AT)), 0.3)
        return slope * (_LEAST_ANGLE_ERROR + 10 * self.flanks.scatter), slope * (
            _LEAST_ANGLE_ERROR + 30 * self.flanks.doubt
        )

    @cached_property
    def _step_error(self) -> float:
        """Where a rack was moved in steps, the sides touch the involute, and the corners lie on one of a larger base.

        It is larger by the sides' sag over the flank's radius of curvature.
        """
        row = self.flanks.row
        if not self._chart or self.side < 0:
            return 0.0
        curvature = (row.root + _MEASURED_AT * row.depth) * max(sin(self.flanks.angle_at(_MEASURED_AT)), 0.2)
        return _SAG * self.flanks.roughness * row.pitch / curvature

    @property
    def _pitch_error(self) -> float:
        return _LEAST_PITCH_ERROR + self.flanks.scatter / 2

    @property
    def height_error(self) -> float:
        """In modules."""
        return _LEAST_HEIGHT_ERROR + 12 * self.flanks.unevenness

    @property
    def thickness_error(self) -> float:
        return _LEAST_HEIGHT_ERROR + 8 * self.flanks.doubt

    def _is_height(self, departure: float) -> float:
        """The peak of a tip or root. Most models have them exact, and the rest nearly."""
        exact = _EXACT_HEIGHT + 12 * self.flanks.unevenness
        return 0.7 * _peak(departure, exact) + 0.3 * _peak(departure, 1.5 * self.height_error)

    def _is_thickness(self, thinning: float) -> float:
        exact = _EXACT_HEIGHT + 8 * self.flanks.scatter
        return 0.6 * _peak(thinning, exact) + 0.4 * _peak(thinning, 1.5 * self.thickness_error)

    def helix(self, tooth: Tooth) -> float:
        """At a whole degree if that is as near as it can be measured."""
        slope = self.twist * pi * tooth.module
        helix = asin(min(slope, 0.995)) if tooth.system == "normal" else atan(slope)
        whole = radians(round(degrees(helix)))
        return whole if abs(helix - whole) < _LEAST_ANGLE_ERROR / 2 + 3 * self.flanks.scatter else helix

    def fits(self) -> list[Fit]:
        """Best first. Of those that are one gear under two names, only the likelier is kept."""
        kept: list[Fit] = []
        every = (fit for tooth, weight in self._teeth() for fit in self._fits(tooth, weight))
        for fit in sorted(every, key=lambda fit: fit.score):
            twins = [other for other in kept if _are_alike(fit.tooth, other.tooth)]
            # Another split between shift and thinning is worth listing only where it is tied with the best.
            is_rival = twins == kept[:1] and kept and fit.tooth == kept[0].tooth and self._chart is not None
            is_rival = is_rival and abs(fit.departures.shift - kept[0].departures.shift) > _SAME_SHIFT
            if not twins or (is_rival and fit.score < kept[0].score + TIED_SCORE):
                kept.append(fit)
            if len(kept) > 12:
                break
        return kept

    def _teeth(self) -> Iterator[tuple[Tooth, float]]:
        """Each with its likelihood, given the pitches. A size or an angle that is worked out takes a width with it."""
        shapes = [*(each.but(_RARER.get(each.pressure_angle, 0.0)) for each in forms()), *_STEEP_FORMS]
        shapes = in_both_systems(shapes) if self.twist else shapes
        if self.lead_angle:  # its round angle is more often the normal one
            axial = [degrees(atan(tan(radians(each.pressure_angle)) / cos(self.lead_angle))) for each in shapes]
            normal = [replace(each, pressure_angle=angle) for each, angle in zip(shapes, axial, strict=True)]
            shapes = [*normal, *(each.but(2.0) for each in shapes)]
        usual = [each for each in shapes if each.pressure_angle == 20]
        module = self.pitch / pi
        least, most = 0.75 * module * cos(self.flanks.slant), 1.3 * module
        whole = [("circular_pitch", each) for each in _WHOLE_PITCHES if least < each / pi < most]
        for tooth in (*sized(shapes, least, most), *(each.but(5.0, size=size) for size in whole for each in shapes)):
            yield tooth, _ONE_SIZE * self._pitch_likelihood(tooth) * self._base_likelihood(tooth)
        for tooth in sized(usual, least, most):
            yield from ((each, _ONE_SIZE * self._pitch_likelihood(each) * _ANY_ANGLE) for each in self._angled(tooth))
        for shape in shapes:
            tooth, width = self._by_outside(shape)
            yield tooth, _ANY_SIZE * width * self._base_likelihood(tooth)
            if shape in usual:
                yield from ((each, _ANY_SIZE * width * _ANY_ANGLE) for each in self._angled(tooth))
            if self._chart:
                yield _at_size(shape, self._base(shape) / (pi * cos(radians(shape.pressure_angle)))), _ANY_SIZE

    def _base(self, tooth: Tooth) -> float:
        """The base pitch in the plane of the tooth's system."""
        return self.base_pitch * (cos(atan(self.twist * self.base_pitch)) if tooth.system == "normal" else 1)

    def _base_residual(self, tooth: Tooth) -> float:
        return log(self._base(tooth) / (pi * tooth.module * cos(radians(tooth.pressure_angle))))

    def _base_likelihood(self, tooth: Tooth) -> float:
        residual, (exact, rough) = self._base_residual(tooth), self._base_errors
        stepped = _peak(residual - self._step_error, exact + self._step_error / 3)
        return (
            0.6 * _peak(residual, exact) + 0.2 * stepped + 0.18 * _peak(residual, rough) + 0.02 * _foot(residual, rough)
        )

    def _pitch_likelihood(self, tooth: Tooth) -> float:
        """Only a rack has a pitch of its own."""
        if self._chart:
            return 1.0
        own = pi * tooth.pitch(self.helix(tooth)).transverse_module
        return _peak(log(self.pitch / own), self._pitch_error)

    def _angled(self, tooth: Tooth) -> Iterator[Tooth]:
        if cos(radians(42)) < (cosine := self._base(tooth) / (pi * tooth.module)) < cos(radians(8)):
            angle = degrees(acos(cosine))
            is_whole = abs(angle - round(angle)) < degrees(2 * self._base_errors[0] / tan(radians(angle)))
            yield replace(tooth, pressure_angle=float(round(angle, 0 if is_whole else 2)))

    def _by_outside(self, shape: Tooth) -> tuple[Tooth, float]:
        """At the size that a rack's pitch gives, or the tips of unshifted teeth; and the width of that in ln module."""
        squeeze = cos(self.flanks.slant) if shape.system == "normal" else 1.0
        if not self._chart:
            tooth = _at_size(shape, self.pitch / pi * squeeze)
            return tooth, 1.0
        count, tip = self._chart.count, 2 * abs(self.flanks.row.tip) * self.unit
        for _ in range(30):
            module = tip / (count / squeeze + 2 * self.side * shape.addendum)
            squeeze = cos(atan(self.twist * pi * module / squeeze)) if shape.system == "normal" else 1.0
        return _at_size(shape, module), 2 * module / tip / self._is_height(0.0)

    def unshifted(self, tooth: Tooth) -> Departures:
        """The departures from that tooth if it has no shift. A rack's datum line is then an addendum under its tips."""
        row, helix, module = self.flanks.row, self.helix(tooth), tooth.module
        level, pitch = row.root + _MEASURED_AT * row.depth, tooth.pitch(helix)
        if self._chart:
            gear = involute_teeth(tooth, Departures(helix=helix), self._chart.count, self.side)
            datum, half = self.side * gear.radius, gear.half_angle(abs(level) * self.unit) / (2 * gear.half_pitch)
        else:
            datum = row.tip * self.unit - tooth.addendum * module
            half = 0.25 - (level * self.unit - datum) * tan(pitch.transverse_pressure_angle) / self.pitch
        if abs(self._base_residual(tooth) - self._step_error) < self._step_error / 2:
            half += _SAG * self.flanks.roughness  # the corners stand out from the true flank
        return Departures(
            thinning=2 * float(half - self.flanks.half_at(np.array(level))) * pi * pitch.transverse_module / module,
            shortening=tooth.addendum - (row.tip * self.unit - datum) / module,
            deepening=(datum - row.root * self.unit) / module - tooth.dedendum,
            helix=helix,
        )

    def shifted(self, tooth: Tooth, departures: Departures, by: float) -> Departures:
        """The same teeth, told with more shift."""
        outward, gain = self.side * by, 2 * tan(tooth.pitch(departures.helix).transverse_pressure_angle)
        return departures._replace(
            shift=departures.shift + by,
            thinning=departures.thinning + gain * outward,
            shortening=departures.shortening + outward,
            deepening=departures.deepening + outward,
        )

    def unthinned(self, tooth: Tooth, departures: Departures) -> Departures:
        gain = self.shifted(tooth, departures, 1.0).thinning - departures.thinning
        return self.shifted(tooth, departures, -departures.thinning / gain)

    def _fits(self, tooth: Tooth, weight: float) -> Iterator[Fit]:
        """Unshifted, and with each shift at which the tip, the root or the thickness is just the standard's."""
        if weight < _HOPELESS or not limits.MIN_MODULE <= tooth.module <= limits.MAX_MODULE:
            return
        plain, error = self.unshifted(tooth), 1 / self._is_height(0.0)
        shifted = [self.shifted(tooth, plain, -self.side * by) for by in (plain.shortening, plain.deepening)]
        widths = 0.0, error, error, 1 / self._is_thickness(0.0)
        for departures, width in zip((plain, *shifted, self.unthinned(tooth, plain)), widths, strict=True):
            # Nobody shifts teeth by a few hundredths.
            chance = _SHIFTED * _peak(departures.shift, _USUAL.shift) * min(0.05 + (departures.shift / 0.1) ** 2, 1)
            chance *= width
            chance = 1 - _SHIFTED if departures is plain or not self._chart else chance
            likelihood = weight * chance * self._likelihood(tooth, departures)
            residual = self._base_residual(tooth)
            usual = sum((value / size) ** 2 for value, size in zip(departures, _USUAL, strict=True) if size)
            misfit = (residual / (self._base_errors[1] + self._step_error)) ** 2 + usual
            score = tooth.handicap - 2 * log(likelihood + TINY)
            if -2 * self.thickness_error < departures.thinning < 2 * _LEAST_HEIGHT_ERROR + 16 * self.flanks.scatter:
                departures = departures._replace(thinning=0.0)
            elif departures.thinning < 0:  # there is no input for thick teeth but the shift
                departures = self.unthinned(tooth, departures)
            yield Fit(tooth, departures, misfit, score, {"base_pitch": residual * self.base_pitch})

    def _likelihood(self, tooth: Tooth, departures: Departures) -> float:
        dedenda = _DEDENDA * (tooth.addendum == 1)
        addenda: tuple[float, ...] = ()
        if self.side < 0 and dedenda:  # a ring is often made by taking a gear away from a disc, which swaps the two
            addenda, dedenda = _DEDENDA, (*_DEDENDA, 1.0)
        addendum, dedendum = tooth.addendum - departures.shortening, tooth.dedendum + departures.deepening
        below = 0.25 if self.side > 0 else 0.5
        tip = 0.75 * self._is_height(departures.shortening) + 0.25 * _foot(
            departures.shortening, _USUAL.shortening, below
        )
        root = 0.5 * self._is_height(departures.deepening) + 0.25 * _foot(departures.deepening, _USUAL.deepening)
        tip += 0.04 * sum(self._is_height(addendum - each) for each in addenda)
        root += 0.04 * sum(self._is_height(dedendum - each) for each in dedenda)
        root += 0.2 * self._is_height(dedendum - _DEDENDA[0]) * (tooth.dedendum in _DEDENDA[1:])  # at any angle
        thinning = departures.thinning
        return tip * root * (0.45 * self._is_thickness(thinning) + 0.55 * _foot(thinning, _USUAL.thinning, below / 3))


def _at_size(shape: Tooth, module: float) -> Tooth:
    return replace(shape, size=("module", float(f"{module:.6g}")), is_standard=False)


def _are_alike(one: Tooth, other: Tooth) -> bool:
    is_near = abs(one.module / other.module - 1) < _SAME_SIZE
    return is_near and abs(one.pressure_angle - other.pressure_angle) < _SAME_ANGLE and one.system == other.system
