"""Builds on the body of a live gear, edits the gear, and sees where each feature then is."""

import os

import FreeCAD
import gearcad_freecad
import Part
from looking import reopened

V = FreeCAD.Vector


def face_at(shape, point):
    vertex = Part.Vertex(V(*point))
    near = (i for i, face in enumerate(shape.Faces, 1) if face.BoundBox.isInside(vertex.Point) or len(face.Edges) < 9)
    return next(f"Face{i}" for i in near if shape.Faces[i - 1].distToShape(vertex)[0] < 1e-4)


def circle_at(shape, radius, height):
    arcs = ((i, edge) for i, edge in enumerate(shape.Edges, 1) if abs(edge.Vertexes[0].Z - height) < 1e-6)
    level = ((i, edge) for i, edge in arcs if edge.BoundBox.ZLength < 1e-3 and isinstance(edge.Curve, Part.Circle))
    return next(f"Edge{i}" for i, edge in level if abs(edge.Curve.Radius - radius) < 1e-6)


def attached(made, holder, element, mode):
    setattr(made, "AttachmentSupport" if "AttachmentSupport" in made.PropertiesList else "Support", [(holder, element)])
    made.MapMode = mode
    return made


def build(gear, planes, circles):
    """A sketch on each plane, and on each circle a centred sketch and both workbenches' chamfers."""
    document, features = gear.Document, {}
    for name, point in planes.items():
        sketch = document.addObject("Sketcher::SketchObject", "Sketch")
        features[name] = attached(sketch, gear, face_at(gear.Shape, point), "FlatFace").Name
    for name, circle in circles.items():
        edge = circle_at(gear.Shape, *circle)
        features[name] = attached(document.addObject("Sketcher::SketchObject", "Sketch"), gear, edge, "Concentric").Name
        chamfer = document.addObject("Part::Chamfer", "Chamfer")
        chamfer.Base, chamfer.Edges = gear, [(int(edge[4:]), 0.3, 0.3)]
        body = document.addObject("PartDesign::Body", "Body")
        body.BaseFeature = gear
        document.recompute()
        dressed = body.newObject("PartDesign::Chamfer", "Dressed")
        dressed.Base, dressed.Size = (body.Group[0], [edge]), 0.3
        features[f"{name} chamfer"], features[f"{name} dressed"] = chamfer.Name, dressed.Name
    document.recompute()
    return features


def where(feature, gear):
    if not feature.isValid():
        return feature.getStatusString()
    if "Sketch" in feature.Name:
        normal = feature.Placement.Rotation.multVec(V(0, 0, 1))
        return {"normal": list(normal), "distance": normal.dot(feature.Placement.Base), "z": feature.Placement.Base.z}
    cones = [face for face in feature.Shape.Faces if isinstance(face.Surface, Part.Cone) and len(face.Edges) < 6]
    box = max((face for face in cones if abs(face.BoundBox.ZLength - 0.3) < 0.01), key=lambda face: face.Area).BoundBox
    return {"z": box.ZMax, "diameter": box.YLength, "valid": feature.Shape.isValid()}


def followed(edited, gear, features, edits):
    seen = []
    for edit in edits:
        for name, value in edit.items():
            setattr(edited, name, value)
        edited.Document.recompute()
        seen.append({name: where(edited.Document.getObject(each), gear) for name, each in features.items()})
    return seen


def case(spec, planes, circles, edits, part=None):
    made = gearcad_freecad.create(spec, FreeCAD.newDocument())
    name = (made.Document.getObjectsByLabel(part)[0] if part else made).Name
    features = build(made.Document.getObject(name), planes, circles)
    made = reopened(made, os.path.abspath("built.FCStd"))
    seen = followed(made, made.Document.getObject(name), features, edits)
    FreeCAD.closeDocument(made.Document.Name)
    return seen


