"""What titles, footnotes and sheet names say of the rows near them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from gearcad.batch.columns import vocabulary
from gearcad.errors import shown
from gearcad.vocabulary.meanings import has_word, is_word, kind_named, unit_named
from gearcad.vocabulary.spelling import folded, words_of

# fmt: off
_STATED = (
    "pressure_angle", "helix_angle", "spiral_angle", "shaft_angle", "profile_shift", "face_width", "bore", "backlash",
    "addendum", "dedendum", "hub_diameter", "hub_length", "keyway_width", "chamfer", "center_distance", "starts",
)
# fmt: on
_TOKEN = re.compile(r"\d+(?:[.,]\d+)?(?: ?1/2)?|°[cf]?|[^\W\d_]+|=")
_TOO_SHORT = ("b", "x", "shift", "face")  # to be taken for an input without an equals sign


@dataclass(frozen=True)
class Statement:
    """A rule holds for the rows. A doubt stops them. A hint stops those that could well be in inches."""

    about: str  # units, angles, kind, or an input
    value: str
    source: str  # as messages name it
    force: Literal["rule", "doubt", "hint"] = "doubt"
    everywhere: bool = False  # it says "all", so it holds beyond its own block


def statements_in(text: str, place: str) -> list[Statement]:
    source = f"{place} ({shown(text)})"
    pieces = [text[start : start + 300] for start in range(0, min(len(text), 3000), 250)]
    found = [each for piece in pieces for read in (_units, _kinds, _inputs) for each in read(piece, source)]
    return list(dict.fromkeys(found))


def _units(text: str, source: str) -> Iterator[Statement]:
    words = words_of(text)
    sure, mentioned = set(), set()
    for before, word in zip(["", *words], words, strict=False):
        unit = unit_named(word)
        if before in ("in", "en") and word in ("rad", "radians", "gon"):
            yield Statement("angles", word, source)
        elif before in ("in", "en") and unit and word != "m":
            sure.add(unit)
        elif unit in ("mm", "cm", "in") and word not in ("in", "ins") and not before[-1:].isdigit():
            mentioned.add(unit)
    sure |= {unit_named(each) for each in re.findall(r"[(\[]([^()\[\]]{1,20})[)\]]", text) if each.lower() != "m"}
    rest = [word for word in words if not is_word(word, "SIZES") and not is_word(word, "ALL")]
    if words != ["m"] and words != ["in"]:
        sure.add(unit_named(" ".join(rest) or text[-1]))
    sure -= {"", "deg"}
    units = (sure | mentioned) or {"mm"}
    names_input = any(_input_in(word.removesuffix("s")) for word in rest if word not in _TOO_SHORT)
    is_plain = len(units) == 1 and "other" not in units and not names_input and not has_word(text, "EXCEPT")
    if sure and is_plain:
        yield Statement("units", units.pop(), source, "rule", has_word(text, "ALL"))
    elif units != {"mm"}:
        yield Statement("units", "", source, "doubt" if sure - {"mm"} else "hint")


def _kinds(text: str, source: str) -> Iterator[Statement]:
    if kind := kind_named(re.sub(r"^\W*\d+[.)]|:$", "", text)):
        yield Statement("kind", kind, source, "rule")
        return
    words = words_of(text)
    for start in range(len(words)):
        for phrase in (words[start : start + 2], words[start : start + 1]):
            # Alone, "internal" and "rack" are everyday words, and "for worm gears" is not what the rows are.
            is_plural = phrase[-1].endswith(("s", "rader", "stangen")) or is_word(phrase[-1], "GEAR")
            if is_plural and (kind := kind_named(" ".join(phrase))) and not {"for", "fur"} & set(words[:start]):
                yield Statement("kind", kind, source)


def _input_in(text: str) -> str:
    term = vocabulary().term(text)
    return term.name if term and term.name in _STATED else ""


def _inputs(text: str, source: str) -> Iterator[Statement]:
    tokens = _TOKEN.findall(folded(text.replace("½", " 1/2")).replace("-1/2", " 1/2"))
    for at, token in enumerate(tokens):
        if not token[0].isdigit():
            continue
        value = re.sub(" ?1/2", ".5", token).replace(",", ".")
        before = [each for each in tokens[max(at - 5, 0) : at] if each not in ("=", "is", "of", "dia")]
        units = [each for each in tokens[at + 1 : at + 2] if unit_named(each)]
        after = tokens[at + 1 + len(units) : at + 4 + len(units)]
        phrases = [before[-size:] for size in (3, 2, 1)] + [after[:size] for size in (3, 2, 1)]
        texts = [" ".join(each) for each in phrases if not any(word[0].isdigit() for word in each)]
        is_set = tokens[at - 1 : at] == ["="]
        if name := next(filter(None, (_input_in(each) for each in texts if is_set or each not in _TOO_SHORT)), ""):
            yield Statement(name, value, source)
        elif units and unit_named(units[0]) == "deg" and value in ("14.5", "17.5", "22.5", "25"):
            yield Statement("pressure_angle", value, source)
    if re.search(r"\b(left.hand(ed)?|lh|linkssteigend)\b", text.lower()):
        yield Statement("hand", "left", source)
    if re.search(r"\bstub (t(oo|ee)th|gears?|involute)", text.lower()):
        yield Statement("addendum", "", source)
