"""The record of a DXF file that another program has saved again."""

import ezdxf
import pytest

import gearcad
from tests.formats.families import HOSTILE_NAME, small


@pytest.fixture
def drawing(tmp_path):
    return ezdxf.readfile(small(name=HOSTILE_NAME).export(tmp_path / "gear.dxf")[0])


@pytest.mark.parametrize("form", ["asc", "bin"])
@pytest.mark.parametrize(
    ("version", "encoding", "note"),
    [
        ("R2000", "cp1252", "Maß ±0,1"),
        ("R2000", "cp1251", "шестерня"),
        ("R2004", "cp932", "歯車の表"),
        ("R2007", "cp1252", "歯車"),
        ("R2010", "cp1252", "Maß"),
        ("R2013", "cp1252", "Maß"),
        ("R2018", "cp1252", "Maß"),
    ],
)
def test_the_record_is_read_in_any_version_and_code_page(drawing, tmp_path, form, version, encoding, note):
    drawing.modelspace().add_text(note)
    drawing.dxfversion, drawing.encoding = version, encoding
    drawing.saveas(tmp_path / "saved.dxf", fmt=form)
    assert gearcad.load(tmp_path / "saved.dxf") == small(name=HOSTILE_NAME)


@pytest.mark.parametrize("form", ["asc", "bin"])
def test_r12_has_no_place_for_the_record(drawing, tmp_path, form):
    drawing.dxfversion = "R12"
    drawing.saveas(tmp_path / "saved.dxf", fmt=form)
    with pytest.raises(gearcad.GearError, match="holds no gearcad record"):
        gearcad.load(tmp_path / "saved.dxf")


def test_a_binary_file_cut_off_inside_its_record_is_refused(drawing, tmp_path):
    path = tmp_path / "saved.dxf"
    drawing.saveas(path, fmt="bin")
    path.write_bytes(path.read_bytes().partition(b"dimensions")[0])
    with pytest.raises(gearcad.GearError, match="is damaged"):
        gearcad.load(path)
