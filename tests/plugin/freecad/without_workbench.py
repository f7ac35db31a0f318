"""The saved documents in a FreeCAD that does not have bezkit."""

import sys

import FreeCAD
import pytest

from scene import place, saved_actions, saved_file  # noqa: F401

# From 1.0 on, FreeCAD applies the placement anew, which rounds.
ROUNDING = 1e-13 if int(FreeCAD.Version()[0]) >= 1 else 0


def test_the_shapes_show(saved_file):
    # Also hides a bezkit that is installed on this machine.
    sys.modules["bezkit"] = None
    document = FreeCAD.openDocument(saved_file)
    objects = [document.getObject(kind) for kind in saved_actions(saved_file)]
    before = [place(obj) for obj in objects]
    document.Cylinder.touch()
    document.recompute()
    for obj, points in zip(objects, before):
        assert obj.Proxy is None and points and place(obj) == pytest.approx(points, abs=ROUNDING)
        assert obj.ViewObject.isVisible() and obj.ViewObject.getBoundingBox().isValid()
