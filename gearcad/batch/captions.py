"""What titles, footnotes and sheet names say of the rows near them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from gearcad.batch.columns import vocabulary
from gearcad.errors import shown
from gearcad.vocabulary.meanings import has_word, is_word, kind_named, unit_named, vague_kind, value_named
from gearcad.vocabulary.spelling import folded, words_of

# fmt: off
_STATED = (
    "pressure_angle", "helix_angle", "spiral_angle", "shaft_angle", "profile_shift", "face_width", "bore", "backlash",
    "addendum", "dedendum", "hub_diameter", "hub_length", "keyway_width", "chamfer", "center_distance", "starts",
)
# fmt: on
_TOKEN = re.compile(r"[0-9]+(?: 1/2|[.,][0-9]+)?|°[cf]?|[^\W\d_]+|=")
_TOO_SHORT = ("b", "x", "shift", "face")  # to be taken for an input without an equals sign


@dataclass(frozen=True)
class Statement:
    """A rule holds for the rows. A doubt stops them. A hint stops those that could well be in inches."""

    about: str  # units, angles, kind, or an input
    value: str
    source: str = ""  # as messages name it
    force: Literal["rule", "doubt", "hint"] = "doubt"
    everywhere: bool = False  # it says "all", so it holds beyond its own block


def statements_in(text: str, place: str) -> list[Statement]:
    return [replace(each, source=f"{place} ({shown(text)})") for each in _found(text[:3000])]


def in_passing(text: str, place: str) -> list[Statement]:
    """Of text that is not there to set anything: a sheet's name, a comment, or a cell of the user's own."""
    said = [each for each in statements_in(text, place) if (each.about, each.value) != ("units", "mm")]
    return [replace(each, force="hint" if each.about == "units" else "doubt", everywhere=False) for each in said]


@lru_cache(maxsize=1024)
def _found(text: str) -> tuple[Statement, ...]:
    if not re.search(r"[^\W\d]{2}|[=°]", text):
        return ()
    pieces = [text[start : start + 300] for start in range(0, max(len(text) - 50, 1), 250)]
    return tuple(dict.fromkeys(each for piece in pieces for read in (_units, _kinds, _inputs) for each in read(piece)))


def _units(text: str) -> Iterator[Statement]:
    words = words_of(text)
    sure, mentioned = set(), set()
    for before, word in zip(["", *words], words, strict=False):
        unit = unit_named(word)
        if before in ("in", "en") and word in ("rad", "radians", "gon"):
            yield Statement("angles", word)
        elif before in ("in", "en") and unit and word != "m":
            sure.add(unit)
        elif unit in ("mm", "cm", "in") and word not in ("in", "ins") and not before[-1:].isdigit():
            mentioned.add(unit)
    sure |= {unit_named(each) for each in re.findall(r"[(\[]([^()\[\]]{1,20})[)\]]", text) if each.lower() != "m"}
    rest = [word for word in words if not is_word(word, "SIZES") and not is_word(word, "ALL")]
    if words not in (["m"], ["in"], ["imperial"]):
        sure.add(unit_named(" ".join(rest) if rest else text[-1] * bool(words)))
    sure -= {"", "deg"}
    units = (sure | mentioned) or {"mm"}
    names_input = any(_input_in(word) for word in rest if word.isalpha() and word not in _TOO_SHORT)
    is_plain = len(units) == 1 and "other" not in units and not names_input and not has_word(text, "EXCEPT")
    if sure and is_plain:
        yield Statement("units", units.pop(), force="rule", everywhere=has_word(text, "ALL"))
    elif units != {"mm"}:
        yield Statement("units", "", force="doubt" if sure - {"mm"} else "hint")


def _kinds(text: str) -> Iterator[Statement]:
    title = re.sub(r"^\W*\d+[.)]|:$", "", text)
    if kind := kind_named(title) or ("spur" if vague_kind(title) == "spur" else ""):
        yield Statement("kind", kind, force="doubt" if words_of(title) in (["internal"], ["ring"]) else "rule")
        return
    words = words_of(text)
    for start, word in enumerate(words):
        if is_word(word, "BESIDE"):
            return
        # Alone, "internal" and "rack" are everyday words. Sizes after them show that they are not meant so.
        is_first = all(is_word(each, "GEAR") for each in words[:start])
        has_sizes = is_first and bool(re.search(r"\d", "".join(words[start + 1 : start + 2])))
        for phrase in (words[start : start + 2], [word]):
            is_plain = phrase[-1].endswith(("s", "rader", "stangen")) or is_word(phrase[-1], "GEAR")
            if (is_plain or has_sizes) and (kind := kind_named(" ".join(phrase))):
                yield Statement("kind", kind)


@lru_cache(maxsize=4096)
def _input_in(text: str) -> str:
    term = vocabulary().term(text) or vocabulary().term(text.removesuffix("s"))
    return term.name if term and term.name in _STATED else "face_width" if is_word(text, "WIDE") else ""


def _inputs(text: str) -> Iterator[Statement]:
    tokens = _TOKEN.findall(folded(text.replace("½", " 1/2")).replace("-1/2", " 1/2"))
    for at, token in enumerate(tokens):
        if token[0] not in "0123456789":
            continue
        value = token.replace(" 1/2", ".5").replace(",", ".")
        before = [each for each in tokens[max(at - 5, 0) : at] if each not in ("=", "is", "of", "dia")]
        units = [each for each in tokens[at + 1 : at + 2] if unit_named(each)]
        after = tokens[at + 1 + len(units) : at + 4 + len(units)]
        phrases = [before[-size:] for size in (3, 2, 1)] + [after[:size] for size in (3, 2, 1)]
        texts = [" ".join(each) for each in phrases if not any(word[0].isdigit() for word in each)]
        is_set = tokens[at - 1 : at] == ["="]
        name = next(filter(None, (_input_in(each) for each in texts if is_set or each not in _TOO_SHORT)), "")
        if name and (name != "pressure_angle" or 14 <= float(value) <= 35):  # PA12 and PA66 are nylons
            yield Statement(name, value)
        elif units and unit_named(units[0]) == "deg" and value in ("14.5", "17.5", "22.5", "25"):
            yield Statement("pressure_angle", value)
    if re.search(r"\b(left.hand(ed)?|lh|linkssteigend)\b(?! side)", text.lower()) or value_named(text) == "left":
        yield Statement("hand", "left")
    if re.search(r"\b(with (a )?keyway|mit (passfeder)?nut)\b", text.lower()):
        yield Statement("keyway", "yes")
    if re.search(r"^\W*(dp|diametral pitch)\b|\(dp\)", text.lower()):
        yield Statement("diametral_pitch", "")
    if re.search(r"\bstub (t(oo|ee)th|gears?|involute)", text.lower()):
        yield Statement("addendum", "")
