"""Tables in Excel workbooks."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import iterparse

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from gearcad import limits
from gearcad.batch.cells import Unreadable
from gearcad.batch.grid import NO_HEADER, find_header, read_grid
from gearcad.batch.rows import Table
from gearcad.errors import GearError, fault, shown, suggestion
from gearcad.inputs.files import read_bytes

_MOST_UNPACKED = 10 * limits.MAX_FILE_BYTES
_UNCALCULATED = Unreadable("is a formula with no saved result. Open the workbook in a spreadsheet and save it again.")


def read_workbook(path: Path, sheet_name: str | None) -> Table:
    data = io.BytesIO(read_bytes(path))
    with _reading(path):
        if sum(member.file_size for member in zipfile.ZipFile(data).infolist()) > _MOST_UNPACKED:
            raise GearError(f"{path} unpacks to more than the limit of {_MOST_UNPACKED // 10**6} MB. Split it.")
        sheet = _chosen(openpyxl.load_workbook(data, read_only=True, data_only=True), path, sheet_name)
        merged, uncalculated = _survey(sheet)

    def records() -> Iterator[list[Any]]:
        spread: dict[int, tuple[int, Any]] = {}  # by column: the last row of a merged cell, and its value
        rows = enumerate(sheet.iter_rows(values_only=True), 1)
        while True:
            with _reading(path):
                number, values = next(rows, (0, ()))
            if not number:
                return
            cells = dict(enumerate(values, 1)) | dict.fromkeys(uncalculated.get(number, ()), _UNCALCULATED)
            if any(cell is not None for cell in cells.values()):
                cells |= {column: value for column, (last, value) in spread.items() if number <= last}
            spread |= {column: (last, cells.get(column)) for column, last in merged.get(number, ())}
            yield [cells.get(column) for column in range(1, max(cells, default=0) + 1)]

    return read_grid(records, path, [])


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


def _chosen(book: Any, path: Path, name: str | None) -> Any:
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    for sheet in sheets.values():
        sheet.reset_dimensions()  # some programs record a wrong size, which would cut the table short
    if name is not None:
        if name not in sheets:
            raise fault("sheet", f"cannot be {shown(name)}. {suggestion(name, sheets)}")
        return sheets[name]
    tables = [
        title
        for title, sheet in sheets.items()
        if sheet.sheet_state == "visible" and find_header(sheet.iter_rows(values_only=True))[0]
    ]
    if len(tables) > 1:
        raise GearError(f"{path} has tables on the sheets {', '.join(map(shown, tables))}. Choose one with --sheet.")
    if not tables:
        raise GearError(f"{path} {NO_HEADER}")
    return sheets[tables[0]]


def _survey(sheet: Any) -> tuple[dict[int, list[tuple[int, int]]], dict[int, list[int]]]:
    """By row: the cells merged downward as (column, last row), and the columns of formulas with no result.

    A streaming openpyxl reports both as empty cells, which would silently take their defaults.
    """
    merged: dict[int, list[tuple[int, int]]] = {}
    uncalculated: dict[int, list[int]] = {}
    with sheet._get_source() as source:  # noqa: SLF001
        for _, element in iterparse(source):
            tag = element.tag.rpartition("}")[2]
            if tag == "mergeCell":
                column, first, _, last = range_boundaries(element.get("ref"))
                merged.setdefault(first, []).append((column, last))
            elif tag == "c" and len(element) and element[0].tag.endswith("}f"):
                if element.get("t") != "str" and not element.findtext("{*}v"):
                    row, column = coordinate_to_tuple(element.get("r"))
                    uncalculated.setdefault(row, []).append(column)
            elif tag == "row":
                element.clear()
    return merged, uncalculated
