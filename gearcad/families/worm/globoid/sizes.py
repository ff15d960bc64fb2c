"""The proportions of a globoid drive, which its worm and its wheel share.

The rules marked "one source" are those that a public calculator attributes to AGMA 6135-A02. The standard was not seen.
"""

from dataclasses import dataclass
from math import atan, cos, degrees, pi, radians, sin, tan

from gearcad import limits
from gearcad.cutting.globoid import Blade, Globoid
from gearcad.cutting.worm_forms import Thread
from gearcad.errors import at_most, fault
from gearcad.families.worm.globoid.inputs import Wrapped
from gearcad.families.worm.thread import WORM_SIZES, check_lead, thicker_worm, worm_size_given
from gearcad.geometry.body import check_modelled
from gearcad.geometry.proportions import closed_spaces, module_of
from gearcad.inputs.groups import SIZES
from gearcad.inputs.model import is_given
from gearcad.numerics import solve_scalar
from gearcad.precision import FULL_ROUND, ROUNDING, TYPED
from gearcad.record import rounded
from gearcad.trouble import less, more, without

WHEEL_SHARE = 0.55  # of the pitch, that the wheel's teeth take: one source has it in its base diameter
_ADDENDUM = 0.45  # of the depth, which is half the normal pitch; one source
# In modules.
_ROOT_RADIUS = 0.38
_LEAST_ROUND = 0.02
_LAND = 0.02  # half the flat that the rounds leave on a tool's tip
_LEAST_CLEARANCE = 0.05


def usual_diameter(center_distance: float) -> float:
    """Of the worm, in mm; one source."""
    return center_distance**0.875 / 1.47


@dataclass(frozen=True)
class Sizes:
    form: Globoid
    thread: Thread  # the cylindrical worm that it is like in the throat
    base_radius: float
    addendum: float
    dedendum: float

    @property
    def module(self) -> float:
        return self.thread.axial_module

    @property
    def radius(self) -> float:
        """Of the wheel's reference circle."""
        return self.form.center_distance - self.thread.radius

    def blade(self, of_worm: bool, backlash: float, reach: float) -> Blade:
        """A sharp tooth of the worm or wheel, thickened by `backlash`, that passes the pitch circle by `reach`."""
        share = 1 - WHEEL_SHARE if of_worm else WHEEL_SHARE
        half = share * pi / self.form.wheel_teeth + backlash / (2 * self.radius)
        return Blade(self.base_radius, self.radius, half, self.radius - reach if of_worm else self.radius + reach)

    def tool(self, of_worm: bool, inputs: Wrapped) -> Blade:
        """The hob's thread, or the worm's lathe tool. Left to itself, its round stays within the clearance."""
        sharp, module = self.blade(of_worm, inputs.backlash, self.dedendum), self.module
        if sharp.land < (land := _LAND * module / sharp.tip):
            raise closed_spaces(less("dedendum"))
        if inputs.root_radius is None:
            return sharp.rounded(_ROOT_RADIUS * module, self.dedendum - self.addendum, land)
        if inputs.root_radius < _LEAST_ROUND:
            cause = "is too small: a sharper hob leaves steps in the wheel's roots."
            raise fault("root_radius", cause, more("root_radius", _LEAST_ROUND), without("root_radius"))
        made = sharp.rounded(inputs.root_radius * module, self.dedendum, land)
        if (room := made.round / module) < inputs.root_radius - FULL_ROUND:
            cause = f"does not fit, as there is room for {at_most(room)} modules."
            raise fault("root_radius", cause, less("root_radius", room))
        return made


