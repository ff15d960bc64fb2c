"""Sheets that are more than one header over a list."""

import zipfile

import pytest
from openpyxl.styles import Font

from gearcad import GearError
from gearcad.batch import slimming
from gearcad.batch.reading import read_table
from tests.batch.outcomes import expect, gear, merging

PAIR = gear(kind="pair", teeth=[20, 40], bore=[8, 12])
HELICAL = gear(2, 32, kind="helical", helix_angle=15, hand="left")
LIST = "name,module,teeth\na,2,20\nb,2,25\n"


@pytest.mark.parametrize("between", ["", "\n", "\nHelical\n", "Helical\n", "\nSecond lot\nfor the lathe\n\n"])
def test_each_block_is_read_under_its_own_header(table, between):
    second = "name,module,teeth,helix angle,hand\nc,2,32,15,LH"
    expect(table(f"Spur\n{LIST}{between}{second}"), gear(), gear(2, 25), HELICAL)
    expect(
        table(f"{LIST}{between}name,z,m,beta\nc,32,2,15"),
        gear(),
        gear(2, 25),
        gear(2, 32, kind="helical", helix_angle=15),
    )


def test_own_columns_of_all_blocks_are_carried(table):
    read = table("m,z,Order,Bin\n2,20,A,1\n\nz,m,Bin,Owner\n20,2,2,us")
    assert (read.carried, [row.carried for row in read.rows()]) == (
        ["Order", "Bin", "Owner"],
        [["A", "1", ""], ["", "2", "us"]],
    )


@pytest.mark.parametrize(
    ("header", "fault"),
    [
        ("name,modle,teth", "stands under row 4"),
        ("name,teeth,modle", "Did you mean module"),
        ("Имя,Число зубьев,Модуль", "stands under row 4"),
        ("\nPos,Foo,Bar", "stands under row 5"),
        ("name,length,bore", "module is missing|length is not an input"),
    ],
)
def test_a_doubtful_header_stops_the_rows_under_it(table, header, fault):
    read = table(f"{LIST}{header}\nc,3,30\nd,3,31\n\nz,m\n40,1")
    expect(read, gear(), gear(2, 25), *[f"{fault}|Did you mean module"] * 2, gear(1, 40))


@pytest.mark.parametrize("row", ["c,tbd,tbd", "c,two,twenty", "c", "c,,", "c,?,", "b,2,x"])
def test_an_unfinished_part_fails_alone(table, row):
    expect(table(f"{LIST}{row}\nd,3,30"), gear(), gear(2, 25), "column", gear(3, 30))
    expect(table(f"name,module,teeth\n{row}\nd,3,30"), "column", gear(3, 30))


def test_parts_above_the_first_header_are_not_dropped(table):
    expect(table(f"Имя,Модуль,Зубья\nx,1,20\n\n{LIST}"), "has no header above it", gear(), gear(2, 25))


def test_a_title_block_is_passed_over(table):
    top = (
        "Project,Winch,,Date,2026-01-05\nName,Type,Quality\nOrder,4711,Rev,2\nInternal use only\nGears for worm gears\n"
    )
    expect(table(top + LIST), gear(), gear(2, 25))


@pytest.mark.parametrize(
    "header",
    [
        "kind,module,Teeth,,Bore,\n,,pinion,wheel,pinion,wheel",
        "kind,module,Teeth,,Bore,\n,,1,2,1,2",
        "kind,module,Teeth,,Bore (mm),\n,,z1,z2,Pinion,Gear",
        ",,Teeth,,Bore,\nkind,module,Pinion,Wheel,Pinion,Wheel",
        "kind,module,Pinion teeth,Gear teeth,Bore (pinion),Bore (wheel)",
        "Typ,Modul,Zähnezahl,,Bohrung,\n,,Ritzel,Rad,Ritzel,Rad",
        "Typ,Modul,Zähnezahl Ritzel,Zähnezahl Rad,Bohrung 1,Bohrung 2",
    ],
)
def test_parts_are_named_in_one_line_or_two(table, header):
    expect(table(f"{header}\npair,2,20,40,8,12"), PAIR)


def test_a_part_can_head_a_group_of_columns(table, workbook):
    expect(table(",,Pinion,,Wheel,\nkind,module,teeth,bore,teeth,bore\npair,2,20,8,40,12"), PAIR)
    rows = [["kind", "module", "Pinion", None, "Wheel"], [None, None, "teeth", "bore", "teeth", "bore"]]
    expect(workbook([*rows, ["pair", 2, 20, 8, 40, 12]], merging("A1:A2", "B1:B2", "C1:D1", "E1:F1")), PAIR)
    with pytest.raises(GearError, match="bore' stands near 'Wheel'"):
        table(",,Pinion,Wheel,\nkind,module,teeth,teeth,bore\npair,2,20,40,12")


