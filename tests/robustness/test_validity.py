"""The check of a large solid agrees with the kernel's own, and no solid is handed out without it."""

from dataclasses import replace

import pytest

import gearcad
from gearcad.models.product import geometry_of
from gearcad.solids import brep, occ
from gearcad.solids.validity import is_valid

LARGE = gearcad.SpurGear(module=1, teeth=260, bore=20)


def bored(gear, radius):
    """Its shape, with a bore that no input could give."""
    shape = geometry_of(gear).shape()
    return replace(shape, loop=(shape.loop[0], *((radius, z) for _, z in shape.loop[1:])))


@pytest.mark.parametrize(("radius", "valid"), [(128.7, True), (130, False)], ids=["under", "through"])
def test_a_bore_near_the_teeth_is_judged_as_the_kernel_judges_it(radius, valid):
    solid = brep.build_solid(bored(LARGE, radius))
    assert (is_valid(solid), solid.isValid()) == (valid, valid)


@pytest.mark.parametrize(
    "gear",
    [
        gearcad.InternalGear(module=1, teeth=260, outer_diameter=262.7),
        gearcad.BevelGear(module=1, teeth=260, mate_teeth=100, bore=20),
        gearcad.Rack(module=1, teeth=260, holes=3),
    ],
    ids=lambda gear: gear.kind,
)
def test_large_solids_of_other_shapes_pass_both_checks(gear):
    solid = gear.solid()
    assert len(solid.Faces()) > 1500
    assert solid.isValid()


def test_a_solid_that_lacks_a_face_is_not_valid():
    solid = LARGE.solid()
    assert not is_valid(type(solid)(occ.solid([face.wrapped for face in solid.Faces()[1:]])))


def test_no_invalid_solid_is_handed_out(monkeypatch):
    gear = LARGE.replace(teeth=20, bore=5)
    broken = brep.build_solid(bored(gear, 10))
    monkeypatch.setattr(brep, "build_solid", lambda shape: broken)
    for make in (gear.solid, gear.wire, gearcad.GearPair(module=1, teeth=(20, 20)).assembly):
        with pytest.raises(gearcad.GearError, match="invalid"):
            make()
