"""A sheet cut into blocks: runs of rows that stand under one header and the same titles."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import isclose

from gearcad.batch import headers
from gearcad.batch.captions import Statement, in_passing, statements_in
from gearcad.batch.cells import decimal_marks, is_left_out, number_in
from gearcad.batch.columns import NUMERIC, Column, column_of, length_unit
from gearcad.batch.lines import Line
from gearcad.errors import shown
from gearcad.vocabulary.meanings import has_word, is_word, role_named, unit_named
from gearcad.vocabulary.spelling import words_of

_TALLEST = 5  # lines of one header


@dataclass
class Block:
    header: list[Line]
    columns: list[Column]
    first: int  # the number of its first line
    section: bool = False  # it goes on under the header of the block before
    statements: list[Statement] = field(default_factory=list)
    doubt: str = ""  # why none of its rows can be read
    titled: bool = False
    count: int = 0
    used: set[int] = field(default_factory=set)


@dataclass
class Layout:
    """Takes a sheet's lines one by one. Every line after `start` is a part unless it is in `skipped`."""

    start: int  # the number of the first header
    blocks: list[Block] = field(default_factory=list)
    skipped: set[int] = field(default_factory=set)
    faults: dict[int, str] = field(default_factory=dict)  # of lines that are no parts, but cannot be passed over
    notes: list[str] = field(default_factory=list)
    marks: set[str] = field(default_factory=set)  # the decimal marks
    count: int = 0
    _waiting: list[Line] = field(default_factory=list)  # titles, if a header follows
    _previous: Line = field(default_factory=lambda: Line(0, []))  # the last part
    _sums: Counter[int] = field(default_factory=Counter)
    _all_sums: Counter[int] = field(default_factory=Counter)
    _summed: int = 0

    def add(self, line: Line) -> None:
        if line.number < self.start:
            self._waiting.append(line)
            return
        block = self.blocks[-1] if self.blocks else None
        if block is None:
            self._begin(line)
        elif self._extends(block, line):
            block.header = [*block.header, line]
            block.columns = headers.columns_of(block.header)
            self.skipped.add(line.number)
        elif headers.is_new_header(line, block.columns):
            self._begin(line)
        elif headers.is_unit_line(line, block.columns):
            self._change_units(block, line)
        elif _is_wording(line, block.columns):
            self._waiting.append(line)
        else:
            self._end_wording(line)
            self._add_part(self.blocks[-1], line)

    def finish(self, outside: Iterable[Statement]) -> None:
        """`outside` is what is said of the sheet elsewhere in its file."""
        footnotes = [each for line in self._waiting for each in _said(line) if each.about != "kind"]
        for line in self._waiting:
            self._pass_over(line, line.number > self._previous.number + 1 or len(words_of(line.whole)) > 2)
        for block in self.blocks:
            block.statements += _gap_in_units(block.columns)
        _share_kinds(self.blocks)
        groups = sum(not block.section for block in self.blocks)
        _share_statements(self.blocks, list(outside), footnotes, groups == 1)
        self.blocks = [block for block in self.blocks if block.count] or self.blocks[:1]

    def _extends(self, block: Block, line: Line) -> bool:
        if block.count or block.section or self._waiting or len(block.header) >= _TALLEST:
            return False
        return line.cells != block.header[-1].cells and headers.continues(line, block.header)

    def _begin(self, line: Line) -> None:
        titles, self._waiting, stack = self._waiting, [], [line]
        while titles and len(stack) < _TALLEST - 2 and headers.may_group(titles[-1], stack[0]):
            stack.insert(0, titles.pop())
        last = self.blocks[-1] if self.blocks else None
        if last and titles and self._is_footnote(titles[0], [*titles, *stack][1]):
            last.statements += _said(titles[0])
            self._skip(titles.pop(0))
        block = Block(stack, headers.columns_of(stack), line.number)
        if last and not last.doubt and any(line.cells == each.cells for each in last.header):
            block = Block(last.header, last.columns, line.number, section=True)  # as on a new page
        block.titled = any(not title.is_remark for title in titles)
        block.statements = [each for title in titles for each in _said(title)]
        block.statements += [each for group in stack[:-1] for each in _said_by_group(group, block.columns)]
        self.blocks.append(block)
        self.skipped |= {each.number for each in stack}
        for title in titles:
            if title.has_adjacent_values:
                self._refuse(title, "looks like a part, but has no header above it. Add one, or delete the row.")
            else:
                self._skip(title)
        self._sums, self._summed = Counter(), 0

    def _is_footnote(self, line: Line, following: Line) -> bool:
        """Whether it hangs on the last part, and a gap parts it from what follows."""
        is_attached = self._previous.number + 1 == line.number < following.number - 1
        return is_attached and not any(map(_is_kind, _said(line)))

    def _change_units(self, block: Block, line: Line) -> None:
        self._end_wording(line)
        header = [each for each in block.header if not headers.is_unit_line(each, block.columns)] + [line]
        self.blocks.append(Block(header, headers.columns_of(header), line.number, section=True))
        self.skipped.add(line.number)

    def _end_wording(self, following: Line) -> None:
        """Deal with the lines of words that stand between two parts."""
        waiting, self._waiting, above = self._waiting, [], self._previous.number
        for line in waiting:
            block, after_gap = self.blocks[-1], line.number > max(above, self.blocks[-1].header[-1].number) + 1
            section = Block(block.header, block.columns, line.number, True, _said(line), block.doubt)
            if _may_be_header(line, block.columns, after_gap):
                section.doubt = (
                    f"stands under row {line.number} ({shown(line.whole)}), which may be a header or units, but "
                    "cannot be read. Name the inputs and their units there, or delete that row."
                )
                self.skipped.add(line.number)
            else:
                self._pass_over(line, after_gap or following.number > line.number + 1)
            section.titled = not line.is_remark
            if block.count and not (after_gap or line.copies or line.whole.endswith("s")):  # or a part, unfinished
                section.statements = [_weakened(each) if _is_kind(each) else each for each in section.statements]
            if block.count or block.doubt != section.doubt:
                self.blocks.append(section)
            else:
                block.statements += section.statements
            above = line.number

    def _pass_over(self, line: Line, stands_apart: bool) -> None:
        """Skip a line of words, unless it may be a part with only its name filled in."""
        is_alone = len(line.filled) == 1 and (stands_apart or line.copies)
        if line.is_remark or is_alone or _said(line) or _is_total_label(line):
            self._skip(line)
        else:
            self.count += 1
            self.blocks[-1].count += 1

    def _skip(self, line: Line) -> None:
        self.skipped.add(line.number)
        if not line.is_remark:
            self.notes.append(f"Row {line.number} ({shown(line.whole)}) is taken as a title or a footnote.")

    def _refuse(self, line: Line, fault: str) -> None:
        self.faults[line.number] = fault
        self.count += 1

    def _add_part(self, block: Block, line: Line) -> None:
        sizes = [column.index for column in block.columns if column.type in NUMERIC]
        numbers = {index: number for index in sizes if (number := number_in(line.cell(index)))}
        adds_up = all(isclose(self._sums[index], number) for index, number in numbers.items())
        label, is_total = line.label(), _is_total_label(line)
        has_sum = any(isclose(sums[at], numbers[at]) for sums in (self._sums, self._all_sums) for at in numbers)
        if self.count and is_total and numbers and not has_sum:
            self._refuse(line, "is labelled as totals, but holds no sum. Rename the part, or delete the row.")
            return
        if self.count and (is_total or (adds_up and has_word(label, "TOTALS"))):
            self.skipped.add(line.number)
            self.notes.append(f"Row {line.number} ({shown(label)}) holds totals, and is skipped.")
            self._sums, self._summed = Counter(), 0
            return
        if adds_up and self._summed > 1 and len(numbers) > 1 and self._has_lost_its_name(block, line):
            self._refuse(line, "is the sum of the rows above it. Call it Total, or give the part a name.")
            return
        self.count, block.count, self._summed = self.count + 1, block.count + 1, self._summed + 1
        self._sums.update(numbers)
        self._all_sums.update(numbers)
        self._previous = line
        block.used.update(line.filled)
        self.marks |= decimal_marks(zip(block.columns, line.cells, strict=False))
        block.statements += [each for each in _for_the_block(line, block.columns) if each not in block.statements]

    def _has_lost_its_name(self, block: Block, line: Line) -> bool:
        names = [column.index for column in block.columns if "name" in (column.name, column.role)]
        return any(self._previous.text(index) and not line.text(index) for index in names)