def supplied_module(inputs: Wrapped, teeth: int) -> dict[str, float]:
    """From the centre distance, where no tooth size is given."""
    if not (distance := inputs.center_distance) or any(is_given(inputs, name) for name in SIZES):
        return {}
    if factor := _factor(inputs):
        module = 2 * distance / (teeth + factor)
    else:
        module = (2 * distance - (inputs.worm_diameter or usual_diameter(distance))) / teeth
    if not limits.MIN_MODULE <= module <= limits.MAX_MODULE:
        cause = f"gives a module of {module:.3g}, outside {limits.MIN_MODULE:g} to {limits.MAX_MODULE:g}."
        lead = more if module < limits.MIN_MODULE else less
        raise fault("center_distance", cause, lead("center_distance"), without("worm_diameter"))
    return {"module": rounded(module)}


def _factor(inputs: Wrapped) -> float | None:
    return inputs.starts / tan(radians(inputs.lead_angle)) if inputs.lead_angle else inputs.diameter_factor


def _diameter(inputs: Wrapped, module: float, wheel: float) -> float:
    """The worm's, from whichever inputs say it."""
    name, factor, distance = worm_size_given(inputs), _factor(inputs), inputs.center_distance
    given = factor * module if factor else inputs.worm_diameter
    if distance and given and abs(given + wheel - 2 * distance) > TYPED * module:
        cause = f"does not agree with the module and {name}, which give {(given + wheel) / 2:.6g} mm."
        raise fault("center_distance", cause, without("center_distance"), without(name or ""))
    if distance and 2 * distance <= wheel:
        cause = f"leaves no room for a worm beside a wheel of {wheel:.6g} mm."
        raise fault("center_distance", cause, without("center_distance"), more("center_distance", wheel / 2))
    if distance:
        return 2 * distance - wheel
    return given or solve_scalar(lambda size: size - usual_diameter((size + wheel) / 2), 0.0, 2 * wheel + 10)


def sizes_of(inputs: Wrapped, teeth: int) -> Sizes:
    module, alpha = module_of(inputs), radians(inputs.pressure_angle or 20)
    radius = module * teeth / 2
    worm = _diameter(inputs, module, 2 * radius) / 2
    lead = atan(inputs.starts * module / (2 * worm))
    check_lead(inputs, lead, module)
    thread, depth = Thread("ZA", worm, inputs.starts, pi * module, alpha, 0.0), pi * module * cos(lead) / 2
    addendum = _ADDENDUM * depth if inputs.addendum is None else inputs.addendum * module
    dedendum = (1 - _ADDENDUM) * depth if inputs.dedendum is None else inputs.dedendum * module
    if dedendum < addendum + (_LEAST_CLEARANCE - ROUNDING) * module:
        leads = (
            more("dedendum", addendum / module + _LEAST_CLEARANCE),
            less("addendum", dedendum / module - _LEAST_CLEARANCE),
        )
        raise fault(("addendum", "dedendum"), "leaves the tips no clearance.", *leads)
    if worm < (least := dedendum + 0.25 * module):
        suspects = *WORM_SIZES, "center_distance", "dedendum", "worm_diameter"
        raise fault(
            suspects, "leaves the worm no core.", *thicker_worm(2 * least), more("center_distance"), less("dedendum")
        )
    slant = thread.axial_pressure_angle + WHEEL_SHARE * pi / teeth  # one source
    if slant > pi / 2 or (base := radius * sin(slant)) > 0.9 * (radius - dedendum):
        cause = f"are too few for flanks that lean {degrees(thread.axial_pressure_angle):.3g} degrees."
        raise fault(("teeth", "mate_teeth"), cause, more("teeth"), more("mate_teeth"), less("pressure_angle"))
    most = 1.8 * (radius - dedendum)
    length = inputs.length or rounded(min(2 * base - 0.02 * (radius + worm), most))  # one source
    check_modelled("length", length, module)
    if not module <= length <= (most := min(most, limits.MAX_TURNS * thread.lead)):
        cause = f"must be from one module to {at_most(most)} mm, since the worm wraps round this wheel."
        raise fault("length", cause, less("length", most) if length > most else more("length", module))
    return Sizes(Globoid(radius + worm, inputs.starts, teeth, length), thread, base, addendum, dedendum)
