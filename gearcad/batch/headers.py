"""Headers of one or more lines: groups above the names, and parts, symbols or units below them."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from gearcad.batch.cells import is_value
from gearcad.batch.columns import CARRY, NUMERIC, Column, column_of, is_unit, length_unit, per_part
from gearcad.batch.lines import Line
from gearcad.errors import shown
from gearcad.inputs.groups import SIZES
from gearcad.vocabulary.meanings import member_named, role_named, unit_named
from gearcad.vocabulary.spelling import words_of

# Under one of these, a width or a number of teeth is not the gear's.
_FEATURES = re.compile(r"\b(hub|boss|key|hole|web|screw|cutter|hob|tool|mat(e|ing)|shaft|groove|nabe|nut|spline)")
_GENERIC = ("face_width", "length", "teeth", "profile_shift")


def _named(line: Line) -> dict[int, Column]:
    texts = {index: line.text(index) for index in line.filled if isinstance(line.cells[index], str)}
    columns = {index: column_of(text) for index, text in texts.items() if not text[0].isdigit()}
    return {index: column for index, column in columns.items() if column.name or column.is_refused}


def score(line: Line) -> int:
    """How many inputs the line names if it could be a header; otherwise 0."""
    named, filled = _named(line), line.filled
    sizes = [index for index, column in named.items() if column.name not in ("", "kind", "name")]
    following = dict(pairwise(filled))
    states_values = all(index in following and is_value(line.cells[following[index]]) for index in sizes)
    count = len({(column.name, column.part, column.fault) for column in named.values()})
    return count if count > 1 and not states_values else 0


def names_a_size(line: Line) -> bool:
    """Whether it is the header of a table of gears, and not of a title block."""
    return score(line) > len(line.values) and any(each.name in (*SIZES, "teeth") for each in _named(line).values())


def is_new_header(line: Line, columns: Sequence[Column]) -> bool:
    """Whether a line under these columns is a header, although a part can be named b and have an x for yes."""
    numbers = sum(column.type in NUMERIC and is_value(line.cell(column.index)) for column in columns)
    return numbers < 2 and score(line) > 2 * numbers


def is_unit_line(line: Line, columns: Sequence[Column]) -> bool:
    under = [(column, line.text(column.index)) for column in columns if column.type in NUMERIC or column.about]
    if any(is_value(text) and not is_unit(text) for _, text in under) or not any(text for _, text in under):
        return False
    if names_a_size(line) and not any(unit_named(text) for _, text in under if text != "m"):
        return False
    under = [(column, text) for column, text in under if column.type == "angle" or not member_named(text)]
    units = [column for column, text in under if is_unit(text) and text.strip("()[]-–—1 ")]
    is_statement = line.filled[0] not in [column.index for column in units] and len(line.filled) == 2
    if len(line.filled) == 1:
        return any(column.index == line.filled[0] > 0 for column in units)
    if not units:
        return role_named(line.text(line.filled[0])) == "units" and not is_statement
    return not is_statement or units[0].is_length  # `Units, inch` speaks of all columns


def continues(line: Line, stack: Sequence[Line]) -> bool:
    """Whether the line belongs to the header above it."""
    columns, above = columns_of(stack), stack[-1]
    if is_unit_line(line, columns):
        return True
    if line.number > above.number + 1 or line.is_remark:
        return False
    if line.values:  # the numbers of the parts, under headers that span them
        spans = [index for index in line.values if index in above.copies or not above.text(index)]
        return bool(spans) and all(_is_part_number(line, above, index) for index in line.values)
    texts = [line.text(column.index) for column in columns if column.name not in ("kind", "name")]
    said = [text for text in texts if text and (member_named(text) or column_of(text).type or len(text) == 1)]
    renamed = [each for each in columns_of([*stack, line]) if each.name and each.index in line.filled]
    gained = [each for each in renamed if each.index >= len(columns) or not columns[each.index].name]
    return bool(score(line) or gained or any(map(member_named, said)) or len(set(said)) > 1)


def _is_part_number(line: Line, above: Line, index: int) -> bool:
    start = max((each for each in above.filled if each <= index), default=-1)
    return line.text(index) == str(index - start + 1) and line.text(start + 1) == "2" and start + 1 not in above.filled


def may_group(line: Line, header: Line) -> bool:
    """Whether a line above a header could name groups of its columns, unlike a title."""
    if line.number + 1 != header.number or line.values or line.is_remark:
        return False
    last = max(line.copies, default=0)
    return line.filled[-1] > header.filled[0] or 0 < last < header.filled[-1]


def columns_of(stack: Sequence[Line]) -> list[Column]:
    main = max(stack, key=score)
    width = max(len(line.cells) for line in stack[stack.index(main) :])
    texts = [main.text(index) for index in range(width)]
    shown_as = list(texts)  # the summary knows own columns by the main line alone
    for line in stack[stack.index(main) + 1 :]:
        columns = [replace(column_of(text), index=index) for index, text in enumerate(texts)]
        texts = _with_units(columns, line) if is_unit_line(line, columns) else _with_lower(texts, line)
    faults: dict[int, str] = {}
    for line in reversed(stack[: stack.index(main)]):
        texts = _with_groups(texts, line, main, faults)
    columns = []
    for index, text in enumerate(texts):
        column = Column(text, fault=faults[index]) if index in faults else column_of(text)
        header = text if column.name or column.is_refused else shown_as[index] or text
        columns.append(replace(column, header=header, index=index))
    return columns


def _with_units(columns: Sequence[Column], line: Line) -> list[str]:
    texts = []
    for column in columns:
        unit = line.text(column.index).strip("()[] ")
        is_shared = column.index in line.copies or column.index + 1 in line.copies
        is_label = column.name in ("kind", "name") or role_named(unit) == "units"
        passes = is_label or (is_shared and length_unit(unit) and not column.is_length)
        texts.append(f"{column.header} ({unit})" if unit and column.header and not passes else column.header)
    return texts


def _with_lower(texts: Sequence[str], line: Line) -> list[str]:
    result, spanning = [], ""
    for index, text in enumerate(texts):
        lower = line.text(index)
        spanning = text or (spanning if lower else "")  # saved as text, a merged cell leaves blanks on its right
        upper, own = column_of(text), column_of(lower)
        if not lower or lower == text or upper.name in ("kind", "name"):
            result.append(text)
        elif column_of(both := f"{spanning} {lower}".strip()).name or column_of(both).role == "figure":
            result.append(both)
        elif upper.name:
            result.append(f"{text} ({lower.strip('()[] ')})" if own.name != upper.name or not own.unit else lower)
        else:
            result.append(lower if own.name and not _FEATURES.search(spanning.lower()) else both)
    return result


def _with_groups(texts: Sequence[str], line: Line, main: Line, faults: dict[int, str]) -> list[str]:
    repeats = Counter(column_of(text).name for text in texts)
    has_members = any(member_named(line.text(index)) for index in line.filled if index > main.filled[0])
    result, group = [], ""
    for index, text in enumerate(texts):
        is_sure = bool(line.text(index))  # saved as text, a merged cell does not show where it ends
        group = line.text(index) or ("" if line.copies else group)
        column, both = column_of(text), column_of(f"{group} {text}")
        unit = next(filter(None, map(_group_unit, [group, *re.findall(r"[^\s()\[\]]+", group)[-1:]])), "")
        doubt = f"stands near {shown(group)}, which may or may not hold for it. Say so in its own header. {CARRY}"
        if not text:
            text = group if is_sure and (column_of(group).name or index > main.filled[0]) else ""
        elif member_named(group):
            if (has_members or line.copies) and (column.name in per_part() or column.is_refused) and not column.part:
                text = both.header
                faults |= {} if is_sure or repeats[column.name] > 1 else {index: doubt}
        elif both.name and both.name != column.name and group != text:
            text = both.header
        elif column.name in _GENERIC and _FEATURES.search(group.lower()) and len(words_of(text)) == 1:
            faults |= {index: doubt} if is_sure or repeats[column.name] > 1 else {}
        if unit and column_of(text).is_length and not column_of(text).unit:
            text = f"{text} ({unit})"
        result.append(text)
    return result


def _group_unit(text: str) -> str:
    return unit if (unit := unit_named(text)) in ("mm", "cm", "in") else ""


def settled(columns: Sequence[Column], header: Sequence[Line], used: Collection[int]) -> list[Column]:
    """The columns as the whole block shows them to be. `used` are those in which some row has a cell of its own."""
    copies = max(header, key=score).copies
    result: list[Column] = []
    for _, group in groupby(columns, lambda column: (copies.get(column.index, column.index), column.header)):
        first, *others = group
        if first.name and not first.part and any(column.index in used for column in others):
            numbered = [(column_of(f"{first.name}_{n}"), each) for n, each in enumerate([first, *others], 1)]
            result += [replace(each, part=new.part, name=new.name, fault=new.fault) for new, each in numbered]
        else:
            result += [first, *(each if each.index in used else Column("", index=each.index) for each in others)]
    result += [Column("", index=index) for index in range(len(result), max(used, default=0) + 1)]
    return [_beside_others(column, result, used) for column in result]


def _beside_others(column: Column, columns: Sequence[Column], used: Collection[int]) -> Column:
    left = columns[column.index - 1] if column.index else Column("")
    if not column.header and column.index in used:
        column = replace(column, header=f"column {column.index + 1}")
        if left.type in NUMERIC:
            fault = f"has no header, and may belong to {shown(left.header)}. Give it a header."
            return replace(column, role="suspect", fault=fault)
    if column.header.lower().replace(".", "") == "id" and any(each.about == "outside_diameter" for each in columns):
        return replace(column_of("Inner diameter").on_row_of(()), header=column.header, index=column.index)
    # Names are taken from such a column only where that renames no file of a table in established words.
    names = [each for each in columns if each.name == "name"] + [each for each in columns if each.role == "name"]
    if names[:1] == [column] and any(each.name and each.borrowed for each in columns):
        return replace(column, name="name")
    return column
