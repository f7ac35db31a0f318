"""The handles of a drawn curve in the 3D view, and dragging them."""

import math
from typing import Any, Callable, NamedTuple

import FreeCAD
import FreeCADGui
import numpy
from PySide import QtCore

from bezkit._core import Curve

from .._free_curve import curve_of
from .overlay import CurveOverlay
from .viewport import Mouse, Pixel, Vector, Viewport

_REACH = 10
"""In pixels."""
_SHAKE = 2
"""A click may move by this many pixels, and be no drag."""


class Listener(NamedTuple):
    choose: Callable[[int], None]
    clicked: Callable[[], None]
    """After a click on a handle that was no drag."""
    move: Callable[[object, list[Vector]], None]
    """Gets what stands for this drag, and all control points in the object's coordinates."""
    finish: Callable[[bool], None]
    """Gets whether the drag is to be taken back."""
    plane: Callable[[], str]


class _Drag(NamedTuple):
    handle: int
    pixel: Pixel
    points: list[Vector]
    normal: Vector


def _normal_of(points: list[Vector]) -> Vector | None:
    """If they lie in one plane, and not on one line."""
    if len(points) < 3:
        return None
    _, spreads, axes = numpy.linalg.svd([tuple(point - points[0]) for point in points])
    return FreeCAD.Vector(*axes[2]) if spreads[2] <= 1e-9 * spreads[0] < spreads[1] else None


class Handles:
    def __init__(self, viewport: Viewport, listener: Listener) -> None:
        self.viewport, self._listener = viewport, listener
        self.overlay, self._mouse = CurveOverlay(viewport.scene), Mouse(viewport, self)
        self._points: list[Vector] = []
        self._locked: list[int] = []
        self._frame = FreeCAD.Placement()
        self._drag: _Drag | None = None
        self._has_moved = False

    def show(self, curve: Curve, frame: Any, locked: list[int], with_comb: bool) -> None:
        self._points = [FreeCAD.Vector(*point) for point in curve.points]
        self._frame, self._locked = frame, locked
        placed = self.placed_points()
        self.overlay.show(placed, curve_of(placed, curve.weights.tolist()), with_comb)
        self.overlay.attached.show_points([placed[i] for i in locked])

    def mark(self, index: int) -> None:
        self.overlay.chosen.show_points(self.placed_points()[index:][:1] if index >= 0 else [])

    def placed_points(self) -> list[Vector]:
        return list(map(self._frame.multVec, self._points))

    def remove(self) -> None:
        self._mouse.remove()
        self.overlay.remove()

    def _handle_at(self, pixel: Pixel) -> int | None:
        """Of handles in one place, it takes one that can move."""
        distances = [math.dist(pixel, self.viewport.pixel(own)) for own in self.placed_points()]
        near = [(i in self._locked, own, i) for i, own in enumerate(distances) if own <= _REACH]
        return min(near)[2] if near else None

    def pressed(self, pixel: Pixel) -> bool:
        if (handle := self._handle_at(pixel)) is None:
            return False
        # FreeCAD complains if a shape changes under its highlight.
        FreeCADGui.Selection.clearPreselection()
        self._listener.choose(handle)
        self._has_moved = False
        self.viewport.frame.setFocus()
        if handle not in self._locked:
            normal = self.viewport.normal(self._listener.plane(), self._frame.Rotation,
                                          _normal_of(self._points))
            self._drag = _Drag(handle, pixel, self._points, normal)
        return True

    def moved(self, pixel: Pixel) -> bool:
        if (drag := self._drag) is None:
            return False
        base = self._frame.multVec(drag.points[drag.handle])
        start, now = (self.viewport.point(own, base, drag.normal) for own in (drag.pixel, pixel))
        if (start is not None and now is not None
                and (self._has_moved or math.dist(pixel, drag.pixel) > _SHAKE)):
            self._has_moved = True
            points = list(drag.points)
            points[drag.handle] = (points[drag.handle]
                                   + self._frame.Rotation.inverted().multVec(now - start))
            self._listener.move(drag, points)
        return True

    def released(self) -> None:
        self._end_drag(take_back=False)
        if not self._has_moved:
            self._listener.clicked()

    def double_clicked(self, pixel: Pixel) -> bool:
        return self.pressed(pixel)

    def key_pressed(self, key: int) -> bool:
        if key != QtCore.Qt.Key_Escape or self._drag is None:
            return False
        self._end_drag(take_back=True)
        return True

    def _end_drag(self, take_back: bool) -> None:
        if self._drag is not None and self._has_moved:
            self._listener.finish(take_back)
        self._drag = None
