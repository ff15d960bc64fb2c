"""A model at a glance: its key figures, and the page that a notebook shows."""

from base64 import b64encode
from collections.abc import Iterable, Mapping
from html import escape
from io import BytesIO
from typing import Any

from gearcad.formats.document import Document
from gearcad.kinds import figures_in
from gearcad.models.gear_set import parts_by_member
from gearcad.record import Notice, formatted


def key_rows(record: Mapping[str, Any]) -> list[list[str]]:
    """The figures that are declared as key, each as its label and its value with the unit."""
    rows = []
    for member, each in ({"": record} | parts_by_member(record)).items():
        declared = figures_in(each)
        for name, value in (each["dimensions"] | each["inspection"]).items():
            figure = declared[name]
            if figure.key and value is not None:
                label = figure.label + (f", {member}" if member else "")
                rows.append((figure.key, [label, f"{formatted(value)} {figure.unit}".strip()]))
    return [row for _, row in sorted(rows, key=lambda row: row[0])]


def page(document: Document, rows: list[list[str]], warnings: Iterable[Notice]) -> str:
    """HTML that needs no other file: a picture beside the rows, and the warnings under them."""
    from gearcad.formats.drawing.preview import picture

    stream, name = BytesIO(), escape(document.name)
    picture(document).save(stream, "PNG")
    cells = "".join(
        f'<tr><td style="text-align:left">{escape(label)}</td><td>{escape(value)}</td></tr>' for label, value in rows
    )
    return (
        '<div style="display:flex;flex-wrap:wrap;gap:1em;align-items:center">'
        f'<img width="400" alt="{name}" src="data:image/png;base64,{b64encode(stream.getvalue()).decode()}">'
        f'<table><tr><th colspan="2" style="text-align:left">{name}</th></tr>{cells}</table></div>'
    ) + "".join(f"<p>Warning: {escape(notice.message)}</p>" for notice in warnings)
