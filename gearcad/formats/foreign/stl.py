"""STL, binary or text. It declares no unit."""

import re

import numpy as np

from gearcad.formats.foreign.contents import Contents, check_count
from gearcad.inputs.files import decode
from gearcad.numerics import Array

FACET = np.dtype([("numbers", "<f4", 12), ("attributes", "<u2")])
HEADER = 80
_START = HEADER + 4


def read(data: bytes) -> Contents:
    triangles = triangles_of(data)
    check_count(len(triangles))
    with np.errstate(invalid="ignore"):  # of a damaged file, which is refused next
        return Contents(None, triangles.astype(float))


def triangles_of(data: bytes) -> Array:
    """(n, 3, 3). A binary file may start with "solid" too, so its length decides."""
    count = int.from_bytes(data[HEADER:_START], "little")
    held, rest = divmod(len(data) - _START, FACET.itemsize)
    if (held, rest) != (count, 0) and re.match(rb"(?is).{0,2000}facet\s+normal", data[:4096].replace(b"\0", b"")):
        return _of_text(decode(data, fallback="latin-1").lower())
    if held < count or (held > count and rest):
        raise ValueError("it is cut short, or is no STL file")
    # Some programs leave the count at zero, and some add a few bytes at the end.
    return np.frombuffer(data, FACET, count or held, _START)["numbers"].reshape(-1, 4, 3)[:, 1:]


def _of_text(text: str) -> Array:
    # Some programs write their locale's decimal comma.
    corners = re.findall(r"^\s*vertex[ \t]+(.*)", text.replace(",", "."), re.MULTILINE)
    if "endsolid" not in text[text.rfind("endfacet") :]:
        raise ValueError("it is cut short")
    numbers = np.array(" ".join(corners).split(), float)
    if len(numbers) != 9 * text.count("endfacet"):
        raise ValueError("a facet lacks some of its nine coordinates")
    return numbers.reshape(-1, 3, 3)
