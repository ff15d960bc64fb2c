"""A depth buffer for whole arrays of triangles."""

import numpy as np

from gearcad.numerics import Array
from gearcad.precision import ROUNDING

_BATCH = 1_000_000  # about this many pixels are drawn at a time
_DEPTH_STEPS = 2**30


def nearest_triangles(corners: Array, width: int, height: int) -> Array:
    """For each pixel (height, width), the index of the nearest triangle that covers its centre, or -1.

    `corners` is (n, 3, 3): column, row and nearness, with pixel centres at whole numbers.
    """
    nearness = corners[..., 2] - corners[..., 2].min()
    corners = np.dstack([corners[..., :2], nearness * (_DEPTH_STEPS / max(nearness.max(), ROUNDING))])
    corners = np.take_along_axis(corners, np.argsort(corners[..., 1], axis=1)[..., None], axis=1)
    first = np.ceil(corners[:, 0, 1]).clip(0, height).astype(np.int64)
    rows = np.ceil(corners[:, 2, 1]).clip(0, height).astype(np.int64) - first
    # Nearness in the high bits and the index in the low ones, so that one maximum settles both.
    buffer = np.full(width * height, -1, np.int64)
    for batch in _batches(4 * rows):
        triangle, row = _spread(first[batch], rows[batch])
        triangle = batch[triangle]
        left, right = _span_ends(corners[triangle], row)
        start = np.ceil(left[:, 0]).clip(0, width).astype(np.int64)
        lengths = np.ceil(right[:, 0]).clip(0, width).astype(np.int64) - start
        slope = (right[:, 2] - left[:, 2]) / np.maximum(right[:, 0] - left[:, 0], ROUNDING)
        for spans in _batches(lengths):
            span, column = _spread(start[spans], lengths[spans])
            span = spans[span]
            near = (left[span, 2] + slope[span] * (column - left[span, 0])).clip(0, _DEPTH_STEPS).astype(np.int64)
            np.maximum.at(buffer, row[span] * width + column, near << 32 | triangle[span])
    return np.where(buffer < 0, -1, buffer & 0xFFFFFFFF).reshape(height, width)


def _batches(costs: Array) -> list[Array]:
    """The indices of the items that cost anything, in groups."""
    live = np.flatnonzero(costs > 0)
    total = np.cumsum(costs[live])
    return np.split(live, np.searchsorted(total, np.arange(_BATCH, costs[live].sum(), _BATCH)))


def _spread(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Runs of whole numbers laid end to end: which run each belongs to, and its value."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(counts) + counts)[owner]


def _span_ends(corners: Array, row: Array) -> tuple[Array, Array]:
    """Where each row enters and leaves its triangle, whose corners are in order of row."""

    def crossing(start: Array, end: Array) -> Array:
        return start + (end - start) * ((row - start[:, 1]) / (end[:, 1] - start[:, 1]))[:, None]

    top, middle, bottom = corners.swapaxes(0, 1)
    upper = (row < middle[:, 1])[:, None]
    long, short = crossing(top, bottom), crossing(np.where(upper, top, middle), np.where(upper, middle, bottom))
    swapped = (short[:, 0] < long[:, 0])[:, None]
    return np.where(swapped, short, long), np.where(swapped, long, short)
