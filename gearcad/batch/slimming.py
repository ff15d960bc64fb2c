"""A workbook without the cells that hold only formatting, of which a sheet can have millions."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import IO

_CHUNK = 1 << 16
_ROW = re.compile(rb"<(\w+:)?row (?=[^>]*\br=)")  # only rows that know their number can lose their neighbours
_EMPTY_CELL = re.compile(rb'<c r="\w+"(?: [st]="\w+")* ?(?:/>|></c>)(?=<c r=|</row>)')


def slimmed(archive: zipfile.ZipFile) -> io.BytesIO:
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as slim:
        for name in dict.fromkeys(archive.namelist()):
            if "/media/" not in name:
                with archive.open(name) as source, slim.open(name, "w") as target:
                    for piece in _without_empty_rows(source) if "worksheets/" in name else [source.read()]:
                        target.write(piece)
    return result


def _without_empty_rows(source: IO[bytes]) -> Iterator[bytes]:
    rest = b""
    while chunk := source.read(max(_CHUNK, len(rest))):
        text = rest + chunk
        if not (first := _ROW.search(text)):
            yield text
            rest = b""
            continue
        end = text.find(b"</" + (first[1] or b"") + b"sheetData>")
        end = end if end >= first.start() else text.rfind(first[0])
        rows, rest = text[first.start() : end], text[end:]
        yield text[: first.start()]
        if _has_content(rows):
            yield _EMPTY_CELL.sub(b"", rows)
    yield rest


def _has_content(rows: bytes) -> bool:
    """Whether there is a value, a formula or inline text. One letter is found far faster than a word."""
    return any(word[:1] in rows and word in rows for word in (b"v>", b"f>", b"f ", b"Str"))
