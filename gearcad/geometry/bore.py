"""The hole for the shaft: round, hexagonal, with a flat or with a keyway."""

from dataclasses import dataclass
from math import hypot, sqrt

from gearcad.errors import GearError, fault
from gearcad.inputs.groups import KEYWAY_SIZES, Bored
from gearcad.inputs.model import is_given, refuse_unused
from gearcad.numerics import Array
from gearcad.shape import contours
from gearcad.standards.keyways import standard_keyway
from gearcad.trouble import less, more


@dataclass(frozen=True)
class Keyway:
    width: float
    depth: float  # beyond the bore


@dataclass(frozen=True, eq=False)
class Bore:
    """Sizes include the oversize."""

    size: float  # the diameter, or across the flats of a hexagon
    contour: Array
    reach: float  # from the axis to its farthest point
    hexagonal: bool = False
    flat: float | None = None  # from the flat to the far side
    keyway: Keyway | None = None

    @property
    def is_round(self) -> bool:
        return not (self.hexagonal or self.flat or self.keyway)


def bore_of(inputs: Bored, room: float) -> Bore | None:
    """The bore, which must stay within the radius `room`."""
    keyed = [name for name in ("keyway", *KEYWAY_SIZES) if is_given(inputs, name)]
    if inputs.bore and keyed and not inputs.keyway and "keyway" in inputs.model_fields_set:
        raise unwanted_keyway(keyed)
    if not inputs.bore:
        refuse_unused(inputs, "without a bore. Give bore", "bore_shape", "bore_flat", "bore_oversize", *keyed)
        return None
    shapes = [name for name in ("bore_shape", "bore_flat", *keyed[:1]) if is_given(inputs, name)]
    if len(shapes) > 1:
        raise fault(shapes[1], f"and {shapes[0]} are two kinds of bore. Give only one.")
    size = inputs.bore + inputs.bore_oversize
    if inputs.bore_shape == "hex":
        bore = Bore(size, contours.hexagon(size), size / sqrt(3), hexagonal=True)
    elif inputs.bore_flat:
        bore = _flatted(inputs, size)
    elif keyed:
        bore = _keyed(inputs, size)
    else:
        bore = Bore(size, contours.circle(size), size / 2)
    if bore.reach > room:
        fitting = _largest(bore, room) - inputs.bore_oversize
        what = "with its keyway " if bore.keyway else ""
        leads = less("bore", fitting), more("teeth"), more("diameter_factor")
        raise fault("bore", f"{inputs.bore:g} mm {what}breaks through the roots of the teeth.", *leads)
    return bore


def unwanted_keyway(sizes: list[str]) -> GearError:
    return fault(sizes[0], f"has no effect, since keyway says no. Set keyway, or leave {' and '.join(sizes)} out.")


def _flatted(inputs: Bored, size: float) -> Bore:
    least, most = 0.55 * inputs.bore, 0.995 * inputs.bore
    if not least <= inputs.bore_flat <= most:
        cause = f"is measured from the flat to the far side, so it must be from {least:g} to {most:g} mm."
        raise fault(
            "bore_flat", cause, more("bore_flat", least) if inputs.bore_flat < least else less("bore_flat", most)
        )
    flat = inputs.bore_flat + inputs.bore_oversize
    return Bore(size, contours.flatted_circle(size, flat - size / 2), size / 2, flat=flat)


def _keyed(inputs: Bored, size: float) -> Bore:
    width, depth = inputs.keyway_width, inputs.keyway_depth
    if width is None or depth is None:
        try:
            standard = standard_keyway(inputs.bore)
        except GearError as error:
            cure = "Give both keyway_width and keyway_depth."
            raise fault(("keyway", *KEYWAY_SIZES), f"cannot be used: {error} {cure}") from None
        width, depth = width or standard[0], depth or standard[1]
    if width > 0.9 * inputs.bore:
        raise fault(
            ("keyway_width", "keyway"),
            f"makes the keyway {width:g} mm wide, which is too much for this bore.",
            less("keyway_width", 0.9 * inputs.bore),
        )
    width += inputs.bore_oversize
    reach = hypot(size / 2 + depth, width / 2)
    return Bore(size, contours.keyed_circle(size, width, depth), reach, keyway=Keyway(width, depth))


def _largest(bore: Bore, room: float) -> float:
    """The size at which a bore of this shape would fit."""
    if bore.keyway:
        return bore.size - 2.2 * (bore.reach - room)
    return bore.size * room / bore.reach
