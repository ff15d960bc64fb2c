"""The process that builds gears for the add-on: a line of JSON in, a line of JSON out, until its input closes."""

import json
import os
import sys
from base64 import b64encode
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import Any

from gearcad.errors import GearError
from gearcad.formats.freecad_macro import scene
from gearcad.formats.options import ExportOptions
from gearcad.freecad.properties import example_of, product_of, properties_of, values_of
from gearcad.kinds import KINDS, model_of
from gearcad.loading import from_spec, load
from gearcad.models.gear_set import members_of
from gearcad.models.notebook import key_rows
from gearcad.models.product import document_of

PROTOCOL = 1
"""An installed add-on outlives upgrades of gearcad. Raise this, here and there, when it could no longer follow."""


def _kinds() -> dict[str, str]:
    return {name: kind.summary for name, kind in KINDS.items()}


def _form(kind: str) -> dict[str, Any]:
    members = list(members_of(model_of(kind)))
    return {"members": members, "properties": list(properties_of(kind)), "example": example_of(kind)}


def _read(spec: Any = None, path: str | None = None) -> dict[str, Any]:
    product = from_spec(spec) if path is None else load(path)
    return {"kind": product.kind, "values": values_of(product)}


def _preview(kind: str, values: dict[str, Any], folder: str) -> dict[str, Any]:
    record = product_of(kind, values, Path(folder)).record()
    return {"figures": key_rows(record), "warnings": [warning["message"] for warning in record["warnings"]]}


def _picture(kind: str, values: dict[str, Any], folder: str, width: int) -> str:
    """A PNG file, in base 64."""
    from gearcad.formats.drawing.preview import picture

    stream = BytesIO()
    picture(document_of(product_of(kind, values, Path(folder)), ExportOptions()), width).save(stream, "PNG")
    return b64encode(stream.getvalue()).decode()


def _build(kind: str, values: dict[str, Any], folder: str) -> dict[str, Any]:
    product = product_of(kind, values, Path(folder))
    inputs = {"kind": product.kind, "properties": list(properties_of(kind)), "values": values_of(product)}
    return inputs | scene(document_of(product, ExportOptions()))


_ACTIONS: dict[str, Callable[..., Any]] = {
    "kinds": _kinds,
    "form": _form,
    "read": _read,
    "preview": _preview,
    "picture": _picture,
    "build": _build,
}


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if request.get("protocol") != PROTOCOL:
        cure = "Run `gearcad freecad install` again, and restart FreeCAD."
        return {"error": f"The FreeCAD add-on is from another release of gearcad. {cure}"}
    try:
        return {"result": _ACTIONS[request["action"]](**request["arguments"])}
    except GearError as error:
        return {"error": str(error)}
    except Exception as error:  # if the worker ended here, the add-on would blame the installation
        return {"error": f"gearcad failed with {error!r}. Change a size slightly, and please report the inputs."}


def main() -> None:
    # The kernel prints to the standard output, so replies get a copy of it and everything else joins the errors.
    with os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(2, 1)
        for line in sys.stdin.buffer:
            # The mark sets a reply apart from what the interpreter's start-up files may have printed.
            replies.write(b"\ngearcad:" + json.dumps(answer(json.loads(line))).encode() + b"\n")
            replies.flush()


if __name__ == "__main__":
    main()