def outline(spec, teeth):
    """What each workbench's chamfer on all the edges of the top face takes away, and that face's perimeter."""
    gear = gearcad_freecad.create(spec, FreeCAD.newDocument())
    document, top = gear.Document, gear.Shape.Faces[0].Edges
    numbers = [number for number, edge in enumerate(gear.Shape.Edges, 1) if any(map(edge.isSame, top))]
    chamfer, body = document.addObject("Part::Chamfer", "Chamfer"), document.addObject("PartDesign::Body", "Body")
    chamfer.Base, chamfer.Edges, body.BaseFeature = gear, [(number, 0.1, 0.1) for number in numbers], gear
    document.recompute()
    dressed = body.newObject("PartDesign::Chamfer", "Dressed")
    dressed.Base, dressed.Size = (body.Group[0], [f"Edge{number}" for number in numbers]), 0.1
    document.recompute()
    gear.teeth = teeth
    document.recompute()
    taken = [each.isValid() and gear.Shape.Volume - each.Shape.Volume for each in (chamfer, dressed)]
    return {"taken": taken, "perimeter": gear.Shape.Faces[0].Length}


def released(path):
    document = FreeCAD.openDocument(path)
    (wheel,) = document.getObjectsByLabel("wheel")
    features = build(document.Spur, {"top": (0, 0, 10)}, {})
    seen = {"gear": followed(document.Spur, document.Spur, features, [{"teeth": 9, "face_width": 7}])}
    chamfer = document.addObject("Part::Chamfer", "Chamfer")
    chamfer.Base, chamfer.Edges = wheel, [(int(circle_at(wheel.Shape, 1.5, 10)[4:]), 0.3, 0.3)]
    document.recompute()
    edits = [{"teeth_wheel": 11}, {"teeth_wheel": 12}]
    seen["wheel"] = followed(document.Pair, wheel, {"bore chamfer": chamfer.Name}, edits)
    FreeCAD.closeDocument(document.Name)
    return seen


def clicked(shape, point, radius):
    """What the Assembly workbench keeps of a click on a face, near the centre of its arc of that radius."""
    face = face_at(shape, point)
    radii = [getattr(edge.Curve, "Radius", 0) for edge in shape.getElement(face).Edges]
    return [face, f"Edge{[round(each, 6) for each in radii].index(radius) + 1}"]


def joint(spec, edits, point=None):
    """A shaft's end is joined to the mouth of the bore: by a face through that point, or else by the upper edge."""
    if FreeCAD.Version()[0] == "0":  # it has no Assembly workbench
        return None
    import JointObject

    gear = gearcad_freecad.create(spec, FreeCAD.newDocument())
    document = gear.Document
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    link, shaft = assembly.newObject("App::Link", "Link"), assembly.newObject("Part::Cylinder", "Shaft")
    link.LinkedObject, shaft.Placement.Base = gear, V(50, 60, 70)
    document.recompute()
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), link)
    fixed = joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(fixed, 0)
    own = clicked(gear.Shape, point, 4) if point else [circle_at(gear.Shape, 4, 14)] * 2
    for name, holder, names in (("Reference1", link, own), ("Reference2", shaft, ["Edge3"] * 2)):
        is_direct = FreeCAD.Version()[:2] != ["1", "0"]
        setattr(fixed, name, (holder, names) if is_direct else (assembly, [f"{holder.Name}.{each}" for each in names]))
    seen = []
    for edit in ({}, *edits):
        for name, value in edit.items():
            setattr(gear, name, value)
        document.recompute()
        fixed.Proxy.updateJCSPlacements(fixed)
        assembly.solve()
        seen.append(list(shaft.Placement.multVec(fixed.Placement2.Base)))
    return seen


def main(job):
    seen = {name: case(**each) for name, each in job["cases"].items()}
    return seen | {
        "released": released(job["released"]),
        "outline": outline(**job["outline"]),
        "joints": {name: joint(**each) for name, each in job["joints"].items()},
    }
