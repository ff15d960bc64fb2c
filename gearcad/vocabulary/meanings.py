"""What a phrase means, and what it may have been meant to."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache

from gearcad.vocabulary import words as lists
from gearcad.vocabulary.spelling import Phrases, folded, listed, shortens, within, words_of

_remembered = lru_cache(maxsize=4096)  # a long table has the same words in every row


@dataclass(frozen=True)
class Term:
    name: str
    part: str = ""  # a number counted from 1, or the name of a member
    borrowed: bool = False  # it is no established name, so a table may also have it for its own use


class Vocabulary:
    """The ways to say some names."""

    def __init__(self, names: Collection[str]) -> None:
        self._names = names
        released = [name for name in names if not is_later(name)]
        self._established = Phrases({k: v for k, v in lists.ESTABLISHED.items() if k in names}, released)

    @cached_property
    def _borrowed(self) -> Phrases:
        entries = lists.BORROWED | lists.FIGURES
        known = {name: f"{lists.ESTABLISHED.get(name, name)}, {entries.get(name, name)}" for name in self._names}
        return Phrases(known)

    def term(self, text: str) -> Term | None:
        """What the text surely means: `Face width b`, `z2`, `wheel-bore`, `Zähnezahl Ritzel`."""
        words = words_of(text)
        if found := self._whole(words, ""):
            return found
        numbered = re.fullmatch(r"(.*\D)(\d+)", " ".join(words))
        if numbered and (found := self._whole(numbered[1].split(), numbered[2])):
            return found
        return next(filter(None, (self._whole(rest, member) for member, rest in _without_member(words))), None)

    def _whole(self, words: Sequence[str], part: str) -> Term | None:
        for borrowed in (False, True):
            find = self._borrowed.find if borrowed else self._established.exactly
            before = (find(words[:end]) for end in (-1, -2) if find(words[:end]) == find(words[end:]))
            if name := find(words) or next(filter(None, before), ""):  # its symbol may follow a name
                return Term(name, part, borrowed or not (part.isdigit() or not part))
        return None

    def misspelt(self, words: Sequence[str], established: bool = False) -> list[str]:
        """The names that the words are a slip or two from, or the beginning of."""
        word = "".join(words)
        for slips in (1, 2):
            for spelling, name in (self._established if established else self._borrowed).spellings.items():
                # Short words are too often one slip from an everyday one, and quantity is two from quality.
                long_enough = len(spelling) >= (4 if spelling == name else 5) if slips == 1 else len(spelling) >= 8
                if long_enough and within(word, spelling, slips):
                    return [name]
        names = (name for name in self._names if not (established and is_later(name)))
        return [name for name in names if len(word) >= 3 and shortens(words, name.split("_"))][:3]

    def probably(self, text: str) -> list[str]:
        """The names that a vague word stands for."""
        return [name for name in listed(_phrases("VAGUE").find(words_of(text))) if name in self._names]

    def guesses(self, text: str) -> list[str]:
        """The names that the text is likeliest to mean; none if it is like none."""
        term, words = self.term(text), words_of(text)
        if term:
            return [term.name]
        for rest in (words, *(rest for _, rest in _without_member(words))):
            if found := self.probably(" ".join(rest)) or self.misspelt(rest):
                return found
        return get_close_matches("_".join(words), self._names, n=1, cutoff=0.8)


@cache
def is_later(name: str) -> bool:
    """Whether stored tables may have a column of their own that is named like this input."""
    return name in listed(lists.LATER)


def is_reused(name: str) -> bool:
    """Whether such a column keeps its own meaning on the rows of kinds that do not take the input."""
    return name in listed(lists.REUSED)


@cache
def _phrases(title: str) -> Phrases:
    return Phrases(getattr(lists, title), named=not title.startswith("VAGUE"))


def _without_member(words: Sequence[str]) -> Iterator[tuple[str, Sequence[str]]]:
    for size in (2, 1):
        for member, rest in ((words[:size], words[size:]), (words[-size:], words[:-size])):
            if rest and (name := _phrases("MEMBERS").exactly(member)):
                yield name, rest


def member_named(text: str) -> str:
    """The part of a set that the text names; empty if it names none."""
    return _phrases("MEMBERS").exactly(words_of(text))


@_remembered
def value_named(text: str) -> str:
    """The usual word for a hand, a shape, yes or no; empty if the text is none of them."""
    return _phrases("VALUES").exactly(words_of(text)) if re.fullmatch(r"[^\W\d][^\d/?]*", text) else ""


def role_named(text: str) -> str:
    """What a column that is no input may tell of its rows; empty if nothing."""
    return _phrases("ROLES").find(words_of(text))


@_remembered
def unit_named(text: str) -> str:
    """mm, cm, in, deg or other; empty if the text is no unit."""
    sign = text.strip("()[]. ")
    if sign in ('"', "″", "''", "”", "°", "º"):
        return "deg" if sign in "°º" else "in"
    words = words_of(text) if text.lower() != "other" else []
    return _phrases("UNITS").exactly(words[1:] if words[1:] and words[0] in ("in", "en") else words)


def says_normal(text: str) -> bool:
    words = words_of(text)
    return bool({*words, "".join(words[-2:])} & set(listed(folded(lists.NORMAL))))


@_remembered
def kind_named(text: str) -> str:
    """The kind that the text is another name of: `Spur gears`, `ring`, `Kegelrad`. Empty if it is none."""
    gear = listed(folded(lists.GEAR))
    for words in (words_of(text), [word.removesuffix("s") for word in words_of(text)]):
        if vague_kind(" ".join(words)):
            return ""
        rest = [word for word in words if word.removesuffix("s") not in gear]
        if name := _phrases("KINDS").find(words) or _phrases("KINDS").find(rest):
            return name
    return ""


@_remembered
def vague_kind(text: str) -> str:
    """What to use in place of a name that fits several kinds, or a part of one."""
    return _phrases("VAGUE_KINDS").exactly([word.removesuffix("s") for word in words_of(text)])


def either(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} or {last}" if others else last


@cache
def _pattern(title: str) -> re.Pattern[str]:
    entry = getattr(lists, title)
    phrases = (re.escape(folded(phrase)).replace(r"\*", r"\w*") for phrase in listed(entry))
    return re.compile(rf"\b(?:{'|'.join(phrases)})\b")


@_remembered
def has_word(text: str, title: str) -> bool:
    """Whether the text holds a phrase of the word list with that title."""
    return bool(_pattern(title).search(" ".join(words_of(text))))


@_remembered
def is_word(text: str, title: str) -> bool:
    return bool(_pattern(title).fullmatch(" ".join(words_of(text))))


def figure_named(text: str) -> Term | None:
    """The figure that a catalogue lists under that name."""
    return _figures().term(text)


@cache
def _figures() -> Vocabulary:
    return Vocabulary(lists.FIGURES)
