"""The commands that make a gear or a set."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from gearcad.cli import printing
from gearcad.cli.options import GroupedCommand, inputs_from, options_for, output_options
from gearcad.cli.waiting import apart, is_heavy, progress
from gearcad.formats import writing
from gearcad.formats.options import ExportOptions
from gearcad.formats.table import format_of
from gearcad.inputs.documented import summary_of
from gearcad.kinds import KINDS
from gearcad.models.product import Product, document_of
from gearcad.record import Notice, plain


def delivery_options() -> list[click.Parameter]:
    return [*output_options(), *options_for(ExportOptions, "Output")]


def deliver(product: Product, values: Mapping[str, Any], warnings: Sequence[Notice] = ()) -> None:
    """Write the files asked for, and print the record or the data table. `warnings` are about the model's source."""
    options, paths = ExportOptions(**inputs_from(ExportOptions, values)), list(values["output"])
    writing.check_options(paths, options.given())
    with progress("Working out the teeth"):
        document = document_of(product, options)
    printing.warn([*plain(warnings), *document.record["warnings"]], values["strict"], document.record["notes"])
    with progress(printing.printable(f"Making {', '.join(path.name for path in paths)}")):
        writing.check_targets(document, paths)
        writing.check_size(document, paths)
        forms = {format_of(path).made_of for path in paths}
        if is_heavy(document, forms):
            written = apart(_exported, product, options, paths)
        else:
            written = writing.export(document, paths)
    for path in written:
        click.echo(f"Wrote {path}", err=True)
    if values["as_json"] or not paths:
        printing.show_record(document.record, values["as_json"])


def _exported(product: Product, options: ExportOptions, paths: list[Path]) -> list[Path]:
    """In a worker."""
    from gearcad.batch.workers import uninterrupted

    files = writing.render(document_of(product, options), paths)
    with uninterrupted():
        writing.write_files(files)
    return list(files)


def command_for(name: str) -> click.Command:
    kind = KINDS[name]
    model = kind.model

    def make(**values: Any) -> None:
        with progress("Working out the teeth"):
            product = model(**inputs_from(model, values))
        deliver(product, values)

    return GroupedCommand(
        name,
        callback=make,
        params=[*options_for(model), *delivery_options()],
        help=summary_of(model).replace("`", "")
        + "\n\nLengths are in mm, or carry a unit (0.25in). With no -o, the data table is printed.",
        epilog=f"\b\nExample:\n  gearcad {name} {kind.example} -o {name}.step",
    )
