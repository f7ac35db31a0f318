"""Editing a drawn curve. As in a sketch, each edit is an undo step of its own."""

from functools import partial
from typing import Any, Callable

import FreeCAD
from PySide import QtCore, QtGui

from bezkit._core import Curve, Document, Error, InvalidArgument

from .. import _editing, _free_curve
from .._feature import plain, run
from .._sources import as_given
from .fields import Choice, Flag, Integer, Number, parse_length
from .handles import Handles, Listener
from .panel import ObjectPanel, button, select, selection
from .viewport import PLANES, Vector, Viewport

_COLUMNS = ["X", "Y", "Z", "Weight"]
_WEIGHT = 3


class _PointTable(QtGui.QTableWidget):  # type: ignore[misc]
    def event(self, event: Any) -> bool:
        """Keeps digits from FreeCAD, where they are shortcuts that turn the view."""
        if (event.type() == QtCore.QEvent.ShortcutOverride and event.text()
                and event.text() in "0123456789.,+-("):
            event.accept()
            return True
        return bool(super().event(event))


class CurvePanel(ObjectPanel):
    curve: Curve | None = None
    """As it is shown, in the object's own coordinates."""
    handles: Handles
    _step: tuple[object, Any] = (None, None)

    def build(self) -> None:
        viewport = Viewport(self.document)
        self.table = _PointTable(0, len(_COLUMNS))
        self.table.setHorizontalHeaderLabels(_COLUMNS)
        self.table.setToolTip("The control points, in mm. Type into a cell to change it.")
        self.table.horizontalHeader().setSectionResizeMode(QtGui.QHeaderView.Stretch)
        self.table.verticalHeader().setDefaultSectionSize(self.form.fontMetrics().height() + 6)
        self.table.setFixedHeight(7 * self.table.verticalHeader().defaultSectionSize())
        self.table.cellChanged.connect(lambda row, column: self.act(self.set_cell, row, column))
        self.table.currentCellChanged.connect(lambda row, *_: self.handles.mark(row))
        self.rows.addRow(self.table)
        self.rows.addRow(self.notes)

        self.degree = Integer(partial(self.act, self.set_degree), 1, _free_curve.HIGHEST_DEGREE)
        self.degree.widget.setKeyboardTracking(False)
        self.degree.widget.setToolTip("Raising it keeps the curve; lowering it may move the curve")
        self.split_at = Number(lambda _: None, 0.001, 0.999, 0.05)
        self.split_at.show(0.5)
        self.plane = Choice(lambda _: None, PLANES)
        self.comb = Flag(lambda _: self.refresh())
        self.comb.show(True)
        self.comb.widget.setText("Curvature comb")
        self.rows.addRow("Degree", self.degree.widget)
        self.rows.addRow(button("Split at", "Make two curves that meet at this parameter",
                                partial(self.act, self.split)), self.split_at.widget)
        self.rows.addRow("Drag plane", self.plane.widget)
        self.rows.addRow(self.comb.widget)
        self.attachments = {which: self._add_end(which) for which in ("Start", "End")}
        self.handles = Handles(viewport, Listener(
            self.choose, self.table.setFocus, self.drag, self.finish_step,
            self.plane.widget.currentText))

    def _add_end(self, which: str) -> list[Any]:
        """Gives the widgets that only an attached end shows."""
        rows = self.add_group(which)
        detach = button("Detach", "Leave it where it is", partial(self.act, self.detach, which))
        self.add_link(rows, which + "Edge", button(
            "Attach", "Continue the edge or vertex that is selected now",
            partial(self.act, self.attach, which)), detach)
        properties = [own for own in self.obj.Proxy.properties if own.name.startswith(which)]
        self.add_fields(rows, properties, which)
        self.fields[which + "Order"].widget.setPrefix("G")
        widgets = [self.fields[own.name].widget for own in properties]
        return [detach, *widgets, *map(rows.labelForField, widgets)]

    def begin_change(self, what: object) -> None:
        """Changes of one thing in a row, as while a slider moves, make one step."""
        if (what, FreeCAD.getActiveTransaction()) != self._step:
            FreeCAD.closeActiveTransaction()
            FreeCAD.setActiveTransaction("Edit " + self.obj.Label, True)
            self._step = what, FreeCAD.getActiveTransaction()

    def finish_step(self, take_back: bool = False) -> None:
        if take_back:
            FreeCAD.closeActiveTransaction(True)
        self.preview()
        if not self._has_failed:
            self.document.recompute()
        FreeCAD.closeActiveTransaction()

    def act(self, edit: Callable[..., str | None], *arguments: Any) -> None:
        """One step, which is taken back if it fails. An edit may give a remark."""
        self.begin_change(object())
        try:
            remark = edit(*arguments)
            if self.current is self:
                self.obj.Proxy.execute(self.obj)
        except Error as error:
            self.finish_step(take_back=True)
            self.say([plain(error)], is_failure=True)
            return
        if self.current is self:
            self.finish_step()
            self.say(self.obj.Notes + ([remark] if remark else []))

    def _shown(self) -> Curve:
        return self.curve or _free_curve.curve_of(self.obj.Points, self.obj.Weights)

    def choose(self, row: int) -> None:
        self.table.setCurrentCell(row, _WEIGHT)

    def drag(self, step: object, points: list[Vector]) -> None:
        self.begin_change(step)
        _free_curve.give(self.obj, _free_curve.curve_of(points, self._shown().weights.tolist()))
        self.preview()

    def set_cell(self, row: int, column: int) -> None:
        points, weights = self._shown().points.copy(), self._shown().weights.copy()
        value = parse_length(self.table.item(row, column).text())
        if column == _WEIGHT:
            weights[row] = value
        elif row in self._locked():
            raise InvalidArgument("this point is attached; detach it, or change its setback")
        else:
            points[row, column] = value
        _free_curve.give(self.obj, Curve(points, weights))

    def set_degree(self, degree: int) -> str | None:
        before = self._shown()
        _free_curve.give(self.obj, _free_curve.with_degree(before, degree))
        after = self.obj.Proxy.curve(self.obj)[0]
        if after.degree > degree:
            raise InvalidArgument(f"the attached ends need degree {after.degree}")
        if degree >= before.degree:
            return None
        distance = run("distance", Document([before, after]))[1][0]
        if distance["greatest"] <= 2 * distance["greatest_error"]:
            return None
        return f"The curve has moved by {distance['greatest']:.3g} mm at most."

    def attach(self, which: str) -> None:
        others = [tuple(source) for source in as_given(selection()) if source.owner != self.obj]
        if not others:
            raise InvalidArgument("select an edge, or a vertex at its end, and then press Attach")
        _editing.attach(self.obj, which, others)
        select()

    def detach(self, which: str) -> None:
        _free_curve.give(self.obj, self._shown())
        setattr(self.obj, which + "Edge", [])

    def split(self) -> None:
        halves = _editing.split(self.obj, self.split_at.widget.value())
        self.accept()
        select(*halves)

    def _locked(self) -> list[int]:
        ends = {"StartEdge": 0, "EndEdge": self._shown().degree}
        return [index for name, index in ends.items() if getattr(self.obj, name)]

    def refresh(self) -> None:
        super().refresh()
        for which, widgets in self.attachments.items():
            for widget in widgets:
                widget.setVisible(bool(getattr(self.obj, which + "Edge")))
        try:
            self.curve = self.obj.Proxy.curve(self.obj)[0]
        except Error:
            self.curve = None  # Its own points can still be shown, and its ends detached.
        try:
            curve = self._shown()
        except Error as error:
            self.say([plain(error)], is_failure=True)
            return
        self.degree.show(curve.degree)
        self.handles.show(curve, self.obj.Proxy.frame(self.obj), self._locked(),
                          self.comb.widget.isChecked())
        self._fill_table(curve)
        self.handles.mark(self.table.currentRow())

    def _fill_table(self, curve: Curve) -> None:
        self.table.blockSignals(True)
        self.table.setRowCount(curve.degree + 1)
        for row, (point, weight) in enumerate(zip(curve.points, curve.weights)):
            for column, value in enumerate([*point, weight]):
                if self.table.item(row, column) is None:
                    self.table.setItem(row, column, QtGui.QTableWidgetItem())
                self.table.item(row, column).setText(f"{round(value, 9) + 0.0:.6g}")
        self.table.blockSignals(False)

    def tidy_up(self) -> None:
        super().tidy_up()
        self.handles.remove()

    def ended_from_outside(self) -> None:
        self.close()

    def isAllowedAlterDocument(self) -> bool:
        return True

    def getStandardButtons(self) -> int:
        close = QtGui.QDialogButtonBox.Close
        return int(getattr(close, "value", close))

    def accept(self) -> bool:
        self.document.recompute()
        FreeCAD.closeActiveTransaction()
        self.leave()
        return True

    reject = accept
