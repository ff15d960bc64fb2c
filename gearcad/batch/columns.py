"""What a table's headers mean."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache

from gearcad.errors import shown
from gearcad.inputs.model import Input, inputs_of
from gearcad.inputs.parsing import MILLIMETRES
from gearcad.kinds import KINDS
from gearcad.models.gear_set import members_of

MOST_PARTS = max(len(members_of(kind.model)) for kind in KINDS.values())
_CARRY = "To carry the column into the summary instead, start its header with #."

_ALIASES = {
    "kind": "type, gear type",
    "name": "part name, file name",
    "module": "m, mod, mn, normal module",
    "diametral_pitch": "dp",
    "circular_pitch": "cp",
    "teeth": "z, number of teeth, no of teeth, tooth count",
    "face_width": "b, width",
    "profile_shift": "x, shift, profile shift coefficient",
    "pressure_angle": "pa, alpha, \N{GREEK SMALL LETTER ALPHA}",
    "helix_angle": "beta, β, helix",
    "hand": "helix hand, hand of helix",
    "center_distance": "centre distance",
    "bore": "bore diameter",
    "worm_diameter": "worm reference diameter",
}
# Headers that probably mean an input, though not surely enough to build from.
_VAGUE = {
    "pitch": "diametral_pitch or circular_pitch",
    "angle": "pressure_angle or helix_angle",
    "thickness": "face_width",
    "toothwidth": "face_width",
    "tooth": "teeth",
    "direction": "hand",
    "outsidediameter": "tip_diameter or outer_diameter",
    "a": "center_distance",
}
_QUALIFIERS = re.compile(
    r"normal|transverse|axial|gear|pinion|wheel|ring|sun|planet|rack|worm|of|no|num|number|count|size|dia|factor|coef\w*"
)
_DEGREES = ("°", "deg", "degree", "degrees")
_NO_UNIT = ("-", "1", "pcs")
_OWN_UNITS = {"diametral_pitch": ("1/in", "1/inch", "/in"), "speed": ("rpm", "1/min"), "allowance": ("mm",)}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_TRAILING_UNIT = re.compile(r'(?:[\s_,/]+(?:in )?(mm|cm|[uμ]m|in|inch|inches|deg|degrees?|rpm)|([°"]))$')


@dataclass(frozen=True)
class Column:
    header: str
    name: str = ""  # the input, or `kind`; empty for a column that is only carried into the summary
    part: int = 0  # counted from 1; 0 stands for all
    unit: str = ""  # of lengths that are written without one
    normal: bool = False  # the header says that the module is the normal one
    fault: str = ""


@cache
def all_inputs() -> dict[str, Input]:
    """The inputs of every kind. Where kinds declare one differently, they still agree on its type."""
    return {name: field.input for kind in KINDS.values() for name, field in inputs_of(kind.model).items()}


@cache
def _per_part() -> set[str]:
    return {name for kind in KINDS.values() for name, field in inputs_of(kind.model).items() if field.per_part}


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text)


def _joined(words: str | Iterable[str]) -> str:
    return "".join(_words(words) if isinstance(words, str) else words)


@cache
def _spellings() -> dict[str, str]:
    aliases = {_joined(alias): name for name, listed in _ALIASES.items() for alias in listed.split(",")}
    return {_joined(name): name for name in ("kind", *all_inputs())} | aliases


def _named(words: list[str]) -> str:
    """The input that the words spell, perhaps with its symbol after them, as in `Face width b`."""
    known = _spellings()
    name = known.get(_joined(words[:-1]), "")
    return known.get(_joined(words)) or (name if name and known.get(words[-1]) == name else "")


def is_unit(text: str) -> bool:
    word = text.strip("()[] ").lower()
    return word in (*MILLIMETRES, *_DEGREES, *_NO_UNIT) or any(word in units for units in _OWN_UNITS.values())


@lru_cache(maxsize=4096)
def column_of(header: str) -> Column:
    text = unicodedata.normalize("NFKC", header.replace("º", "°").replace("″", '"')).lower().strip(" *:")
    if (text.startswith("#") and not re.fullmatch(r"# ?(of )?teeth", text)) or len(text) > 100:
        return Column(header)
    notes = [note.strip() for note in _BRACKETS.findall(text)]
    text = _BRACKETS.sub(" ", text).strip()
    if unit := _TRAILING_UNIT.search(text):
        text, notes = text[: unit.start()], [*notes, unit[1] or unit[2]]
    numbered = re.fullmatch(r"(.*\D)(\d+)", text)
    words = _words(numbered[1] if numbered else text)
    if name := _named(words):
        return _input_column(header, name, numbered[2] if numbered else "", notes, words)
    meant = _meant(words)
    return Column(header, fault=f"is not an input. Did you mean {meant}? {_CARRY}" if meant else "")


def _input_column(header: str, name: str, number: str, notes: list[str], words: list[str]) -> Column:
    if number and (name not in _per_part() or not 1 <= int(number) <= MOST_PARTS):
        cure = f"{name}_1 to {name}_{MOST_PARTS}" if name in _per_part() else f"{name}, which is the same for all parts"
        return Column(header, fault=f"is not an input. Use {cure}. {_CARRY}")
    kind = all_inputs()[name].type if name != "kind" else "choice"
    units = {"length": tuple(MILLIMETRES), "angle": _DEGREES}.get(kind, _OWN_UNITS.get(name, _NO_UNIT))
    unit = ""
    for note in dict.fromkeys(notes):
        # The m of `Module (m)` is a symbol, not metres, and `Hand (LH/RH)` only lists the values.
        is_symbol = _spellings().get(_joined(note).removesuffix(number)) == name or (note, name) == ("normal", "module")
        lists_values = kind in ("choice", "flag") and re.search(r"/|,| or ", note)
        if is_symbol or lists_values or note in ("", "-", "optional"):
            continue
        if note not in units or unit:
            takes = {"length": "mm, cm, m, um or in", "angle": "degrees"}.get(kind, units[0].strip("-") or "no unit")
            return Column(header, fault=f"is marked {shown(note)}, but {name} takes {takes}. {_CARRY}")
        unit = note
    normal = bool({"mn", "normal", "normalmodule"} & {*words, *notes})
    return Column(header, name, int(number or 0), unit if kind == "length" else "", normal)


def _meant(words: list[str]) -> str:
    """The input that an unknown header resembles, if any."""
    word = _joined(words)
    if word in _VAGUE:
        return _VAGUE[word]
    if name := _named([each for each in words if not _QUALIFIERS.fullmatch(each)]):
        return f"{name} (in a set, {name}_1, {name}_2 and so on)" if name in _per_part() else name
    for slips in (1, 2):
        for spelling, name in _spellings().items():
            # Short words are too often one slip from an everyday one, and quantity is two from quality.
            long_enough = len(spelling) >= (4 if spelling == name else 5) if slips == 1 else len(spelling) >= 8
            if long_enough and _within(word, spelling, slips):
                return name
    shortened = [name for name in all_inputs() if len(word) >= 3 and _shortens(words, name.split("_"))]
    return " or ".join(shortened[:3])


def _shortens(words: list[str], full: list[str]) -> bool:
    """Whether the words are the full ones in another order, or the beginnings of the first of them."""
    return set(words) - {"of"} == set(full) or (len(words) <= len(full) and all(map(str.startswith, full, words)))


def _within(first: str, second: str, slips: int) -> bool:
    """Whether so many letters added, dropped, changed or swapped turn one word into the other."""
    if abs(len(first) - len(second)) > slips:
        return False
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    if not slips or not first or not second:
        return max(len(first), len(second)) <= slips
    rests = [(first[1:], second), (first, second[1:]), (first[1:], second[1:])]
    if first[:2] == second[1::-1]:
        rests.append((first[2:], second[2:]))
    return any(_within(*rest, slips - 1) for rest in rests)


def faults_of(columns: Iterable[Column]) -> list[str]:
    """What is wrong with the headers of one table, each alone and together."""
    faults = []
    seen: dict[tuple[str, int], Column] = {}
    for column in columns:
        if column.fault:
            faults.append(f"Column {shown(column.header)} {column.fault}")
        elif column.name and (column.name, column.part) in seen:
            both = f"{shown(seen[column.name, column.part].header)} and {shown(column.header)}"
            faults.append(f"Columns {both} both give {column.name}. Keep one, or start the other's header with #.")
        seen[column.name, column.part] = column
    return faults
