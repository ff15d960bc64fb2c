"""The formats that are read, their units and records, and the commands that start from them."""

import json
import subprocess
import sys
import zipfile
from io import BytesIO
from pathlib import Path

import ezdxf
import numpy as np
import pytest
import shapely
from PIL import Image

import gearcad
from gearcad import limits
from tests.identification import drawn
from tests.identification.disguises import disguised
from tests.rating.helpers import codes

GEAR = drawn.mesh(drawn.solid(drawn.outline(2, 24, thinning=0.05), 8) - drawn.rod(8, 8))
SPEC = {"kind": "spur", "module": 2, "teeth": 24, "backlash": 0.05, "face_width": 8, "bore": 8}


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def specs(path, **options):
    return [gear.candidates[0].spec for gear in gearcad.identify_file(path, **options).gears]


def three_mf(unit="millimeter", scale=1.0, part="/3D/Objects/gear.model"):
    """As slicers write it: the mesh in a part of its own, used twice through a component."""
    core = 'xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"'
    paths = 'xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06"'
    vertices = "".join('<vertex x="{}" y="{}" z="{}"/>'.format(*each) for each in GEAR.vertices.tolist())
    triangles = "".join('<triangle v1="{}" v2="{}" v3="{}"/>'.format(*each) for each in GEAR.faces.tolist())
    mesh = f"<mesh><vertices>{vertices}</vertices><triangles>{triangles}</triangles></mesh>"
    component = f'<component p:path="{part}" objectid="1" transform="{scale} 0 0 0 0 {scale} 0 -{scale} 0 0 0 0"/>'
    items = f'<item objectid="1"/><item objectid="1" transform="1 0 0 0 1 0 0 0 1 {90 * scale} 0 0"/>'
    resources = f'<resources><object id="1"><components>{component}</components></object></resources>'
    stream = BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "3D/3dmodel.model", f'<model unit="{unit}" {core} {paths}>{resources}<build>{items}</build></model>'
        )
        archive.writestr(
            "3D/Objects/gear.model", f'<model {core}><resources><object id="1">{mesh}</object></resources></model>'
        )
    return stream.getvalue()


def sheet(units, scale=1.0):
    """A gear of loose lines in a block, a ring round its sun, and a rack, with the lines that drawings have."""
    drawing = ezdxf.new(units=units)
    space, block = drawing.modelspace(), drawing.blocks.new("gear")
    points = drawn.xy(drawn.outline(2, 24, thinning=0.05)).tolist()
    for index in np.random.default_rng(0).permutation(len(points)):
        block.add_line(*(points[index - 1], points[index])[:: 1 - 2 * (index % 2)])
    for radius in (4, 24, 26):
        block.add_circle((0, 0), radius)
    block.add_line((-30, 0), (30, 0))
    block.add_text("z = 24")
    space.add_blockref("gear", (0, 0), {"xscale": -scale, "yscale": scale, "rotation": 10})
    for module, teeth in ((2, 50), (2, 18)):
        space.add_lwpolyline(drawn.xy(scale * (drawn.outline(module, teeth) + 120)).tolist(), close=True)
    space.add_circle((120 * scale, 0), 60 * scale)
    space.add_lwpolyline(drawn.xy(scale * (drawn.rack(9, 5) - 60j)).tolist(), close=True)
    drawing.layers.add("HIDDEN").off()
    space.add_circle((0, 0), 2 * scale, {"layer": "HIDDEN"})
    space.add_lwpolyline((scale * np.array([(-70, -90), (210, -90), (210, 90), (-70, 90)])).tolist(), close=True)
    drawing.saveas("sheet.dxf")
    return "sheet.dxf"


def test_stl_is_read_as_text_and_with_an_untidy_binary_header():
    text, data = GEAR.export(file_type="stl_ascii"), GEAR.export(file_type="stl")
    forms = (
        text.encode(),
        text.upper().replace("\n", "\r\n").encode("utf-16"),
        b"solid" + data[5:80] + bytes(4) + data[84:],
    )
    for form in forms:
        Path("thing.STL").write_bytes(form)
        assert specs("thing.STL") == [SPEC]


def test_3mf_is_read_through_its_components_in_its_own_unit():
    Path("thing.3mf").write_bytes(three_mf("inch", 1 / 25.4))
    found = gearcad.identify_file("thing.3mf")
    assert ([gear.candidates[0].spec for gear in found.gears], found.unit, found.warnings) == ([SPEC, SPEC], 25.4, ())
    places = [[*gear.measured["center"], *gear.measured["axis"]] for gear in found.gears]
    assert np.array(places) == pytest.approx(np.array([[0, -4, 0, 0, 1, 0], [90, -4, 0, 0, 1, 0]]), abs=0.001)