def test_a_set_needs_its_kind(table):
    expect(table("m,Pinion teeth,Wheel teeth\n2,20,40\n2,20,"), "For a set, name its kind", gear())
    expect(table("m,Pinion teeth,Wheel bore\n2,20,8"), "cannot be both pinion and wheel")
    expect(table("m,Rack teeth\n2,20"), "aimed at the part rack")


@pytest.mark.parametrize(
    "header",
    [
        ",,,Hub,\nmodule,teeth,width,diameter,length",
        "module,teeth,width,Hub,\n,,,Dia.,Width",
        ",Number of,Face,Hub,Hub\nModule,teeth,width,dia.,length",
        "Modul,Zähnezahl,Breite,Nabendurchmesser,Nabenlänge\nModule,Teeth,Face width,Hub dia,Hub length",
        "Module,Teeth,Face width,Hub dia.,Hub width\nm,z,E,B,F\nmm,-,mm,mm,mm",
        "Gear data,,,Body,\nmodule,teeth,width,hub diameter,hub length",
    ],
)
def test_a_header_of_several_lines_is_read_as_one(table, header):
    expect(table(f"{header}\n2,20,10,16,5"), gear(face_width=10, hub_diameter=16, hub_length=5))


def test_the_width_of_something_else_is_not_the_face_width(table):
    with pytest.raises(GearError, match="'width' stands near 'Groove'"):
        table(",,Groove\nmodule,teeth,width\n2,20,3")


def test_a_value_merged_across_counts_for_every_cell(workbook):
    header = ["kind", "module", "z1", "z2", "face width 1", "face width 2", "bore 1", "bore 2"]
    rows = [header, ["pair", 2, 20, 40, 8, None, 10], ["pair", 2, 20, 41], ["spur", 2, 20, None, 7]]
    pair = gear(kind="pair", teeth=[20, 40], face_width=[8, 8], bore=[10, 10])
    read = workbook(rows, merging("E2:F3", "G2:H3", "C4:D4", "E4:F4"))
    expect(read, pair, pair | {"teeth": [20, 41]}, gear(face_width=7))


def test_a_merged_header_spans_the_parts_or_is_only_wide(workbook):
    rows = [["kind", "module", "Teeth", None, "Bore"], ["pair", 2, 20, 40, 8, 12]]
    expect(workbook(rows, merging("C1:D1", "E1:F1")), PAIR)
    rows = [["module", None, "teeth"], [2, None, 20], [2, None, 25]]
    expect(workbook(rows, merging("A1:B1", "A2:B2", "C1:D1")), gear(), gear(2, 25))


def test_a_value_under_a_lost_merged_header_is_not_passed_over(table):
    expect(table("kind,m,z1,z2,Bore,\npair,2,20,40,8,12"), "column 6: has no header, and may belong to 'Bore'")


@pytest.mark.parametrize("label", ["Total", "TOTALS:", "Sum", "Summe", "Grand total", "Total for the winch"])
def test_totals_are_skipped(table, label):
    read = table(f"{LIST}{label},4,45")
    expect(read, gear(), gear(2, 25))
    assert "Row 4" in read.notes[0]


def test_only_totals_are_skipped(table):
    expect(table(f"{LIST}Total drive,4,46\nc,8,91"), gear(), gear(2, 25), gear(4, 46), gear(8, 91))
    expect(table(f"{LIST}Total,1,36"), gear(), gear(2, 25), "holds no sum")
    expect(table(f"{LIST}Subtotal,4,45\nc,1,30\nTotal,5,75"), gear(), gear(2, 25), gear(1, 30))
    expect(table(f"{LIST},4,45"), gear(), gear(2, 25), "is the sum of the rows above it")
    expect(table("m,z\n1,20\n1,20\n2,40"), gear(1), gear(1), gear(2, 40))
    expect(table("name,m,z,qty\na,2,20,3\nTotal,,,3\nb,2,25,1\n,,Total,4"), gear(), gear(2, 25))


def test_hidden_and_struck_out_rows_are_pointed_out(workbook):
    def mark(book):
        book.active.row_dimensions[3].hidden = book.active.column_dimensions["C"].hidden = True
        book.active["A4"].font = Font(strike=True)

    read = workbook([["m", "z", "b"], [2, 20, 5], [2, 21, 5], [2, 22, 5]], mark)
    plain, hidden, struck = (" ".join(row.warnings) for row in read.rows())
    assert (plain, "is hidden" in hidden, "is struck out" in struck) == ("", True, True)
    assert read.notes == ["Hidden columns are read like the others: C."]


