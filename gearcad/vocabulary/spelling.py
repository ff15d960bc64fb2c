"""Phrases reduced to what counts in them, and how near two spellings are."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache

from gearcad.vocabulary import words as lists

_SIGNS = str.maketrans(
    {"\N{GREEK SMALL LETTER ALPHA}": "alpha", "β": "beta", "\N{GREEK SMALL LETTER SIGMA}": "sigma", "&": " and "}
    | dict.fromkeys("ø⌀∅φ", " dia ")
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """In lower case, without accents, and with Greek letters spelt out."""
    letters = unicodedata.normalize("NFKD", text[:400].replace("º", "°")).casefold().translate(_SIGNS)
    return "".join(each for each in letters if not unicodedata.combining(each))


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"\b(d|l|dell)['’](?=\w)", "", folded(text)))


def listed(text: str) -> list[str]:
    """The phrases in an entry of a word list."""
    return [phrase.strip() for phrase in re.split("[,;]", text)]


@cache
def _in_full() -> dict[str, str]:
    full = {folded(short): word for word, entry in lists.SHORTENED.items() for short in listed(entry)}
    return full | dict.fromkeys(listed(lists.SMALL), "")


def _keys(words: Sequence[str]) -> tuple[str, str]:
    """The words run together, and the weighty ones in full and in any order."""
    return "".join(words), " ".join(sorted(filter(None, (_in_full().get(word, word) for word in words))))


class Phrases:
    """A word list, ready to look in. Each entry's own name is one of its phrases, unless `named` is false."""

    def __init__(self, entries: Mapping[str, str], names: Iterable[str] = (), named: bool = True) -> None:
        phrases = [(name, phrase) for name, entry in entries.items() for phrase in listed(entry)]
        phrases += [(name, name) for name in (*names, *(entries if named else ()))]
        keys = [(name, _keys(words_of(form))) for name, each in phrases for form in (each, each.translate(_UMLAUTS))]
        self.spellings = {joined: name for name, (joined, _) in keys}
        self._in_any_order = {key: name for name, (_, key) in keys}

    def exactly(self, words: Sequence[str]) -> str:
        """The name that the words spell; empty if there is none."""
        return self.spellings.get("".join(words), "")

    def find(self, words: Sequence[str]) -> str:
        return self.exactly(words) or self._in_any_order.get(_keys(words)[1], "")


def shortens(words: Sequence[str], full: Sequence[str]) -> bool:
    """Whether the words are the beginnings of the first of the full ones."""
    return len(words) <= len(full) and all(map(str.startswith, full, words))


def within(first: str, second: str, slips: int) -> bool:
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
    return any(within(*rest, slips - 1) for rest in rests)