@pytest.mark.parametrize(
    ("units", "scale", "warnings"), [(4, 1, []), (0, 1, []), (1, 1 / 25.4, []), (6, 1, ["wrong_units"])]
)
def test_a_drawing_gives_its_gears_whatever_else_is_on_it(units, scale, warnings):
    found = gearcad.identify_file(sheet(units, scale))
    seen = [(gear.kind, gear.measured["teeth"], gear.candidates[0].module) for gear in found.gears]
    assert seen == [("internal", 50, 2), ("spur", 24, 2), ("spur", 18, 2), ("rack", 9, 1)]
    assert (found.gears[0].measured["outer_diameter"], found.gears[1].measured["bore"]) == pytest.approx(
        (120, 8), rel=0.001
    )
    assert list(codes(found)) == warnings


def test_a_lone_outline_can_be_called_a_ring_and_given_a_body(run):
    drawing = ezdxf.new(units=4)
    drawing.modelspace().add_lwpolyline(drawn.xy(drawn.outline(2, 48, addendum=1.25, dedendum=1)).tolist(), close=True)
    drawing.saveas("teeth.dxf")
    assert "side_assumed" in [note.code for note in gearcad.identify_file("teeth.dxf").notes]
    assert run("identify", "teeth.dxf", "--kind", "ring", "-b", 5, "-o", "ring.json").exit_code == 0
    assert gearcad.load("ring.json").spec() == {"kind": "internal", "module": 2, "teeth": 48, "face_width": 5}


