"""Rows of teeth in a plane curve.

Along a row the curve's heading swings once for each tooth, so its spectrum gives a tooth's length. The curve crosses
its own mean over that length at the same place on every tooth, and those marks lie evenly on a circle or a line. No
centre need be known, and the row may be any part of the curve.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from math import pi

import numpy as np
from scipy.ndimage import uniform_filter1d

from gearcad import limits
from gearcad.identification.survey.charts import Chart, Round, Straight
from gearcad.identification.survey.curves import area, circle_through, is_closed, lengths, resampled
from gearcad.numerics import Array

_FEWEST_MARKS, _FEWEST_TEETH = 4, 5
_EVEN = 0.08  # of a pitch: how far a mark may be out of place
_FLATTEST = 0.08  # of a pitch: a row that bulges less is straight
_SHALLOWEST = 0.12  # of a pitch; a polygon's corners are less


@dataclass(frozen=True, eq=False)
class Row:
    chart: Chart
    curve: Array
    teeth: list[Array]  # the pieces of the curve that are one whole pitch each
    root: float
    tip: float

    @property
    def depth(self) -> float:
        return self.tip - self.root

    @property
    def middle(self) -> float:
        return (self.tip + self.root) / 2

    @property
    def gauge(self) -> float:
        """A level on the flanks that is outside any base circle."""
        return self.root + (0.8 if self.tip > 0 or isinstance(self.chart, Straight) else 0.4) * self.depth

    @property
    def pitch(self) -> float:
        return self.chart.pitch(self.middle)

    @property
    def points(self) -> Array:
        return np.concatenate(self.teeth)

    @property
    def is_whole(self) -> bool:
        """Whether it is straight, or goes most of the way round."""
        return isinstance(self.chart, Straight) or 2 * len(self.teeth) >= self.chart.count - 2

    def shares(self, levels: Array) -> Array:
        """0 at the roots and 1 at the tips."""
        return (levels - self.root) / self.depth

    def is_beside(self, phases: Array) -> Array:
        """Whether at that phase there are teeth, or nearly."""
        own = self.chart.unrolled(self.points)[0]
        return (own.min() - 1 < phases) & (phases < own.max() + 1)

    def is_like(self, other: "Row") -> bool:
        """Whether it has the same number of teeth about the same axis, or the same pitch along the same line."""
        one, two = self.chart, other.chart
        if isinstance(one, Round) and isinstance(two, Round):
            return (one.count, one.side) == (two.count, two.side) and abs(one.center - two.center) < self.pitch / 2
        if isinstance(one, Straight) and isinstance(two, Straight):
            level = float(np.mean(one.unrolled(other.points)[1]))
            return abs(two.step / one.step - 1) < _EVEN and self.root < level < self.tip
        return False


def rows_of(curves: Iterable[Array]) -> list[Row]:
    """Those with most teeth first."""
    found = [row for curve in curves if _may_have_teeth(curve) for row in _rows(curve)]
    rows: list[Row] = []
    for row in sorted(found, key=lambda row: -len(row.teeth)):
        if not any(row.is_like(other) or _shares_teeth(row, other) for other in rows):
            rows.append(row)
    return rows


def _may_have_teeth(curve: Array) -> bool:
    """Each tooth turns the heading back by a radian or more."""
    sides = np.diff(curve)
    turns = np.angle(sides[1:] * sides[:-1].conj())
    return len(curve) > 3 * _FEWEST_MARKS and np.abs(turns).sum() - abs(turns.sum()) > _FEWEST_MARKS


def crown_of(curves: list[Array]) -> Row | None:
    """Teeth that stand up from a disc, and so are cut as islands in a circle."""
    sizes = np.array([area(curve) for curve in curves])
    usual = np.median(sizes) if len(sizes) else 0.0
    islands = [curve for curve, size in zip(curves, sizes, strict=True) if abs(size - usual) < 0.2 * usual]
    if len(islands) < 2 * _FEWEST_TEETH:
        return None
    marks = np.array([resampled(island, 64).mean() for island in islands])
    marks = marks[np.argsort(np.angle(marks - circle_through(marks)[0]))]
    run = _longest_run(marks, np.ones(len(marks), bool))
    if len(run) < len(marks) / 2 or not (found := _chart(marks, run)) or not isinstance(found[0], Round):
        return None
    levels = found[0].unrolled(np.concatenate(islands))[1]
    return Row(found[0], islands[0], islands, float(levels.min()), float(levels.max()))


def row_beside(curve: Array) -> Row | None:
    """Teeth that point up from the real axis. With that known, two whole ones are enough."""
    levels = np.linspace(0.3, 0.98, 30) * curve.imag.max()
    crossings = [np.flatnonzero((curve.imag[:-1] <= level) & (curve.imag[1:] > level)) for level in levels]
    most = [index for index, each in enumerate(crossings) if len(each) >= max(max(map(len, crossings)) - 1, 3)]
    if not most or levels[0] <= 0:
        return None
    level, before = levels[most[len(most) // 2]], crossings[most[len(most) // 2]]
    sides = curve[before + 1] - curve[before]
    marks = curve[before] + sides * (level - curve.imag[before]) / sides.imag
    pitch = float(np.median(np.abs(np.diff(marks))))
    errors = np.abs(np.diff(marks) / pitch + 1)  # the ends cut through a tooth
    whole = np.flatnonzero(errors < min(_EVEN, 4 * np.median(errors) + _EVEN / 40))
    teeth = [np.r_[marks[i], curve[before[i] + 1 : before[i + 1] + 1], marks[i + 1]] for i in whole]
    return _levelled(Straight(complex(marks[0].real), -pitch), curve, teeth, fewest=2)


def _shares_teeth(row: Row, other: Row) -> bool:
    return row.curve is other.curve and np.isin(row.points, other.points).mean() > 0.5


def _rows(curve: Array) -> Iterator[Row]:
    count = int(np.clip(2 ** np.ceil(np.log2(6 * len(curve))), 2048, 2**17))
    points, along = resampled(curve, count), lengths(curve)
    for period in _periods(points):
        places = _marks(points, period, is_closed(curve))
        marks = np.interp(places, np.arange(count), points) if len(places) else places
        indices = np.searchsorted(along, places * along[-1] / count)
        left = np.ones(len(marks), bool)
        while len(run := _longest_run(marks, left)) >= _FEWEST_MARKS:
            left[run] = False
            if found := _chart(marks, run):
                chart, is_on = found
                left &= ~is_on
                steps = np.abs(np.diff(chart.unrolled(marks)[0]))
                whole = np.flatnonzero(is_on[:-1] & is_on[1:] & (np.abs(steps - 1) < 2 * _EVEN))
                teeth = [np.r_[marks[i], curve[indices[i] : indices[i + 1]], marks[i + 1]] for i in whole]
                if row := _levelled(chart, curve, teeth):
                    yield row


def _periods(points: Array, most: int = 3) -> list[float]:
    """In samples: the strongest swings of the heading. Corners give a spectrum that falls, which the weight evens."""
    heading = np.unwrap(np.angle(np.diff(points)))
    swing = heading - np.linspace(heading[0], heading[-1], len(heading))
    strength = np.abs(np.fft.rfft(swing, len(points)))[: len(points) // 8]
    strength *= np.sqrt(np.arange(len(strength)))
    strength[:_FEWEST_MARKS] = 0.0
    periods, strongest = list[float](), strength.max()
    while len(periods) < most and strength[peak := int(strength.argmax())] > 0.25 * strongest:
        periods.append(len(points) / peak)
        strength[int(0.8 * peak) : int(1.2 * peak) + 2] = 0.0
    return periods


def _marks(points: Array, period: float, closes: bool) -> Array:
    """The places, in samples, at which the curve swings out to the right of its mean."""
    mean = uniform_filter1d(points, round(period), mode="wrap" if closes else "nearest")
    offsets = ((mean - points) * np.exp(-1j * np.angle(np.gradient(mean)))).imag
    # It must go well out on both sides, so that noise makes no marks.
    is_clear = np.abs(offsets) > 0.03 * period * np.median(np.abs(np.diff(points)))
    clear = np.flatnonzero(is_clear)
    outs = clear[1:][(offsets[clear[1:]] > 0) & (offsets[clear[:-1]] < 0)]
    rises = np.flatnonzero((offsets[:-1] <= 0) & (offsets[1:] > 0))
    before = rises[np.searchsorted(rises, outs) - 1]
    return before + offsets[before] / (offsets[before] - offsets[before + 1])


def _longest_run(marks: Array, among: Array) -> Array:
    """Of marks that follow each other at equal steps, with equal turns."""
    chords = np.diff(marks)
    turns = chords[1:] / chords[:-1]
    is_even = (np.abs(np.abs(turns) - 1) < _EVEN) & among[:-2] & among[1:-1] & among[2:]
    is_even = is_even[:-1] & is_even[1:] & (np.abs(np.diff(turns)) < 3 * _EVEN)
    edges = np.flatnonzero(np.diff(np.concatenate([[0], is_even, [0]]))).reshape(-1, 2)
    if not len(edges):
        return np.arange(0)
    first, last = edges[np.diff(edges).argmax()]
    return np.arange(first, last + 3)


def _chart(marks: Array, run: Array) -> tuple[Chart, Array] | None:
    """That of a run of marks, and which of all the marks lie on it."""
    # The mean is drawn aside near the ends of a row.
    core = marks[run[1:-1] if len(run) > _FEWEST_MARKS + 1 else run]
    pitch = float(np.median(np.abs(np.diff(core))))
    center, radius = circle_through(core)
    bulge = (len(core) * pitch) ** 2 / (8 * radius)
    if bulge < _FLATTEST * pitch or radius > pitch * limits.MAX_TEETH / pi:
        step, origin = np.polyfit(np.arange(len(core)), core, 1)
        line = Straight(complex(origin), complex(step))
        return line, np.abs(line.unrolled(marks)[1]) < _EVEN * pitch
    for _ in range(2):
        is_on = np.abs(np.abs(marks - center) - radius) < _EVEN * pitch
        if is_on.sum() >= 2 * len(core):  # the run ended at a broken tooth
            center, radius = circle_through(marks[is_on])
    turn = float(np.mean(np.angle((core[1:] - center) / (core[:-1] - center))))
    if (count := round(2 * pi / abs(turn))) < _FEWEST_TEETH or is_on.sum() < _FEWEST_MARKS:
        return None
    rays = np.exp(1j * np.angle(marks[is_on] - center))
    # The whole number near it at which the marks fall in step.
    counts = np.arange(max(count - 1 - count // 50, _FEWEST_TEETH), count + 2 + count // 50)
    count = int(counts[np.abs((rays ** counts[:, None]).sum(axis=1)).argmax()])
    return Round(center, count, 1 if turn > 0 else -1, complex(np.exp(1j * np.angle(rays.sum())))), is_on


def usual_ends(chart: Chart, teeth: list[Array]) -> tuple[float, float]:
    """The levels of the root and the tip."""
    levels = [chart.unrolled(tooth)[1] for tooth in teeth]
    return float(np.median([each.min() for each in levels])), float(np.median([each.max() for each in levels]))


def _levelled(chart: Chart, curve: Array, teeth: list[Array], fewest: int = _FEWEST_MARKS - 1) -> Row | None:
    """With its usual root and tip, and without teeth that are broken."""
    if len(teeth) < fewest:
        return None
    levels = [chart.unrolled(tooth)[1] for tooth in teeth]
    root, tip = usual_ends(chart, teeth)
    row = Row(chart, curve, teeth, root, tip)
    is_whole = [abs(each.min() - root) + abs(each.max() - tip) < 0.2 * row.depth for each in levels]
    teeth = [tooth for tooth, whole in zip(teeth, is_whole, strict=True) if whole]
    if row.depth < _SHALLOWEST * row.pitch or len(teeth) < fewest:
        return None
    row = replace(row, teeth=teeth)
    # Any three bumps lie on some circle.
    return row if row.is_whole or len(teeth) >= _FEWEST_MARKS else None
