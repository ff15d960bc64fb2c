"""Wherever a table gives its unit, the lengths take it; where it is in doubt, they are not built."""

import pytest
from openpyxl.comments import Comment

from gearcad import GearError
from tests.batch.outcomes import expect, gear, merging

HEAD, ROW = "name,DP,teeth,face width,bore\n", "a,16,32,0.5,0.25\n"
INCH = {"diametral_pitch": 16, "teeth": 32, "face_width": 12.7, "bore": 6.35}
METRIC_HEAD, METRIC_ROW = "name,module,teeth,face width,bore\n", "b,2,20,10,8\n"
METRIC = gear(face_width=10, bore=8)
DOUBT = "column face width: 0.5 has no unit, and .* leaves it in doubt. Put the unit in the cell or the header"


@pytest.mark.parametrize(
    "units",
    [
        "Unit,1/in,-,in,in\n",
        "\nUnit,,,in,in\n",
        ",,,in.,in.\n",
        "Units:,,pcs,[inch],(inches)\n",
        'Einheit,,,"""",Zoll\n',
        ",DP,z,F,A\n,,,in,in\n",
        "Units,inch\n",
        "Dimensions in inches\n",
        "# in inches\n",
    ],
)
def test_units_under_the_header(table, units):
    expect(table(HEAD + units + ROW + ROW), INCH, INCH)


@pytest.mark.parametrize(
    "title",
    [
        "Spur gears (all dimensions in inches)",
        "Gear list - in inches",
        "Units: inch",
        "Units:,in",
        "Stock gears [in]",
        "Alle Maße in Zoll",
        "Cotes en pouces",
        "Dimensions in inches unless otherwise stated",
        "INCHES",
    ],
)
@pytest.mark.parametrize(
    "form", ["{title}\n{table}", "{title}\nRev B\n\n{table}", "{table}\n{title}", "{table}{title}"]
)
def test_a_title_or_a_footnote_sets_the_unit(table, title, form):
    expect(table(form.format(title=title, table=HEAD + ROW)), INCH)


@pytest.mark.parametrize(
    "title",
    [
        "Inch gears",
        "Imperial series",
        "Bores in inches",
        "Sizes in mm or in inches",
        "Not in inches",
        "Dimensions in thou",
        "In inches\nIn mm",
    ],
)
def test_a_title_that_leaves_the_unit_open_stops_only_lengths_without_one(table, title):
    expect(table(f"{title}\n{HEAD}{ROW}c,16,32,0.5in,6.35mm"), DOUBT, INCH)


@pytest.mark.parametrize(
    "title",
    ["Imperial College", "Drive for a 6 inch telescope", "Made in Italy", "All dimensions in mm", "Angles in degrees"],
)
def test_a_title_leaves_plainly_metric_rows_alone(table, title):
    expect(table(f"{title}\n{METRIC_HEAD}{METRIC_ROW}"), METRIC)


def test_a_module_stays_in_millimetres(table):
    inch = gear(1.5, face_width=12.7, bore=6.35)
    expect(table(f"{METRIC_HEAD}Unit,mm,-,in,in\na,1.5,20,0.5,0.25"), inch)
    expect(table(f"In inches\n{METRIC_HEAD}a,1.5,20,1/2,¼"), inch)


def test_a_diametral_pitch_is_not_taken_for_a_module(table):
    for heading in (",DP,,\n", "DP gears\n"):
        expect(table(f"{METRIC_HEAD}{METRIC_ROW}{heading}c,24,40,10,8"), METRIC, "marked 'dp'|head its column DP")


def test_angles_in_another_unit_are_not_taken_for_degrees(table):
    expect(table("Angles in radians\nm,z,beta\n2,20,0.3"), "gives angles in radians")


def test_a_column_of_units_holds_for_its_row(table):
    rows = "a,16,32,0.5,0.25,inch\nb,16,32,12.7,6.35,mm\nc,16,32,0.5,0.25,\nd,16,32,0.5,0.25,ft\ne,16,32,12.7mm,1/4,IN"
    expect(table(HEAD.strip() + ",Units\n" + rows), INCH, INCH, DOUBT, "'ft' in column Units", INCH)


@pytest.mark.parametrize("header", ["width,Unit,bore,Unit", "width,Width unit,bore,Bore unit", "width,,bore,"])
def test_each_length_can_have_a_column_for_its_unit(table, header):
    expect(table(f"DP,z,{header}\n16,32,0.5,in,6.35,mm\n16,32,12.7,mm,0.25,in"), INCH, INCH)


def test_a_unit_of_sale_is_no_unit_of_length(table):
    expect(table(f"{METRIC_HEAD.strip()},Qty,Unit\nb,2,20,10,8,4,pcs\nb,2,20,10,8,4,IN"), METRIC, METRIC)


