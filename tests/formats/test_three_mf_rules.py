"""What the 3MF Core Specification asks of a producer, by its section numbers."""

import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest

import gearcad
from tests.formats.families import GEARS, SPECS, model, small
from tests.formats.test_mesh_files import read_3mf


def markup(path):
    with zipfile.ZipFile(path) as archive:
        return ElementTree.fromstring(archive.read("3D/3dmodel.model"))


def vertices_of(element):
    return np.array([[vertex.get(axis) for axis in "xyz"] for vertex in element.iterfind(".//{*}vertex")], float)


@pytest.mark.parametrize("kind", SPECS)
def test_every_part_lies_in_the_positive_octant(exported, kind):
    """Section 3.3."""
    root, corners = markup(exported(kind, "3mf")[0]), []
    for item in root.iterfind(".//{*}item"):
        matrix = np.array(item.get("transform").split(), float).reshape(4, 3)
        vertices = vertices_of(root.find(f".//{{*}}object[@id='{item.get('objectid')}']"))
        corners.append((vertices @ matrix[:3] + matrix[3]).min(axis=0))
    assert np.min(corners, axis=0).tolist() == [pytest.approx(5), pytest.approx(5), 0]


@pytest.mark.parametrize("kind", GEARS)
def test_a_mesh_stays_in_its_gears_own_frame(exported, kind):
    assert np.allclose(vertices_of(markup(exported(kind, "3mf")[0])), model(kind).mesh().vertices, atol=1e-5)


def test_the_record_is_to_be_preserved_and_the_language_is_undetermined(exported):
    """Sections 3.4.1 and 2.3.5."""
    root = markup(exported("spur", "3mf")[0])
    assert root.find("{*}metadata[@name='gearcad:record']").get("preserve") == "1"
    assert root.get("{http://www.w3.org/XML/1998/namespace}lang") == "und"


def test_the_record_is_read_after_lib3mf_has_saved_the_file(tmp_path):
    held = read_3mf(small().export(tmp_path / "gear.3mf")[0])
    held.QueryWriter("3mf").WriteToFile(str(tmp_path / "saved.3mf"))
    assert gearcad.load(tmp_path / "saved.3mf") == small()
