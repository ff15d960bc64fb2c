"""Tables in Excel workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import iterparse

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter, range_boundaries

from gearcad import limits
from gearcad.batch.captions import Statement, in_passing
from gearcad.batch.cells import Measured, Unreadable, tidied
from gearcad.batch.columns import length_unit
from gearcad.batch.grid import MOST_LINES, NO_HEADER, TITLE_ROWS, find_header, read_grid
from gearcad.batch.lines import Line, lines_of
from gearcad.batch.rows import Table
from gearcad.batch.slimming import slimmed
from gearcad.errors import GearError, fault, shown, suggestion
from gearcad.inputs.files import read_bytes
from gearcad.vocabulary.meanings import unit_named

_MOST_UNPACKED = 20 * limits.MAX_FILE_BYTES
_WIDEST_MERGE = 200  # columns; a title may be merged across the whole sheet
_UNCALCULATED = Unreadable("is a formula with no saved result. Open the workbook in a spreadsheet and save it again.")


@dataclass
class _Survey:
    """What a streaming openpyxl leaves out, by row. Columns are counted from 0."""

    merged: dict[int, list[tuple[int, int, int]]] = field(default_factory=dict)  # first and last column, last row
    uncalculated: dict[int, list[int]] = field(default_factory=dict)
    hidden: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)


def read_workbook(path: Path, sheet_name: str | None) -> Table:
    data = io.BytesIO(read_bytes(path))
    with _reading(path):
        archive = zipfile.ZipFile(data)
        if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
            raise GearError(f"{path} unpacks to more than the limit of {_MOST_UNPACKED // 10**6:,} MB. Split it.")
        book = openpyxl.load_workbook(slimmed(archive), read_only=True, data_only=True)
        tops = {sheet.title: _top(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"}
        sheet = _chosen(book, tops, path, sheet_name)
        survey, comments = _survey(sheet), _comments(archive)
        lines = list(islice(_lines(sheet, survey), MOST_LINES + 2))
    filled = sorted({index for line in lines for index in line.filled}) if survey.hidden_columns else []
    hidden = [get_column_letter(each + 1) for each in filled if any(each in run for run in survey.hidden_columns)]
    notes = [f"Hidden columns are read like the others: {', '.join(hidden)}."] * bool(hidden)
    return read_grid(lambda: lines, path, notes, outside=_said_of(sheet.title, tops, comments))


def _top(sheet: Any) -> list[Line]:
    sheet.reset_dimensions()  # some programs record a wrong size, which would cut the table short
    return list(islice(lines_of(sheet.iter_rows(values_only=True)), TITLE_ROWS))


def _comments(archive: zipfile.ZipFile) -> list[str]:
    names = [name for name in archive.namelist() if re.search(r"comments?\d*\.xml$", name, re.IGNORECASE)]
    elements = (element for name in names for _, element in iterparse(archive.open(name)))
    return ["".join(element.itertext()) for element in elements if element.tag.endswith("}text")]


def _said_of(title: str, tops: dict[str, list[Line]], comments: list[str]) -> list[Statement]:
    """What the sheet's name says, and what cover sheets and comments say of units."""
    covers = [(name, line) for name, top in tops.items() if not find_header(top)[0] for line in top]
    said = [each for name, line in covers for each in in_passing(line.whole, f"the sheet {shown(name)}")]
    said += [each for text in comments for each in in_passing(text, "a comment")]
    return [*in_passing(title, "the sheet's name"), *(each for each in said if each.about == "units")]


def _lines(sheet: Any, survey: _Survey) -> Iterator[Line]:
    sheet.reset_dimensions()
    merges: list[tuple[int, int, int, Any]] = []  # those that reach this row, each with its value
    for number, row in enumerate(sheet.iter_rows(), 1):
        held = {index: cell for index, cell in enumerate(row) if cell.value is not None}
        cells = {index: value for index, cell in held.items() if (value := _value_of(cell)) is not None}
        cells |= dict.fromkeys(survey.uncalculated.get(number, ()), _UNCALCULATED)
        merges += [(*merge, cells.get(merge[0])) for merge in survey.merged.get(number, ())]
        if not cells:
            continue
        merges = [merge for merge in merges if merge[2] >= number]
        copies: dict[int, int] = {}
        for first, last, _, value in merges:
            if value is not None:
                cells |= dict.fromkeys(range(first, last + 1), value)
                copies |= dict.fromkeys(range(first + 1, last + 1), first)
        is_struck = any(cell.font.strike for cell in held.values())
        marked = "hidden" if number in survey.hidden else "struck out, in whole or in part" if is_struck else ""
        yield Line(number, [cells.get(index) for index in range(max(cells) + 1)], copies, marked)


def _value_of(cell: Any) -> Any:
    if type(cell.value) not in (int, float) or not (unit := _unit_shown(cell.number_format)):
        return tidied(cell.value)
    if not unit_named(unit):
        return f"{cell.value} {unit}"
    number = Measured(cell.value)
    number.unit = unit
    return number


@lru_cache(maxsize=256)
def _unit_shown(number_format: str) -> str:
    """The unit among the literal text of a number format, such as 0.000" in"."""
    literals = re.findall(r'\\(.)|"([^"]*)"|\[[^\]]*\]|[_*].|General|([^\W\dEe]|[″”°])', number_format.split(";")[0])
    text = "".join(map("".join, literals)).strip(" Øø⌀").lower()
    is_telling = unit_named(text) not in ("", "deg") or re.search(r"\b(dp|cp|lh|rh)\b", text)
    return (length_unit(text) or text) if is_telling else ""


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not needed
            yield
    except GearError:
        raise
    except Exception as error:  # a damaged workbook fails anywhere in zipfile, the XML parser or openpyxl
        raise GearError(
            f"{path} cannot be read as a workbook: {str(error)[:200]}. Save it again as .xlsx, without a password."
        ) from None


def _chosen(book: Any, tops: dict[str, list[Line]], path: Path, name: str | None) -> Any:
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    if name is not None:
        if name not in sheets:
            raise fault("sheet", f"cannot be {shown(name)}. {suggestion(name, sheets)}")
        return sheets[name]
    tables = [title for title, top in tops.items() if find_header(top)[0]]
    if len(tables) > 1:
        raise GearError(f"{path} has tables on the sheets {', '.join(map(shown, tables))}. Choose one with --sheet.")
    if not tables:
        raise GearError(f"{path} {NO_HEADER}")
    return sheets[tables[0]]


def _survey(sheet: Any) -> _Survey:
    survey, number = _Survey(), 0
    with sheet._get_source() as source:  # noqa: SLF001
        for _, element in iterparse(source):
            tag, is_hidden = element.tag.rpartition("}")[2], element.get("hidden") in ("1", "true")
            if tag == "mergeCell":
                left, top, right, bottom = range_boundaries(element.get("ref"))
                survey.merged.setdefault(top, []).append((left - 1, min(right, left + _WIDEST_MERGE) - 1, bottom))
            elif tag == "c" and len(element) and element[0].tag.endswith("}f"):
                if element.get("t") != "str" and not element.findtext("{*}v"):
                    row, column = coordinate_to_tuple(element.get("r"))
                    survey.uncalculated.setdefault(row, []).append(column - 1)
            elif tag == "col" and is_hidden:
                survey.hidden_columns.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
            elif tag == "row":
                number = int(element.get("r", number + 1))
                survey.hidden |= {number} if is_hidden or element.get("ht") in ("0", "0.0") else set()
                element.clear()
    return survey
