"""The model that the workbench's tests work on."""

from pathlib import Path

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

SAVED = sorted(Path(__file__).parent.glob("*.FCStd"))
"""Each holds `fill`'s model and an object of each of ACTIONS, and must open in every FreeCAD and
every later release. FreeCAD 0.20 saved release-1.0.FCStd."""

TURNED = Placement(Vector(10, -20, 30), Rotation(Vector(1, 2, 3), 40))

ACTIONS = {"Convert": ["Cylinder"], "Split": ["Cylinder.Edge2"], "Elevate": ["Sketch"],
           "Reduce": ["Cylinder"], "Match": ["Arch", "Hook"], "Blend": ["Arch", "Hook"],
           "Comb": ["Arch", "Hook"], "Polygon": ["Arch"], "Continuity": ["Sketch"]}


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