def test_inches_elsewhere_in_the_row_stop_a_size_that_could_be_in_inches(table):
    expect(table("DP,z,Width (in),Bore\n16,32,0.5,1.0\n16,32,0.5,6.35"), "column Bore: 1.0 has no unit", INCH)
    expect(table("DP,z,Pitch dia.,Bore\n16,32,2.000,.500"), "If the table is in inches")
    expect(table(f"{HEAD.strip()},Units\n{ROW.strip()},英寸"), DOUBT)


def test_inches_in_a_column_of_the_users_own_cast_doubt(table):
    expect(table(f"{HEAD.strip()},Series\n{ROW.strip()},imperial"), DOUBT)


def test_an_unknown_unit_stops_every_row_under_it(table):
    with pytest.raises(GearError, match="is marked 'furlong'"):
        table(f"{HEAD}Unit,,,furlong,in\n{ROW}")
    later = table(f"{METRIC_HEAD}{METRIC_ROW}Unit,,,furlong,furlong\n{METRIC_ROW}{METRIC_ROW}")
    expect(later, METRIC, "is marked 'furlong'", "is marked 'furlong'")


def test_units_can_change_halfway(table):
    expect(table(f"{HEAD},,,mm,mm\na,16,32,12.7,6.35\n,,,in,in\n{ROW}\n{HEAD}{ROW}"), INCH, INCH, INCH)
    expect(table(f"{HEAD}a,16,32,12.7,6.35\n\nIn inches\n{ROW}"), INCH, INCH)


def test_one_blocks_unit_is_not_assumed_of_the_next(table):
    other = "name,teeth,DP,face width,bore\na,32,16,0.5,0.25\n"
    expect(table(f"In inches\n{HEAD}{ROW}\n{other}"), INCH, DOUBT)
    expect(table(f"All sizes in inches\n{HEAD}{ROW}\n{other}"), INCH, INCH)
    expect(table(f"In inches\n{HEAD}{ROW}\n{HEAD}{ROW}"), INCH, INCH)
    expect(table(f"In inches\n{HEAD}{ROW}\nIn mm\n{METRIC_HEAD}{METRIC_ROW}"), INCH, METRIC)
    expect(table(f"{HEAD}{ROW}Dimensions in inches\n\n{METRIC_HEAD},,,mm,mm\n{METRIC_ROW}"), INCH, METRIC)


def test_a_merged_unit_saved_as_text_leaves_its_neighbours_in_doubt(table):
    expect(table(f"{HEAD},,,in,\n{ROW}"), "column bore: 0.25 has no unit")


CELLS = [HEAD.strip().split(","), ["a", 16, 32, 0.5, 0.25]]


def test_a_merged_unit_holds_for_all_its_columns(workbook):
    expect(workbook([CELLS[0], [None, None, None, "inch"], CELLS[1]], merging("D2:E2")), INCH)
    expect(workbook([CELLS[0], [None, "inch"], CELLS[1]], merging("B2:E2")), INCH)
    expect(workbook([[None, None, None, "Dimensions (in)"], *CELLS], merging("D1:E1")), INCH)
    expect(workbook([CELLS[0], [None, None, None, "in", "in"], CELLS[1]], merging("A1:A2", "B1:B2", "C1:C2")), INCH)


@pytest.mark.parametrize("style", ['0.000" in"', '0.00\\"', '# ?/?\\"', "0.000\\ \\i\\n", 'General" inch"', '0.0"″"'])
def test_a_number_format_gives_the_unit(workbook, style):
    def format_cells(book):
        book.active["D2"].number_format = book.active["E2"].number_format = style

    expect(workbook(CELLS, format_cells), INCH)


def test_other_number_formats_change_nothing(workbook):
    def format_cells(book):
        for cell, style in zip(book.active[2][1:], ['0" mm"', '0" T"', "#,##0.00_);[Red](0)", '"Ø"0.0'], strict=True):
            cell.number_format = style

    expect(workbook([METRIC_HEAD.strip().split(","), ["b", 2, 20, 10, 8]], format_cells), METRIC)


def test_a_sheets_name_a_comment_and_a_cover_sheet_cast_doubt(workbook):
    expect(workbook(CELLS, lambda book: setattr(book.active, "title", "Inches")), DOUBT)
    expect(
        workbook([["m", "z", "b", "bore"], [2, 20, 10, 8]], lambda book: setattr(book.active, "title", "Inch")), METRIC
    )
    expect(workbook(CELLS, lambda book: setattr(book.active["D1"], "comment", Comment("in inches", ""))), DOUBT)
    expect(workbook(CELLS, lambda book: book.create_sheet("Cover").append(["All sizes in inches"])), DOUBT)
