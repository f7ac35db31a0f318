"""Drawing a curve by clicking its control points. The document gets it when it is finished."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore

from bezkit._core import Error

from .. import _editing
from .._feature import plain
from .._free_curve import HIGHEST_DEGREE, curve_of
from ..objects import BezierCurve
from .fields import Choice
from .messages import text_label
from .overlay import CurveOverlay
from .panel import Panel, select
from .viewport import PLANES, Mouse, Pixel, Vector, Viewport


class DrawingPanel(Panel):
    def __init__(self, document: Any) -> None:
        super().__init__(BezierCurve.title, BezierCurve.__name__)
        self.document, self.viewport = document, Viewport(document)
        self.points: list[Vector] = []
        self.plane = Choice(lambda _: None, PLANES)
        self.count = text_label()
        self._observer = SimpleNamespace(slotDeletedDocument=self._close_with)
        self.rows.addRow(text_label(
            "Click the control points in the view. A click on a vertex takes that vertex.\n\n"
            "Enter or a double click finishes, and Backspace takes back a point."))
        self.rows.addRow("Plane", self.plane.widget)
        self.rows.addRow(self.count)
        self.overlay, self.mouse = CurveOverlay(self.viewport.scene), Mouse(self.viewport, self)
        FreeCAD.addDocumentObserver(self._observer)
        self._show(self.points)

    def show(self) -> None:
        super().show()
        self.viewport.frame.setFocus()

    def _close_with(self, document: Any) -> None:
        if document == self.document:
            self.close()

    def _place(self, pixel: Pixel) -> Vector | None:
        """The plane goes through the last point, or at first through the origin."""
        if (vertex := self.viewport.vertex_at(pixel)) is not None:
            return vertex
        normal = self.viewport.normal(self.plane.widget.currentText(), FreeCAD.Rotation())
        return self.viewport.point(pixel, (self.points or [FreeCAD.Vector()])[-1], normal)

    def _show(self, points: list[Vector]) -> None:
        curve = curve_of(points, []) if len(points) > 1 else None
        self.overlay.show(points, curve)
        self.overlay.show_line(curve)
        self.count.setText(f"Control points: {len(self.points)} of at most {HIGHEST_DEGREE + 1}")

    def _with_point_at(self, pixel: Pixel) -> list[Vector]:
        point = self._place(pixel)
        has_room = len(self.points) <= HIGHEST_DEGREE
        return [*self.points, point] if has_room and point is not None else self.points

    def pressed(self, pixel: Pixel) -> bool:
        self.points = self._with_point_at(pixel)
        self._show(self.points)
        self.viewport.frame.setFocus()
        return True

    def moved(self, pixel: Pixel) -> bool:
        self._show(self._with_point_at(pixel))
        return False

    def released(self) -> None:
        pass

    def double_clicked(self, pixel: Pixel) -> bool:
        QtCore.QTimer.singleShot(0, self.accept)
        return True

    def key_pressed(self, key: int) -> bool:
        if key in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            QtCore.QTimer.singleShot(0, self.accept)
        elif key == QtCore.Qt.Key_Escape:
            QtCore.QTimer.singleShot(0, self.reject)
        elif key == QtCore.Qt.Key_Backspace:
            self.points = self.points[:-1]
            self._show(self.points)
        else:
            return False
        return True

    def tidy_up(self) -> None:
        self.mouse.remove()
        QtCore.QTimer.singleShot(0, partial(FreeCAD.removeDocumentObserver, self._observer))
        self.overlay.remove()

    def make_way(self) -> bool:
        return self._finish() is not None if len(self.points) > 1 else self.reject()

    def _finish(self) -> Any:
        try:
            with _editing.undo_step(BezierCurve.title):
                obj = _editing.create(BezierCurve, self.document, [], {"Points": self.points})
        except Error as error:
            self.count.setText(plain(error).capitalize())
            return None
        self.close()
        select(obj)
        return obj

    def accept(self) -> bool:
        if Panel.current is not self or (obj := self._finish()) is None:
            return False
        # FreeCAD takes this panel away only once its button has returned.
        QtCore.QTimer.singleShot(0, partial(_edit, self.document.Name, obj.Name))
        return True

    def reject(self) -> bool:
        self.close()
        return True


def _edit(document: str, name: str) -> None:
    if _editing.exists(document, name):
        FreeCADGui.getDocument(document).setEdit(name)
