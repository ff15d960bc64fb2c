"""Tables and warnings on the console."""

import re
from collections.abc import Iterable, Mapping, Sequence

import click

from gearcad.cli.flags import as_typed
from gearcad.errors import GearError


def printable(text: object) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", str(text))


def note(message: str) -> None:
    click.echo(printable(f"Note: {message}"), err=True)


def warn(warnings: Iterable[Mapping[str, str]], strict: bool, notes: Iterable[Mapping[str, str]] = ()) -> None:
    lines = [printable(f"{as_typed(str(warning['message']))} [{warning['code']}]") for warning in warnings]
    if strict and lines:
        raise GearError("\n".join(["--strict makes these warnings errors:", *lines]))
    for line in lines:
        click.echo(f"Warning: {line}", err=True)
    for each in notes:
        note(as_typed(str(each["message"])))


def show_table(header: Sequence[str], rows: Sequence[Sequence[str]], numbers: bool = True) -> None:
    """Plain columns that survive a pipe; with `numbers`, all but the first are set to the right."""
    lines = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for index, line in enumerate(lines):
        cells = (
            cell.rjust(width) if numbers and i else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(line, widths, strict=True))
        )
        click.secho("  ".join(cells).rstrip(), bold=index == 0)
    click.echo()
