"""Reads the cures out of a message as a user would, from its words alone."""

import re
from ast import literal_eval

import gearcad
from gearcad.inputs.model import inputs_of
from gearcad.kinds import model_of
from gearcad.models.gear_set import members_of

_NUMBER = r"-?\d+(?:\.\d+)?(?:e-?\d+)?"
_INPUT = r"(?:the (?P<member>[\w-]+)'s )?(?P<name>\w+)"
_PHRASES = [
    rf"set {_INPUT} to (?:at least |at most )?(?P<value>{_NUMBER}|\w+)",
    rf"leave {_INPUT} out",
    rf"use at (?:least|most) (?P<value>{_NUMBER})",
    rf"bring it nearer (?P<value>{_NUMBER})",
    rf"use (?P<low>{_NUMBER}) to (?P<high>{_NUMBER}) mm for (?P<name>\w+)",
    rf"reduce (?P<name>\w+) by {_NUMBER}, to (?P<value>{_NUMBER})",
    rf"a (?P<name>profile_shift) of (?P<value>{_NUMBER})(?: on the (?P<member>[\w-]+))? avoids it",
    rf"a (?P<name>profile_shift) of (?P<first>{_NUMBER}) on the \w+ and (?P<second>{_NUMBER}) on the \w+ avoids it",
    r"set (?P<name>ground) for the finished gear",
    r"(?:try|set teeth to) (?P<teeth>\(\d+, \d+, \d+\))",
]


def cures(message, spec, blamed=None):
    """For each alternative in the message's last sentence, the spec that following it gives."""
    sentence = re.split(r"(?<=\.) (?=[A-Z])", message)[-1]
    found = []
    for alternative in sentence.split(", or "):
        matches = [match for phrase in _PHRASES for match in re.finditer(phrase, alternative, re.IGNORECASE)]
        changed = dict(spec)
        for match in matches:
            _apply(changed, match.groupdict(), blamed)
        found += [changed] * bool(matches)
    return found


def _apply(spec, said, blamed):
    model = model_of(spec["kind"])
    sections = len(spec["teeth"]) if isinstance(spec.get("teeth"), tuple) else 0
    name, members = said.get("name") or blamed, list(members_of(model, sections))
    if "teeth" in said:
        spec["teeth"] = literal_eval(said["teeth"])
        return
    if "first" in said:
        spec[name] = said["first"], said["second"]
        return
    value = True if name == "ground" else said.get("value")
    if "low" in said:
        value = (float(said["low"]) + float(said["high"])) / 2
    if not said.get("member") or not inputs_of(model)[name].per_part:
        spec[name] = value
        return
    each = spec.get(name)
    if not isinstance(each, tuple):
        is_first_alone = name == "profile_shift" and (model is gearcad.BevelPair or "center_distance" in spec)
        is_first_alone |= name == "chamfer" and members[0] == "worm"
        each = (each, *[None if is_first_alone else each] * (len(members) - 1))
    spec[name] = tuple(value if member == said["member"] else old for member, old in zip(members, each, strict=True))
