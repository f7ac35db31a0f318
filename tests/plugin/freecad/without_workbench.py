"""The saved document in a FreeCAD that does not have bezkit."""

import sys

import FreeCAD

from scene import ACTIONS, SAVED, place


def test_the_shapes_show():
    # Also hides a bezkit that is installed on this machine.
    sys.modules["bezkit"] = None
    document = FreeCAD.openDocument(str(SAVED))
    objects = [document.getObject(kind) for kind in ACTIONS]
    before = [place(obj) for obj in objects]
    document.Cylinder.touch()
    document.recompute()
    for obj, points in zip(objects, before):
        assert obj.Proxy is None and points and place(obj) == points
        assert obj.ViewObject.isVisible() and obj.ViewObject.getBoundingBox().isValid()
