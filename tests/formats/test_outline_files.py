"""DXF, SVG and CSV hold the same closed contours at true size, moved by the kerf."""

import re
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import ezdxf.path
import numpy as np
import pytest
import shapely
from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path import parse_path
from shapely.affinity import affine_transform

import gearcad
from gearcad.models.product import geometry_of
from tests.formats.families import FLAT, HOSTILE_NAME, SPECS, model, small

SVG = "{http://www.w3.org/2000/svg}"


def dxf_contours(path):
    entities = ezdxf.readfile(path).modelspace().query('*[layer!="REFERENCE"]')
    assert all(entity.dxftype() == "CIRCLE" or entity.closed for entity in entities)
    return [
        [(point.x, point.y) for point in ezdxf.path.make_path(each, segments=8).flattening(1e-4)] for each in entities
    ]


def svg_contours(path):
    found = []
    for layer in ("outline", "holes"):
        for element in ElementTree.parse(path).find(f"{SVG}g[@id='{layer}']"):
            pen, points, t = RecordingPen(), [], np.linspace(0, 1, 60)[1:, None]
            parse_path(element.get("d"), pen)
            assert pen.value[-1][0] == "closePath"
            for step, given in pen.value:
                if step == "curveTo":
                    a, b, c, d = np.array([points[-1], *given])
                    given = a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t**2 * (1 - t) + d * t**3
                points.extend(given)
            found.append(np.round(points, 6) * [1, -1])
    return found


def csv_contours(path):
    table = np.genfromtxt(path, delimiter=",", names=True)
    return [np.c_[table["x"], table["y"]][table["contour"] == index] for index in np.unique(table["contour"])]


READERS = {"dxf": dxf_contours, "svg": svg_contours, "csv": csv_contours}


def region(path):
    outer, *holes = READERS[path.suffix[1:]](path)
    polygon = shapely.Polygon(outer, holes)
    assert polygon.is_valid
    return polygon


def within(a, b, distance):
    return a.buffer(distance).contains(b) and b.buffer(distance).contains(a) and len(a.interiors) == len(b.interiors)


def mid_face_of_mesh(gear):
    mesh, figures = gear.mesh(tolerance=0.002), gear.dimensions
    height = (figures.get("face_width") or figures.length) / 2 + 1e-4
    segments = mesh.vertices[mesh.faces][:, [[0, 1], [1, 2], [2, 0]]]
    below = segments[..., 2] < height
    start, end = segments[below[..., 0] != below[..., 1]].swapaxes(0, 1)
    points = start + (end - start) * ((height - start[:, 2]) / (end[:, 2] - start[:, 2]))[:, None]
    return shapely.build_area(shapely.multilinestrings(points[:, :2].round(6).reshape(-1, 2, 2)))


@pytest.mark.parametrize("kind", FLAT)
def test_every_plane_format_is_the_part_cut_at_mid_face(exported, kind):
    expected = mid_face_of_mesh(model(kind))
    for suffix in READERS:
        assert within(region(exported(kind, suffix)[0]), expected, 0.015), suffix


@pytest.mark.parametrize(
    "kind", [kind for kind in SPECS if not kind.startswith(("bevel", "face", "hypoid", "compound"))]
)
def test_ezdxfs_audit_is_clean(exported, kind):
    for path in exported(kind, "dxf"):
        drawing = ezdxf.readfile(path)
        audit = drawing.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        assert drawing.units == ezdxf.units.MM


@pytest.mark.parametrize("kind", FLAT)
def test_a_cut_of_the_kerfs_width_along_the_paths_leaves_the_part(exported, tmp_path, kind):
    expected = region(model(kind).export(tmp_path / "fine.csv", tolerance=0.0005)[0]).buffer(0.15, quad_segs=32)
    for suffix in READERS:
        assert within(region(model(kind).export(tmp_path / f"a.{suffix}", kerf=0.3)[0]), expected, 0.011), suffix


def test_round_holes_stay_circles_and_reference_circles_ignore_the_kerf(tmp_path):
    space = ezdxf.readfile(small().export(tmp_path / "a.dxf", kerf=0.2, reference=True)[0]).modelspace()

    def diameters(layer):
        return [2 * circle.dxf.radius for circle in space.query(f'CIRCLE[layer=="{layer}"]')]

    assert diameters("HOLES") == pytest.approx([7.8])
    assert diameters("REFERENCE") == pytest.approx([36, 36 * np.cos(np.radians(20)), 40, 31])


def test_a_rack_has_reference_lines(tmp_path):
    (path,) = gearcad.Rack(module=2, teeth=3, pitch_height=10).export(tmp_path / "a.dxf", reference=True)
    lines = ezdxf.readfile(path).modelspace().query('LINE[layer=="REFERENCE"]')
    assert [line.dxf.end.y for line in lines] == [10, 12, 7.5]


