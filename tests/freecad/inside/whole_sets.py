"""Exports, links and duplicates a live set."""

import os

import FreeCAD
import gearcad_freecad
import Import
import Mesh
import Part
from looking import edit


def solids(shape):
    return sorted([solid.Volume, *solid.CenterOfMass] for solid in shape.Solids)


def handled(spec, change):
    made = gearcad_freecad.create(spec, FreeCAD.newDocument())
    document, step, stl = made.Document, os.path.abspath("set.step"), os.path.abspath("set.stl")
    edit(made, Placement=FreeCAD.Placement(FreeCAD.Vector(5, 0, 0), FreeCAD.Rotation()))
    Import.export([made], step)
    Mesh.export([made], stl)
    link = document.addObject("App::Link", "Link")
    link.LinkedObject = made
    copy = document.copyObject(made, True)
    document.recompute()
    seen = {"step": solids(Part.read(step)), "stl": Mesh.Mesh(stl).Volume, "link": solids(Part.getShape(link))}
    seen |= {"copy": edit(copy, **change), "original": edit(made)}
    edit(made, **change)
    return seen | {"edited link": solids(Part.getShape(link))}


def main(job):
    return {kind: handled(*each) for kind, each in job["sets"].items()}