def _for_the_block(line: Line, columns: list[Column]) -> Iterator[Statement]:
    """What a part's line says of the others: its unit, or a box of common values beside the table."""
    for column in columns:
        if column.role == "units" and not column.about and length_unit(line.text(column.index)) in ("in", "cm"):
            yield Statement("units", "", f"column {shown(column.header)} of other rows", "hint")
    aside = [line.text(index) for index in line.filled if index >= len(columns) or not columns[index].header]
    if len(aside) > 1:
        yield from (each for each in in_passing(", ".join(aside), "the side of the table") if not _is_kind(each))


def _is_wording(line: Line, columns: list[Column]) -> bool:
    """Whether a line gives no part's size: a title, a statement such as `Pressure angle, 25`, or an unknown header."""
    filled, label = line.filled, line.text(line.filled[0])
    if not label:  # a formula with no result
        return False
    if len(filled) == 1 and len(words_of(label)) > 1 and number_in(label) is None:
        return True
    if line.values[:1] == filled[1:2] != [] and not line.has_adjacent_values:
        is_pair = len(label) > 2 and column_of(label).type in NUMERIC
        if (is_pair or (len(filled) == 2 and number_in(line.cells[filled[1]]) is None)) and _said(line):
            return True
    sizes = [line.text(column.index) for column in columns if column.type in NUMERIC]
    return not line.values and not re.search(r"\d", "".join(sizes))


