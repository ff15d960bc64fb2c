"""Tables saved as text, with commas, semicolons or tabs."""

import csv
import re
from collections.abc import Iterator
from pathlib import Path

from gearcad.batch.grid import find_header, read_grid
from gearcad.batch.lines import lines_of
from gearcad.batch.rows import Table
from gearcad.errors import GearError, fault, shown
from gearcad.inputs.files import decode, read_bytes

_DELIMITERS = ",;\t|"


def read_delimited(path: Path, encoding: str | None) -> Table:
    text, notes = _text(path, encoding)
    delimiter = max(_DELIMITERS, key=lambda each: _score(text, each, path))
    return read_grid(lambda: lines_of(_records(text, delimiter, path)), path, notes, delimiter)


def _text(path: Path, encoding: str | None) -> tuple[str, list[str]]:
    data = read_bytes(path)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise GearError(f"{path} is a workbook, not text. Save it as .xlsx or as CSV.")
    try:
        text = re.sub(r"\r\n?", "\n", data.decode(encoding)) if encoding else decode(data, "cp1252")
    except LookupError:
        raise fault("encoding", f"cannot be {shown(encoding)}. Use a name such as cp1250, cp1251 or cp932.") from None
    except ValueError as error:
        raise GearError(
            f"{path} cannot be read: {error}. Name its code page with --encoding, or save it as CSV UTF-8."
        ) from None
    # Nothing in a file tells one code page from another. Numbers are the same in all, but names are not.
    guessed = not encoding and not text.isascii() and b"\0" not in data and not _is_utf8(data)
    notes = ["The table is not Unicode and is read as Windows-1252. If names look wrong, give --encoding."] * guessed
    return text.removeprefix("\ufeff").rstrip("\0\x1a"), notes


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data


def _score(text: str, delimiter: str, path: Path) -> int:
    try:
        return find_header(lines_of(_records(text, delimiter, path, check_quotes=False)))[0]
    except GearError:
        return 0


def _records(text: str, delimiter: str, path: Path, check_quotes: bool = True) -> Iterator[list[str]]:
    pending: list[str] = []

    def lines() -> Iterator[str]:
        for line in re.finditer(r"[^\n]*\n|[^\n]+", text):
            pending.append(line[0])
            yield line[0]

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    try:
        for record in reader:
            # A stray quote would swallow the rows after it, so a cell of several lines must be quoted properly.
            if check_quotes and any("\n" in cell for cell in record):
                list(csv.reader(pending, delimiter=delimiter, skipinitialspace=True, strict=True))
            yield [] if pending[0].lower().startswith("sep=") else record
            pending.clear()
    except csv.Error as error:
        line = reader.line_num - len(pending) + 1
        raise GearError(
            f"{path}, line {line}: a cell does not end ({error}). Close its quote, or remove the one that opens it."
        ) from None
