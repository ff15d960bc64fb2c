"""What a batch makes of each row, short of writing it."""

import re
from pathlib import Path

import pytest

from gearcad.batch import tasks

ORDER = tasks.Order(Path("unused"), ("stl",), {}, strict=False)


def outcomes(table):
    """For each row its spec, or its faults as text."""
    found = []
    for row in table.rows():
        faults = [*row.faults, *(tasks.check(row, ORDER).faults if row.spec else ())]
        found.append(" ".join(faults) or row.spec)
    assert len(found) == table.count
    return found


def expect(table, *wanted):
    """A pattern stands for a fault. A mapping holds every input but `name`; the kind is spur unless it is given."""
    found = outcomes(table)
    assert len(found) == len(wanted), found
    for outcome, want in zip(found, wanted, strict=True):
        if isinstance(want, str):
            assert isinstance(outcome, str), outcome
            assert re.search(want, outcome), outcome
        else:
            assert isinstance(outcome, dict), outcome
            inputs = {name: value for name, value in outcome.items() if name != "name"}
            assert inputs == {name: _near(value) for name, value in ({"kind": "spur"} | want).items()}


def _near(value):
    return pytest.approx(value) if isinstance(value, float) else value


def gear(module=2, teeth=20, **others):
    return {"module": module, "teeth": teeth} | others


def merging(*ranges):
    return lambda book: [book.active.merge_cells(each) for each in ranges]
