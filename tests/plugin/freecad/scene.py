"""The model that the workbench's tests work on."""

import math
from pathlib import Path

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

SAVED = sorted(Path(__file__).parent.glob("*.FCStd"))
"""Each holds `fill`'s model and the objects of `saved_actions`, and must open in every FreeCAD and
every later release. FreeCAD 0.20 saved release-1.0.FCStd. `test_save_every_object` in window.py
makes a new one."""

TURNED = Placement(Vector(10, -20, 30), Rotation(Vector(1, 2, 3), 40))

FIRST_ACTIONS = {"Convert": ["Cylinder"], "Split": ["Cylinder.Edge2"], "Elevate": ["Sketch"],
                 "Reduce": ["Cylinder"], "Match": ["Arch", "Hook"], "Blend": ["Arch", "Hook"],
                 "Comb": ["Arch", "Hook"], "Polygon": ["Arch"], "Continuity": ["Sketch"]}
ACTIONS = FIRST_ACTIONS | {
    "Fit": ["Sketch"], "Interpolate": ["Arch.Vertex1", "Arch.Vertex2", "Hook.Vertex2"],
    "Join": ["Sketch.Edge3", "Sketch.Edge2"], "Extend": ["Hook"], "Offset": ["Sketch"],
    "Simplify": ["Sketch"], "Arcs": ["Arch"]}
"""What each button but the drawing one is pressed on."""


def saved_actions(file):
    return ACTIONS if Path(file).stem.startswith("every-object") else FIRST_ACTIONS


def bezier(*poles):
    curve = Part.BezierCurve()
    curve.setPoles([Vector(*pole) for pole in poles])
    return curve.toShape()


def fill(document):
    document.addObject("Part::Cylinder", "Cylinder").Placement = TURNED
    document.addObject("Part::Feature", "Arch").Shape = bezier((0, 0), (10, 20), (30, 20), (40, 0))
    document.addObject("Part::Feature", "Hook").Shape = bezier(
        (90, 10), (90, -10), (80, -20), (70, -20))
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = TURNED
    sketch.addGeometry([Part.LineSegment(Vector(5, -10), Vector(5, 0)),
                        Part.Arc(Vector(5, 0), Vector(3, 4), Vector(0, 5)),
                        Part.LineSegment(Vector(0, 5), Vector(0, 20))])
    document.recompute()


def references(document, names):
    parts = (name.partition(".") for name in names)
    return [(document.getObject(top), subname) for top, _, subname in parts]


def place(obj):
    """Where an object's shape is, as plain numbers."""
    return [x for vertex in obj.Shape.Vertexes for x in vertex.Point]


def add(document, kind, *names, **properties):
    from bezkit.freecad import actions, objects
    return actions.add(getattr(objects, kind), references(document, names or ACTIONS[kind]),
                       **properties)


def feature(document, name, shape):
    obj = document.addObject("Part::Feature", name)
    obj.Shape = shape
    document.recompute()
    return obj


def body_with_two_lines(document):
    """The sketch "Lines" has two edges that a quarter turn would connect."""
    body = document.addObject("PartDesign::Body", "Body")
    sketch = body.newObject("Sketcher::SketchObject", "Lines")
    sketch.addGeometry([Part.LineSegment(Vector(-10, 0), Vector(0, 0)),
                        Part.LineSegment(Vector(20, 20), Vector(20, 30))])
    document.recompute()
    return body


def pipe_along(body, path):
    """A tube of radius 1 that starts at the body's origin, in the direction of x."""
    binder = body.newObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(path, "")]
    profile = body.newObject("Sketcher::SketchObject", "Profile")
    profile.Placement = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))
    profile.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 1))
    body.Document.recompute()
    pipe = body.newObject("PartDesign::AdditivePipe", "Pipe")
    pipe.Profile, pipe.Spine = profile, (binder, ["Edge1"])
    body.Document.recompute()
    return pipe


def assert_is_a_tube(pipe, path):
    """By Pappus's theorem."""
    assert all(obj.isValid() for obj in pipe.Document.Objects)
    assert pipe.Shape.isValid()
    assert pipe.Shape.Volume == pytest.approx(math.pi * path.Shape.Length, rel=1e-3)


def close_all():
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


@pytest.fixture(params=SAVED, ids=lambda file: file.stem)
def saved_file(request):
    yield str(request.param)
    close_all()


@pytest.fixture
def document():
    document = FreeCAD.newDocument()
    fill(document)
    document.UndoMode = 1
    document.clearUndos()
    yield document
    close_all()