def _may_be_header(line: Line, columns: list[Column], after_gap: bool) -> bool:
    """As against a part whose sizes are still words, such as tbd."""
    under = [each for each in columns if each.type in NUMERIC and not is_left_out(each, line.cell(each.index))]
    texts = {line.text(column.index) for column in under}
    if len(line.filled) < 2 or not texts or any(each.force == "rule" and each.about == "units" for each in _said(line)):
        return False
    label = line.text(line.filled[0])
    is_labelled = role_named(label) in ("name", "units") or column_of(label).name == "name"
    has_unit = any(unit_named(word) for text in texts for word in (text, *words_of(text)[:2]) if word != "in")
    is_gear_like = any(column_of(text).name or column_of(text).fault or column_of(text).about for text in texts)
    return is_labelled or has_unit or (len(texts) > 1 and (after_gap or is_gear_like))


def _is_total_label(line: Line) -> bool:
    return is_word(line.label(within=3), "TOTALS")


def _is_kind(statement: Statement) -> bool:
    return statement.about == "kind"


def _said(line: Line) -> list[Statement]:
    found = statements_in(line.whole, f"row {line.number}")
    return [each for each in found if each.about == "units" or not line.is_remark]


def _said_by_group(line: Line, columns: list[Column]) -> list[Statement]:
    """A line above the header may be a title as well. Its unit is in doubt for the lengths that it does not span."""
    said = [each for each in _said(line) if each.about != "units" or each.value != "mm"]
    spans = any(column.unit and column.index >= line.filled[0] for column in columns)
    return [replace(each, force="hint") if each.about == "units" and spans else each for each in said]


def _gap_in_units(columns: list[Column]) -> list[Statement]:
    """Inches may be meant for all lengths. Saved as text, a merged unit stands over its first column alone."""
    in_inches = [column for column in columns if column.is_length and column.unit == "in"]
    return [Statement("units", "", f"column {shown(column.header)}", "hint") for column in in_inches[:1]]


def _share_kinds(blocks: list[Block]) -> None:
    """Under one header a kind holds until the next title, which leaves it in doubt unless it names another."""
    for before, block in pairwise(blocks):
        if block.section and not any(map(_is_kind, block.statements)):
            kinds = filter(_is_kind, before.statements)
            block.statements += [_weakened(each) if block.titled else each for each in kinds]


def _share_statements(blocks: list[Block], outside: list[Statement], footnotes: list[Statement], alone: bool) -> None:
    """Give each block what other places say of a matter on which its own titles are silent."""
    own = [[each for each in block.statements if not _is_kind(each)] for block in blocks]
    for_all = [each for said in (*own, footnotes) for each in said if each.everywhere]
    under_header: list[Statement] = []
    earlier: dict[str, Statement] = {}
    for block, titles in zip(blocks, own, strict=True):
        under_header = under_header if block.section else titles
        is_last = alone or block is blocks[-1]
        said = block.statements + [each if is_last else _weakened(each) for each in footnotes if not each.everywhere]
        left_open = [_weakened(each) for each in earlier.values() if each not in under_header]
        for others in (left_open * block.section, under_header, for_all, outside, left_open):
            settled = {each.about for each in said if each.force != "hint"}
            said += [each for each in others if each.about not in settled]
        earlier |= {each.about: each for each in titles if each.force != "hint"}
        block.statements = list(dict.fromkeys(said))


def _weakened(statement: Statement) -> Statement:
    """What is said of another block may or may not hold for this one."""
    is_harmless = statement.force == "hint" or (statement.about, statement.value) == ("units", "mm")
    return statement if is_harmless else replace(statement, force="doubt")
