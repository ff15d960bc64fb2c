"""SVG at true size: one unit is a millimetre, and y is negated so that the part is seen from +Z."""

from io import BytesIO

import numpy as np

from gearcad.formats import outline
from gearcad.formats.document import Document
from gearcad.formats.json_record import compact
from gearcad.formats.markup import NAMESPACE, escaped, first_text
from gearcad.numerics import Array

_MARGIN = 1.0  # mm
_WIDEST_STROKE = 0.1  # mm
_LAST_DIGITS = 2e-8  # mm; more than writing eight decimals can add to a radius


def write(document: Document) -> bytes:
    paths, (diameters, levels) = outline.cut_paths(document), outline.references(document)
    low, high = outline.bounds(paths, document.parts[0])
    width, height = (_number(size) for size in high - low + 2 * _MARGIN)
    stroke = min(_WIDEST_STROKE, document.parts[0].geometry.module / 20)
    references = [f'<circle cx="0" cy="0" r="{_number(diameter / 2)}"/>' for diameter in diameters] + [
        f'<line x1="0" y1="{_number(-level)}" x2="{_number(length)}" y2="{_number(-level)}"/>'
        for length, level in levels
    ]

    def layer(name: str, color: str, weight: float, elements: list[str]) -> list[str]:
        opening = (
            f'<g id="{name}" inkscape:groupmode="layer" inkscape:label="{name}" '
            f'fill="none" stroke="{color}" stroke-width="{_number(weight)}">'
        )
        return [opening, *elements, "</g>"]

    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" '
        f'width="{width}mm" height="{height}mm" '
        f'viewBox="{_number(low[0] - _MARGIN)} {_number(-high[1] - _MARGIN)} {width} {height}">',
        f"<title>{escaped(document.name)}</title>",
        f"<desc>True size in mm. Kerf allowed for: {document.kerf:g} mm.</desc>",
        f'<metadata><record xmlns="{NAMESPACE}">{escaped(compact(document.record))}</record></metadata>',
        *(layer("reference", "#0000ff", stroke / 2, references) if references else ()),
        *layer("holes", "#ff0000", stroke, [_path(path) for path in paths[1:]]),
        *layer("outline", "#000000", stroke, [_path(paths[0])]),
        "</svg>\n",
    ]
    return "\n".join(lines).encode()


def read(data: bytes) -> str | None:
    return first_text(BytesIO(data), lambda tag, _: tag == f"{NAMESPACE} record")


def _number(value: float) -> str:
    return f"{round(value, 8) + 0.0:.8f}".rstrip("0").rstrip(".")


def _path(contour: Array) -> str:
    steps = [f"M{_number(contour[0, 0])} {_number(-contour[0, 1])}"]
    for (x0, y0, bulge), (x1, y1, _) in zip(contour.tolist(), np.roll(contour, -1, axis=0).tolist(), strict=True):
        end = f"{_number(x1)} {_number(-y1)}"
        if bulge:
            # Rounded down, since a half circle's centre would move far if its radius grew at all.
            radius = _number(abs(complex(x1 - x0, y1 - y0)) * (1 + bulge**2) / (4 * abs(bulge)) - _LAST_DIGITS)
            steps.append(f"A{radius} {radius} 0 {int(abs(bulge) > 1)} {int(bulge < 0)} {end}")
        else:
            steps.append(f"L{end}")
    # The last straight side is the one that closes the path.
    return f'<path d="{" ".join(steps if contour[-1, 2] else steps[:-1])} Z"/>'
