"""The parts of a planetary set, and the three conditions on their teeth (KHK 17.1)."""

from dataclasses import replace
from itertools import product
from math import pi, sin

from gearcad.errors import GearError, fault, trouble_of
from gearcad.families.cylindrical.inputs import PlanetaryInputs
from gearcad.families.cylindrical.members.dealer import Cleared, InvoluteDealer, Round
from gearcad.families.cylindrical.members.pairs import check_straight
from gearcad.families.cylindrical.meshing import shifts
from gearcad.families.cylindrical.meshing.planetary import Planetary
from gearcad.families.cylindrical.meshing.working import center_distance
from gearcad.geometry.hands import other_hand
from gearcad.geometry.involute_teeth import InvoluteTeeth
from gearcad.inputs.model import is_given
from gearcad.numerics import solve_scalar
from gearcad.trouble import Lead, less

_LEAST_GAP = 0.01  # modules between the tips of two planets

_Dealer = InvoluteDealer[PlanetaryInputs]


def planetary_members(dealer: _Dealer) -> Cleared[Round]:
    inputs = dealer.inputs
    check_straight(inputs)
    if not isinstance(dealer.value("teeth"), tuple):
        raise fault("teeth", "needs three values: sun, planet and ring.")
    sun, planet, ring = counts = dealer.each("teeth")
    planets, mismatch = inputs.planets, ring - sun - 2 * planet
    if (sun + ring) % planets:
        cause = f"of sun and ring add up to {sun + ring}, so {planets} planets cannot be spaced evenly."
        raise _refusal(counts, planets, cause)
    if abs(mismatch) > 6 or ring <= planet:
        cause = f"do not fit: the ring needs about the sun's and twice the planet's, which is {ring - mismatch}."
        raise _refusal(counts, planets, cause)
    try:
        distance, teeth = _shifted(dealer)
        standard = _standard(dealer, *teeth)
    except GearError as error:
        if mismatch and not is_given(inputs, "profile_shift") and "profile_shift" in trouble_of(error).suspects:
            cause = f"are {abs(mismatch)} off the ring's, and the shifts to make that up fail."
            raise _refusal(counts, planets, cause) from None
        raise
    return dealer.cleared(*standard, distance=distance)


def with_room(geometry: Planetary) -> Planetary:
    """The geometry, once its planets are known to clear each other."""
    if geometry.planet_gap is not None and geometry.planet_gap < _LEAST_GAP * geometry.module:
        cause = f"give planets so large that {geometry.planets} of them touch each other."
        raise _refusal(tuple(gear.teeth for gear in geometry.gears), geometry.planets, cause)
    return geometry


def _refusal(given: tuple[int, ...], planets: int, cause: str) -> GearError:
    """With the nearest tooth counts that meet all three conditions unshifted."""
    sun, planet, ring = given
    working = [
        (a, b, a + 2 * b)
        for a, b in product(
            range(max(sun - planets - 6, min(sun, 12)), sun + 6 * planets + 6),
            {*range(max(planet - 60, min(planet, 12)), planet + 7), max((ring - sun) // 2, 12)},
        )
        if 2 * (a + b) % planets == 0 and (planets == 1 or b + 2.2 < (a + b) * sin(pi / planets))
    ]
    working.sort(key=lambda each: (2 * abs(each[0] - sun) + abs(each[1] - planet) + 2 * abs(each[2] - ring), each))
    offers = (Lead("teeth", 0, counts, words="try {}") for counts in working[:4])
    return fault("teeth", cause, *offers, less("planets"))


def _standard(
    dealer: _Dealer, sun: InvoluteTeeth, planet: InvoluteTeeth, ring: InvoluteTeeth
) -> tuple[Round, Round, Round]:
    """The members with standard tip clearance."""
    inputs, distance = dealer.inputs, center_distance(sun, planet)
    shortened = sun.shift + planet.shift - (distance - sun.radius - planet.radius)
    outer, inner = (
        inputs.backlash * standard / distance for standard in (sun.radius + planet.radius, ring.radius - planet.radius)
    )
    shared, other = min(outer, inner) / 2, other_hand(inputs.hand)
    return (
        dealer.round_gear(0, sun, inputs.hand, outer - shared, shortened),
        dealer.round_gear(1, planet, other, shared, shortened),
        dealer.round_gear(2, ring, other, inner - shared),
    )


def _shifted(dealer: _Dealer) -> tuple[float, tuple[InvoluteTeeth, ...]]:
    """The centre distance, and the shifts that give it to both the sun's mesh and the ring's."""
    helix, distance = dealer.inputs.helix_angle, dealer.inputs.center_distance
    sun, planet, ring = dealer.unshifted(0, helix), dealer.unshifted(1, helix), dealer.unshifted(2, helix, -1)
    one, two, three = dealer.given_shifts()
    unshifted = max(sun.radius + planet.radius, ring.radius - planet.radius)
    if distance is None and two is not None and one is not None:
        distance = center_distance(replace(sun, shift=one), replace(planet, shift=two))
    elif distance is None and two is not None and three is not None:
        distance = center_distance(replace(planet, shift=two), replace(ring, shift=three))
    elif distance is None and one is not None and three is not None:
        least = 1.001 * max(sun.base_radius + planet.base_radius, ring.base_radius - planet.base_radius)
        both = one + three
        # Shifts that no distance gives are refused below, with the one that would fit.
        distance = solve_scalar(
            lambda a: shifts.total_at(sun, planet, a) + shifts.total_at(planet, ring, a) - both,
            least,
            unshifted + 6 * dealer.module,
            clamp=True,
        )
    elif distance is None:
        distance = unshifted
    outer, inner = shifts.shift_for(sun, planet, distance), shifts.shift_for(planet, ring, distance)
    if two is None and three is not None:
        two = three - inner
    if one is None and two is None and not outer:
        one = 0.0
    one, two = shifts.settle(sun, planet, outer, (one, two), dealer.inputs.backlash)
    _, three = shifts.settle(planet, ring, inner, (two, three), dealer.inputs.backlash)
    return distance, (replace(sun, shift=one), replace(planet, shift=two), replace(ring, shift=three))