def test_a_step_file_in_inches_is_read_and_made_again(run):
    import cadquery as cq

    points = drawn.xy(drawn.outline(25.4 / 16, 18)).tolist()
    body = cq.Workplane("XZ").polyline(points).close().extrude(6.35).faces(">Y").workplane().hole(6.35)
    cq.exporters.export(body, "mm.step")
    text = Path("mm.step").read_text()
    unit = "( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) );"
    inch = "( CONVERSION_BASED_UNIT('INCH',#900001) LENGTH_UNIT() NAMED_UNIT(#900003) );"
    inch += f"\n#900001 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#900002);\n#900002 = {unit}"
    assert text.count(unit) == 1
    Path("wrong.step").write_text(text.replace(unit, f"{inch}\n#900003 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);"))
    expected = {"kind": "spur", "diametral_pitch": 16, "teeth": 18, "face_width": 6.35, "bore": 6.35}
    assert run("identify", "mm.step", "-o", "clean.step").exit_code == 0
    assert gearcad.load("clean.step").spec() == expected
    assert cq.importers.importStep("clean.step").val().Volume() == pytest.approx(
        body.val().Volume(), rel=0.02
    )  # it has fillets
    assert gearcad.identify_file("wrong.step", units="in").gears[0].measured["bore"] == pytest.approx(6.35 * 25.4)
    assert specs("wrong.step", units="mm") == [expected]
    Path("cut.step").write_text(text[: len(text) // 3] + text[len(text) // 2 :])
    with pytest.raises(gearcad.GearError, match="is damaged"):
        gearcad.identify_file("cut.step")


@pytest.mark.parametrize(("scale", "units", "code"), [(1 / 25.4, "in", "maybe_inches"), (0.001, "m", "wrong_units")])
def test_a_file_without_a_unit_is_in_mm_with_a_hint(scale, units, code):
    found = gearcad.identify_file(disguised(GEAR, "thing.stl", scale=scale))
    assert found.gears[0].measured["tip_diameter"] == pytest.approx(52 * scale, rel=0.0001)
    assert (codes(found), f"set units to {units}." in found.warnings[0].message) == ({code}, True)
    assert specs("thing.stl", units=units) == [SPEC]


def test_a_record_is_held_against_the_shape():
    gear = gearcad.HelicalGear(module=2, teeth=18, helix_angle=20, profile_shift=0.2, backlash=0.1, bore=8)
    assert "helical teeth" in gearcad.identify_file(gear.export("gear.dxf")[0]).warnings[0].message
    for name in ("gear.stl", "gear.3mf"):
        gear.export(name)
        found = gearcad.identify_file(name)
        assert (found.warnings, found.notes[0].code) == ((), "record_agrees")
    others = {"teeth": 19, "backlash": 0.3, "hand": "left", "face_width": 22}
    for (name, value), words in zip(
        others.items(), ("teeth 19", "tooth thickness", "hand left", "width 22"), strict=True
    ):
        gear.replace(**{name: value}).export("gear.stl.json")
        (warning,) = gearcad.identify_file("gear.stl").warnings
        assert (warning.code, words in warning.message) == ("record_disagrees", True)
    record = gear.record()
    Path("gear.stl.json").write_text(json.dumps(record | {"spec": record["spec"] | {"module": 2.5}}))
    assert codes(gearcad.identify_file("gear.stl")) == {"record_disagrees"}


DAMAGED = {
    "empty.stl": lambda: b"",
    "short.stl": lambda: GEAR.export(file_type="stl")[:-20],
    "short text.stl": lambda: GEAR.export(file_type="stl_ascii").encode()[:9000],
    "page.stl": lambda: b"<!DOCTYPE html><html>" + b"Not found. " * 40,
    "nan.stl": lambda: GEAR.export(file_type="stl")[:96] + b"\xff" * 4 + GEAR.export(file_type="stl")[100:],
    "short.3mf": lambda: three_mf()[:-200],
    "unit.3mf": lambda: three_mf("furlong"),
    "loop.3mf": lambda: three_mf(part="/3D/3dmodel.model"),
    "lost.3mf": lambda: three_mf(part="/nowhere.model"),
    "short.dxf": lambda: Path(sheet(4)).read_bytes()[:20000],
    "short.step": lambda: b"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((",
}


@pytest.mark.parametrize("name", DAMAGED)
def test_a_damaged_file_gets_a_clear_error(name, run):
    Path(name).write_bytes(DAMAGED[name]())
    result = run("identify", name, "--json")
    assert (result.exit_code, result.stdout, f"{name} is damaged: " in result.stderr) == (2, "", True)


def test_a_file_over_the_limits_is_refused_before_it_is_measured(monkeypatch):
    with open("vast.stl", "wb") as file:
        file.truncate(limits.MAX_MESH_BYTES + 1)
    with pytest.raises(gearcad.GearError, match="limit of 100 MB"):
        gearcad.identify_file("vast.stl")
    Path("many.3mf").write_bytes(three_mf())
    monkeypatch.setattr(limits, "MAX_READ_TRIANGLES", len(GEAR.faces) + 1)
    with pytest.raises(gearcad.GearError, match=r"over the limit of [\d,]+ triangles"):
        gearcad.identify_file("many.3mf")


def test_meshes_and_drawings_never_load_the_kernel():
    Path("thing.3mf").write_bytes(three_mf())
    files = [disguised(GEAR, "thing.stl"), "thing.3mf", sheet(4)]
    script = (
        f"import sys, gearcad; [*map(gearcad.identify_file, {files})]; print({{'OCP', 'cadquery'}} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"


def test_the_command_lists_writes_and_draws_each_gear(run):
    Path("two.3mf").write_bytes(three_mf())
    result = run("identify", "two.3mf", "-o", "clean.json", "-o", "fit.png")
    assert all(words in result.stdout for words in ("Gear 2: spur", "Tip diameter", "52 mm", "The flanks lie within"))
    assert [gearcad.load(f"clean-{number}.json").spec() for number in (1, 2)] == [SPEC, SPEC]
    pixels = np.asarray(Image.open("fit.png").convert("RGB")).astype(int)
    for color in ((0x2E, 0x6D, 0xA4), (0xE6, 0x7E, 0x22)):
        assert (np.abs(pixels - color).sum(axis=2) < 40).sum() > 1000
    (gear,) = json.loads(run("identify", "two.3mf", "--part", 2, "--json", "-o", "one.json").stdout)["gears"]
    assert gear["candidates"][0]["spec"] == gearcad.load("one.json").spec() == SPEC
    assert gear["measured"]["center"][0] == pytest.approx(90)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("identify two.3mf -o two.3mf", "would be overwritten"),
        ("identify two.3mf --part 3", "2: spur, 24 teeth, module 2"),
        ("identify two.3mf --units feet", "--units cannot be"),
        ("identify two.3mf --kind spur", "--kind has no effect"),
        ("identify two.3mf --bore 5", "--bore has no effect"),
        ("identify two.obj", "not a STEP, STL, 3MF or DXF"),
        ("mate two.3mf -z 40", "holds several gears"),
    ],
)
def test_the_commands_refuse_what_they_cannot_do(run, arguments, words):
    Path("two.3mf").write_bytes(data := three_mf())
    result = run(*arguments.split())
    assert (result.exit_code, words in result.stderr, Path("two.3mf").read_bytes() == data) == (2, True, True)


def test_the_mate_of_a_foreign_gear_runs_with_the_shape_in_its_file(run):
    points = drawn.outline(1.37, 22, angle=25, shift=0.25, thinning=0.04, steps=30)
    disguised(drawn.mesh(drawn.solid(points, 6)), "thing.stl", scale=1 / 25.4)
    result = run("mate", "thing.stl", "-z", 40, "--backlash", 0.1, "--file-units", "in", "-o", "mate.json")
    assert "was measured: spur, 22 teeth" in result.stderr
    pair = gearcad.load("mate.json")
    mate, distance = pair.parts[1].outline(0.0005) @ [1, 1j], pair.dimensions.center_distance
    for turn in np.linspace(0, 2 * np.pi / 22, 9):
        own, other = points * np.exp(1j * turn), distance - mate * np.exp(1j * (np.pi - 22 * turn) / 40)
        gap = shapely.Polygon(drawn.xy(own)).distance(shapely.Polygon(drawn.xy(other)))
        # Half the backlash on each side, normal to the flank.
        assert gap == pytest.approx(0.05 * np.cos(np.radians(pair.dimensions.working_pressure_angle)), abs=0.004)
