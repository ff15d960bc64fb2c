"""A sheet cut into blocks: runs of rows that stand under one header and the same titles."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from math import isclose

from gearcad.batch import headers
from gearcad.batch.captions import Statement, statements_in
from gearcad.batch.cells import decimal_marks, is_left_out, number_in
from gearcad.batch.columns import NUMERIC, Column, column_of, is_unit, length_unit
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
            block.statements += _gap_in_units(line, block.columns)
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
        if last and titles and titles[0].number == self._previous.number + 1 < [*titles, stack[0]][1].number - 1:
            last.statements += _said(titles[0])  # a footnote, since a gap parts it from what follows
            self.skipped.add(titles.pop(0).number)
        block = Block(stack, headers.columns_of(stack), line.number)
        if last and not last.doubt and any(line.cells == each.cells for each in last.header):
            block = Block(last.header, last.columns, line.number, section=True)  # as on a new page
        block.statements = [each for title in titles for each in _said(title)]
        block.statements += [each for group in stack[:-1] for each in _said_by_group(group, block.columns)]
        self.blocks.append(block)
        self.skipped |= {each.number for each in (*titles, *stack)}
        for title in titles:
            if any(index + 1 in title.values for index in title.values):
                self._refuse(title, "looks like a part, but has no header above it. Add one, or delete the row.")
        self._sums, self._summed = Counter(), 0

    def _change_units(self, block: Block, line: Line) -> None:
        self._end_wording(line)
        header = [each for each in block.header if not headers.is_unit_line(each, block.columns)] + [line]
        columns = headers.columns_of(header)
        self.blocks.append(Block(header, columns, line.number, True, _gap_in_units(line, columns)))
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
            is_title = line.number in self.skipped and not line.is_remark
            if section.statements or section.doubt or (is_title and any(map(_is_kind, block.statements))):
                if block.count or block.doubt != section.doubt:
                    self.blocks.append(section)
                else:
                    block.statements += section.statements
            above = line.number

    def _pass_over(self, line: Line, stands_apart: bool) -> None:
        """Skip a line of words, unless it may be a part with only its name filled in."""
        if line.is_remark:
            self.skipped.add(line.number)
        elif _said(line) or _is_total_label(line) or (len(line.filled) == 1 and (stands_apart or line.copies)):
            self.skipped.add(line.number)
            self.notes.append(f"Row {line.number} ({shown(line.whole)}) is taken as a title or a footnote.")
        else:
            self.count += 1
            self.blocks[-1].count += 1

    def _refuse(self, line: Line, fault: str) -> None:
        self.skipped.discard(line.number)
        self.faults[line.number] = fault
        self.count += 1

    def _add_part(self, block: Block, line: Line) -> None:
        numbers = {each.index: number_in(line.cell(each.index)) for each in block.columns if each.type in NUMERIC}
        numbers = {index: number for index, number in numbers.items() if number}
        adds_up = all(isclose(self._sums[index], number or 0) for index, number in numbers.items())
        label = next((line.text(index) for index in line.filled if index not in line.values), "")
        if self.count and (_is_total_label(line) or (adds_up and has_word(label, "TOTALS"))):
            self.skipped.add(line.number)
            self.notes.append(f"Row {line.number} ({shown(label)}) holds totals, and is skipped.")
            self._sums, self._summed = Counter(), 0
            return
        if adds_up and self._summed > 1 and len(numbers) > 1 and self._has_lost_its_name(block, line):
            self._refuse(line, "is the sum of the rows above it. Call it Total, or give the part a name.")
            return
        self.count, block.count, self._summed = self.count + 1, block.count + 1, self._summed + 1
        self._sums.update(numbers)
        self._previous = line
        block.used.update(line.filled)
        self.marks |= decimal_marks(zip(block.columns, line.cells, strict=False))
        for column in block.columns:
            if column.role == "units" and length_unit(line.text(column.index)) in ("in", "cm"):
                hint = Statement("units", "", f"column {shown(column.header)} of other rows")
                block.statements += [hint] * (hint not in block.statements)

    def _has_lost_its_name(self, block: Block, line: Line) -> bool:
        names = [column.index for column in block.columns if "name" in (column.name, column.role)]
        return any(self._previous.text(index) and not line.text(index) for index in names)


def _is_wording(line: Line, columns: list[Column]) -> bool:
    """Whether a line gives no part's size: a title, a statement such as `Pressure angle, 25`, or an unknown header."""
    filled, label = line.filled, line.text(line.filled[0])
    if not label:  # a formula with no result
        return False
    if len(filled) == 1 and len(words_of(label)) > 1 and number_in(label) is None:
        return True
    if line.values[:1] == filled[1:2] != [] and not any(index + 1 in line.values for index in line.values):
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
    words = [line.text(index) for index in line.filled[:3] if index not in line.values]
    return bool(words) and is_word(words[0], "TOTALS")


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


def _gap_in_units(line: Line, columns: list[Column]) -> list[Statement]:
    """Saved as text, a unit that was merged across several columns stands under the first alone."""
    in_inches = any(is_unit(line.text(index)) and unit_named(line.text(index)) == "in" for index in line.filled)
    has_gap = any(column.is_length and not column.unit for column in columns)
    return [Statement("units", "", f"row {line.number} ({shown(line.whole)})", "hint")] * (in_inches and has_gap)


def _share_statements(blocks: list[Block], outside: list[Statement], footnotes: list[Statement], alone: bool) -> None:
    """Give each block what other places say of a matter on which its own titles are silent."""
    own = [list(block.statements) for block in blocks]
    for_all = [each for said in (*own, footnotes) for each in said if each.everywhere]
    under_header: list[Statement] = []
    earlier: dict[str, Statement] = {}
    for block, said in zip(blocks, own, strict=True):
        under_header = under_header if block.section else said
        is_last = alone or block is blocks[-1]
        said = said + [each if is_last else _weakened(each) for each in footnotes if not each.everywhere]
        left_open = [_weakened(each) for each in earlier.values() if each not in under_header]
        by_sections = left_open if block.section else []
        for others in (by_sections, under_header, for_all, outside, left_open):
            settled = {each.about for each in said if each.force != "hint"}
            said = said + [each for each in others if each.about not in settled]
        earlier |= {each.about: each for each in block.statements if block.section or not _is_kind(each)}
        earlier = {about: each for about, each in earlier.items() if block.section or about != "kind"}
        block.statements = list(dict.fromkeys(said))


def _weakened(statement: Statement) -> Statement:
    """What is said of another block may or may not hold for this one."""
    is_harmless = statement.force == "hint" or (statement.about, statement.value) == ("units", "mm")
    return statement if is_harmless else replace(statement, force="doubt")