def test_a_titles_kind_ends_at_the_next_title(table):
    rings, ring = "m,z\nInternal gears\n2,60\n\n", gear(2, 60, kind="internal")
    expect(table(f"{rings}Pinions\n2,20"), ring, gear())
    expect(table(f"{rings}Spares\n2,20"), ring, "speaks of the kind internal")
    expect(table("m,z\n2,20\nInternal gears\n\nm,z\n2,60"), gear(), ring)
    expect(table(f"{rings}m,z\n2,60"), ring, ring)
    expect(table("name,m,z\nSun,2,20\nRing gear\nPlanet,2,30"), gear(), "speaks of the kind internal")


def test_a_title_may_state_what_the_gear_has_anyway(table):
    pairs = table("Centre distance 60 mm\nkind,m,z1,z2\npair,2,20,40\npair,2,20,41")
    expect(pairs, gear(kind="pair", teeth=[20, 40]), "states center_distance")


def test_a_box_of_common_values_beside_the_table_stops_its_rows(table):
    expect(table("m,z,,,\n2,20,,Pressure angle,14.5\n2,30"), *["states pressure_angle"] * 2)


def test_a_title_gives_the_kind(table):
    rack, ring = gear(kind="rack"), gear(2, 60, kind="internal")
    expect(table("Racks\nm,z\n2,20\n\nInternal gears\nm,z\n2,60\n\nSpur\nm,z\n2,20"), rack, ring, gear())
    expect(table("m,z\n2,20\n\nInternal gears\n2,60\n\nRacks\n2,20"), gear(), ring, rack)
    expect(table("Internal gears\nkind,m,z\nspur,2,20"), gear())
    expect(table("Planetary gears\nm,z\n2,20"), gear())


@pytest.mark.parametrize(
    "text",
    [
        "Steel internal gears for the winch\nm,z\n2,60",
        "Item,m,z\nRing gear,2,60",
        'Description,m,z\n"Gear, internal, 60T",2,60',
        "Description,m,z\nHelical gear 15° RH,2,60",
        "Category,m,z\nInternal,2,60",
        "Schrägverzahnt 20° links\nm,z\n2,60",
        "m,z\n\nGround racks\n2,60",
    ],
)
def test_a_kind_in_passing_is_not_built_as_a_spur_gear(table, text):
    expect(table(text), "speaks of the kind .* Add a column kind")


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Pressure angle 25°", "pressure_angle"),
        ("14½° PA gears", "pressure_angle"),
        ("Spur gears, 14-1/2°", "pressure_angle"),
        ("Pressure angle:,25,,Date,today", "pressure_angle"),
        ("Eingriffswinkel 25 Grad", "pressure_angle"),
        ("All with 8 mm bore", "bore"),
        ("All gears 12 mm wide", "face_width"),
        ("All bores 8 mm", "bore"),
        ("x = 0.3", "profile_shift"),
        ("Helix angle 15", "helix_angle"),
    ],
)
@pytest.mark.parametrize("form", ["{}\n\nm,z,n\n2,20,", "m,z,n,,\n2,20,\n\n{}"])
def test_an_input_that_only_a_title_states_stops_the_rows(table, title, name, form):
    expect(table(form.format(title)), f"states {name}, but text sets no inputs. Give it in a column {name}")


@pytest.mark.parametrize("title", ["20° pressure angle", "Module 2, bore 8", "Shift 2", "Stored at 25°C", "Lot 4 x 5"])
def test_a_title_that_adds_nothing_stops_nothing(table, title):
    expect(table(f"{title}\nm,z,bore\n2,20,8"), gear(bore=8))


@pytest.mark.parametrize("chunk", [50, 333, 1 << 16])
def test_rows_with_only_formatting_are_dropped_before_a_sheet_is_parsed(workbook, tmp_path, monkeypatch, chunk):
    def format_down(book):
        for number in range(3, 6000):
            book.active.cell(number, 2).number_format = "0.00"
        book.active["A3000"], book.active["B3000"], book.active["C4500"] = 3, 30, "=A2"

    monkeypatch.setattr(slimming, "_CHUNK", chunk)
    workbook([["m", "z", "b"], [2, 20]], format_down)
    read = read_table(tmp_path / "parts.xlsx")
    expect(read, gear(), gear(3, 30), "formula with no saved result")
    assert [row.number for row in read.rows()] == [2, 3000, 4500]
    with zipfile.ZipFile(tmp_path / "parts.xlsx") as archive:
        sheet = zipfile.ZipFile(slimming.slimmed(archive)).read("xl/worksheets/sheet1.xml")
    assert sheet.count(b"<c ") == 8
    assert chunk > 1000 or sheet.count(b"<row ") < 50
