"""Messages speak of inputs. On the command line they are shown with the options that stand for those."""

import re
from dataclasses import dataclass, field

import click

TYPED = "gearcad.typed"
"""The key of `Typed` in a context's `meta`."""

_LEFT_ALONE = re.compile(r"""((?<!\w)'[^']*'|(?<![\d\w])"[^"]*"|\[\w+\]|\S*[/\\]\S*|\S+\.\d?[A-Za-z]\w*|Example: .*)""")
_BLAMED = re.compile(r"^((?:[\w-]+(?: [\w-]+){0,2}: )?)(\w+)(?=[ ,])", re.MULTILINE)
_MEMBER = r"(?:the [\w-]+'s )?"
# A name of one word is also an everyday word, so it counts only where a cure or a list of inputs has it.
_PLACES = (
    (rf"\b(?:[Ss]et|[Rr]educe|[Rr]aise) {_MEMBER}", r" (?:to|by)\b|[.,]"),
    (rf"\b[Ll]eave {_MEMBER}", r" (?:out|and)\b"),
    (r"\b(?:mm for|without|[Gg]ive|Give that as|in place of|as well as|mean) ", r"[.,?]| or\b| and\b"),
    (r"--[\w-]+(?:,| and| or) ", r"[.,?]| (?:out|both|sets?|or|and)\b"),
    (r"\bmm and ", r" is \d"),
    (r"\s", r"(?:,| and| or) --"),
)


@dataclass
class Typed:
    """What is known of one command line."""

    names: set[str]  # of the inputs that messages are to show as options
    spellings: dict[str, str] = field(default_factory=dict)  # by input, as its option was typed
    arguments: list[str] = field(default_factory=list)


def flag_of(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def name_of(flag: str) -> str:
    return flag.lstrip("-").replace("-", "_")


def typed() -> Typed:
    context = click.get_current_context(silent=True)
    return (context and context.meta.get(TYPED)) or Typed(set())


def as_typed(message: str) -> str:
    """A message about a file's contents starts with the file, and keeps the names that the file has."""
    line = typed()
    if any(re.match(rf"{re.escape(argument)}[:, ]", message) for argument in line.arguments):
        return message

    def flag(name: str) -> str:
        return flag_of(name) if name in line.names else name

    def blamed(found: re.Match[str]) -> str:
        spelling = line.spellings.get(found[2], "")
        other = f"{spelling}/" if spelling and found[2] in line.names and spelling != flag(found[2]) else ""
        return found[1] + other + flag(found[2])

    def translated(text: str, is_first: bool) -> str:
        # Only the start of the message, or of a line in it, is a place of blame.
        text = _BLAMED.sub(blamed, text if is_first else f"\0{text}").removeprefix("\0")
        text = re.sub(r"(?<![\w/-])[a-z]+(?:_[a-z]+)+\b(?!-)", lambda found: flag(found[0]), text)
        for before, after in _PLACES * 2:
            text = re.sub(f"({before})([a-z]+)(?={after})", lambda found: found[1] + flag(found[2]), text)
        return text

    pieces = _LEFT_ALONE.split(message)
    return "".join(piece if index % 2 else translated(piece, not index) for index, piece in enumerate(pieces))
