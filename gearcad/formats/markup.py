"""Text into XML, and the record out of it."""

from collections.abc import Callable
from typing import IO
from xml.parsers import expat

from gearcad import limits

NAMESPACE = "urn:gearcad"

# Parsers turn raw tabs and line ends into spaces or other line ends.
_ESCAPES = {ord(character): f"&#{ord(character)};" for character in "\t\n\r"}
_ESCAPES |= {ord("&"): "&amp;", ord("<"): "&lt;", ord(">"): "&gt;", ord('"'): "&quot;"}


def escaped(text: str) -> str:
    """Text for an element, or for an attribute in double quotes."""
    return text.translate(_ESCAPES)


def guarded_parser() -> expat.XMLParserType:
    """It refuses entities, so a small file cannot swell without bound. Its tags are "namespace name"."""

    def refuse(*declaration: object) -> None:
        raise ValueError("it declares XML entities")

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.EntityDeclHandler = refuse
    return parser


def first_text(stream: IO[bytes], wanted: Callable[[str, dict[str, str]], bool]) -> str | None:
    """The text of the first element whose tag and attributes are `wanted`. Reading stops there or at the size limit."""
    parser = guarded_parser()
    pieces: list[str] = []
    found: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if not found and wanted(tag, attributes):
            parser.CharacterDataHandler, parser.EndElementHandler = pieces.append, end

    def end(tag: str) -> None:
        parser.CharacterDataHandler = parser.EndElementHandler = None
        found.append("".join(pieces))

    parser.StartElementHandler = start
    # Growing blocks, since the parser reads an unfinished tag again with each one.
    size, total = 1 << 14, 0
    while not found and total < limits.MAX_FILE_BYTES:
        block = stream.read(min(size, limits.MAX_FILE_BYTES - total))
        parser.Parse(block, not block)
        if not block:
            break
        size, total = 2 * size, total + len(block)
    return found[0] if found else None