@pytest.mark.parametrize(
    ("changes", "kerf"),
    [
        ({"bore": 0.5}, 0.6),
        ({"bore": 0.5, "bore_shape": "hex"}, 0.6),
        ({"keyway_width": 0.5, "keyway_depth": 2}, 0.6),
        ({"bore": 0}, 100),
    ],
    ids=["hole", "hexagon", "keyway", "teeth"],
)
def test_a_kerf_that_loses_a_feature_is_refused_with_one_that_works(tmp_path, changes, kerf):
    gear = small(**changes)
    with pytest.raises(gearcad.GearError, match=r"kerf .* too wide") as refusal:
        gear.export(tmp_path / "a.svg", kerf=kerf)
    offered = float(re.search(r"at most ([\d.]+)", str(refusal.value))[1])
    assert 0.45 < offered < min(kerf, np.pi * 2 / 2)
    assert gear.export(tmp_path / "a.svg", kerf=offered)


def test_an_svg_unit_is_a_millimetre_and_everything_is_on_the_page(tmp_path):
    (path,) = small(name=HOSTILE_NAME).export(tmp_path / "a.svg", reference=True)
    root = ElementTree.parse(path).getroot()
    assert (root.get("width"), root.get("height"), root.get("viewBox")) == ("42mm", "42mm", "-21 -21 42 42")
    assert len(root.find(f"{SVG}g[@id='reference']")) == 4
    assert root.findtext(f"{SVG}title") == HOSTILE_NAME


def test_a_dxf_saved_again_keeps_its_record(tmp_path):
    gear = small(name=HOSTILE_NAME)
    ezdxf.readfile(gear.export(tmp_path / "a.dxf")[0]).saveas(tmp_path / "b.dxf")
    assert gearcad.load(tmp_path / "b.dxf") == gear


def test_the_outline_array_and_wire_are_the_files_outer_contour(exported):
    gear, outer = model("helical"), shapely.Polygon(region(exported("helical", "dxf")[0]).exterior)
    assert within(shapely.Polygon(gear.outline()), outer, 0.011)
    assert shapely.LinearRing(gear.outline()).is_ccw
    assert gear.wire().IsClosed()
    assert gear.wire().Length() == pytest.approx(outer.length, rel=0.003)


def test_a_file_to_cut_holds_nothing_else_unless_asked(run):
    import cadquery as cq

    words = "spur", "-m", 2, "-z", 18, "-o", "a.dxf", "-o", "a.svg"
    for more, circles in (((), 0), (("--reference",), 4)):
        assert run(*words, *more).exit_code == 0
        assert len(ezdxf.readfile("a.dxf").modelspace()) == 1 + circles
        assert Path("a.svg").read_text().count("<circle") == circles
    run(*words)
    assert [face.Area() > 0 for face in cq.importers.importDXF("a.dxf").faces().vals()] == [True]
    assert run("spur", "-m", 2, "-z", 18, "--reference", "-o", "a.stl").exit_code == 2
    assert run("build", "--reference", "a.dxf", "-o", "b.svg").exit_code == 0


def overlap_once_cut(gears, kerf):
    """The thickest overlap, over a tooth cycle, of the first two parts as a round tool leaves them."""

    def left(gear):
        teeth = shapely.Polygon(gear.outline(0.001))
        part = shapely.Point(0, 0).buffer(200) - teeth if gear.kind == "internal" else teeth
        return part.buffer(kerf / 2, quad_segs=32).buffer(-kerf / 2, quad_segs=32)

    parts, thickest = [(each, left(each.gear)) for each in gears.layout[:2]], 0.0
    for turns in np.linspace(0, 1 / gears.parts[0].teeth, 12):
        matrices = (each.placement @ geometry_of(each.gear).moved(each.speed * turns) for each, _ in parts)
        first, second = (
            affine_transform(part, [*m[:2, :2].ravel(), *m[:2, 3]])
            for (_, part), m in zip(parts, matrices, strict=True)
        )
        pieces = shapely.get_parts(first & second)
        thickest = max([thickest, *(2 * piece.area / piece.length for piece in pieces if piece.area)])
    return thickest


@pytest.mark.parametrize(
    "gears",
    [
        gearcad.GearPair(module=2, teeth=(18, 36), backlash=0.2),
        gearcad.GearPair(module=2, teeth=(9, 60)),
        gearcad.GearPair(module=2, teeth=(30, 30), addendum=(1.1, 0.7), root_radius=0.1),
        gearcad.InternalPair(module=2, teeth=(20, 60)),
        gearcad.RackAndPinion(module=2, teeth=(20, 12)),
    ],
    ids=range(5),
)
def test_the_widest_kerf_that_is_accepted_leaves_gears_that_run(tmp_path, gears):
    with pytest.raises(gearcad.GearError, match="tips of a mate") as refusal:
        gears.export(tmp_path / "a.dxf", kerf=3)
    widest = float(re.search(r"at most ([\d.]+)", str(refusal.value))[1])
    assert gears.export(tmp_path / "a.dxf", kerf=widest)
    assert overlap_once_cut(gears, widest) < 0.01 < overlap_once_cut(gears, 3)
