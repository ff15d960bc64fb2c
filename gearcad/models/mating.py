"""The mate of a gear that is already made: a set that holds that gear as it is, and a new one that takes the rest."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from gearcad.errors import GearError, Refusal, fault
from gearcad.inputs import parsing
from gearcad.inputs.model import given_inputs, inputs_of, is_given, unadvised
from gearcad.kinds import found, gear_kinds
from gearcad.models.advice import Adviser
from gearcad.models.fitting import play_for
from gearcad.models.gear import Gear, fit_of
from gearcad.models.gear_set import GearSet
from gearcad.models.product import geometry_of
from gearcad.precision import SAME
from gearcad.record import agree
from gearcad.trouble import Trouble, more, without

Inputs = dict[str, Any]

_ROUNDS = 3  # of which the last ones only mend the twelfth digit
_NOT_PASSED = ("name", "backlash", "ground", "mate_teeth")  # the set has its own, or works them out
_OF_BOTH = ("backlash_share", "solve_for")


@dataclass(frozen=True)
class Mating:
    """What a family says of a gear's mate."""

    model: type[GearSet]
    gear: Gear  # that is kept
    index: int  # its place in the set
    asked: Inputs  # for the new gear, or for the set; with defaults that suit the kept one
    kept: Inputs = field(default_factory=dict)  # what the set must be told beside the kept gear's own inputs
    # More inputs, from a function that builds the set with any that are being tried.
    adjust: Callable[[Callable[[Inputs], GearSet]], Inputs] = lambda build: {}


def mate_of(gear: Gear, asked: Mapping[str, Any]) -> tuple[GearSet, int]:
    """The set, and the place of the new gear in it."""
    if (place := gear_kinds()[gear.kind].mating) is None:
        raise GearError(f"A {gear.kind} has no mate. Give a gear, a rack or a worm.")

    def mating(inputs: Mapping[str, Any]) -> Mating:
        return found(place)(gear, {name: value for name, value in inputs.items() if value is not None})

    def trial(inputs: Inputs) -> list[Trouble]:
        _built(mating(inputs))
        return []

    planned = mating(asked)
    try:
        return _built(planned), 1 - planned.index
    except Refusal as error:
        # The cures are tried on the inputs of the mate, so none of them changes the kept gear.
        fields = {name: replace(each, per_part=False) for name, each in inputs_of(planned.model).items()}
        read = {name: fields[name].input.parse(value) for name, value in asked.items() if name in fields}
        others = {name: value for name, value in asked.items() if name not in fields}
        raise Adviser(fields, [], read, lambda inputs: trial(others | inputs)).refusal(error.trouble) from None


def _built(mating: Mating) -> GearSet:
    gear, asked, fields = mating.gear, dict(mating.asked), inputs_of(mating.model)
    for name, value in mating.asked.items():
        if name in fields and fields[name].input.is_list(value):
            raise GearError(f"{name} takes one value here, which is the mate's. Give it once.")
        is_shared = name in fields and not fields[name].per_part and name not in ("name", "backlash")
        if name in _OF_BOTH or (is_shared and name in inputs_of(type(gear))):
            raise GearError(f"{name} belongs to the gear that you have, which stays as it is. Leave {name} out.")
    if fit_of(gear):
        asked.setdefault("fit_for", fit_of(gear))
    asked |= _backlash(mating, asked)
    made = _set(mating, asked | mating.adjust(lambda inputs: _set(mating, asked | inputs)))
    _check_kept(gear, made.parts[mating.index])
    return made


def _check_kept(gear: Gear, part: Gear) -> None:
    held, now = gear.dimensions, part.dimensions
    for name in (name for name in held if name in now and not name.startswith("fit_")):
        if not agree(held[name], now[name]):
            is_rough = is_given(part, "ground") and not is_given(gear, "ground")
            cure = "Set ground on it, as a set is of finished gears." if is_rough else "Leave out what bears on both."
            raise GearError(f"With these inputs the set would change the {name} of the gear that you have. {cure}")


def _set(mating: Mating, asked: Inputs) -> GearSet:
    fields = inputs_of(mating.model)
    inputs: Inputs = {}
    kept = {name: value for name, value in given_inputs(mating.gear).items() if name not in _NOT_PASSED} | mating.kept
    for name in kept | asked:
        if name in fields and fields[name].per_part:
            inputs[name] = (kept.get(name), asked.get(name))[:: 1 - 2 * mating.index]
        elif name in fields or name in asked:
            inputs[name] = asked.get(name, kept.get(name))
    return unadvised(mating.model, inputs)


def _backlash(mating: Mating, asked: Inputs) -> Inputs:
    """That of the mesh, with the share that leaves the kept gear as thin as it is."""
    thinning = own = vars(mating.gear)["backlash"]
    # It is thinned along another circle than the one on which the mesh has its backlash.
    for _ in range(_ROUNDS if thinning else 0):
        made = vars(_set(mating, asked | _shares(mating, own, own)).parts[mating.index])["backlash"]
        if made == thinning:
            break
        own *= thinning / made
    fields = inputs_of(mating.model)
    play, process = (
        parsing.parsed(name, fields[name].input.parse, asked.get(name)) for name in ("backlash", "fit_for")
    )
    if play is None:
        play = max(own, play_for([process], geometry_of(mating.gear).module) if process else 0.0)
    if play < own * (1 - SAME):
        cause = f"is that of the whole mesh, and the gear that you have gives {own:.4g} mm by itself."
        raise fault("backlash", cause, more("backlash", own), without("backlash"))
    return _shares(mating, own, max(play, own)) if play else {"backlash": 0.0} if process else {}


def _shares(mating: Mating, own: float, play: float) -> Inputs:
    return {"backlash": play, "backlash_share": 1 - own / play if mating.index else own / play}


def check_teeth(asked: Any, count: int, made: str) -> None:
    """For a gear that runs with one mate only. `made` goes on from "for which"."""
    if not is_count(asked, count):
        raise fault("teeth", f"must be {count}, for which {made}. Leave teeth out.")


def is_count(value: Any, count: int) -> bool:
    """Whether what a user gave says that number."""
    return is_length(value, count, 0.0)


def is_length(value: Any, size: float, within: float) -> bool:
    try:
        return abs(parsing.length(value) - size) <= within
    except ValueError:
        return False
