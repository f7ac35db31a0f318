"""The continuity report as a table, in which a click shows the joint."""

import math
from typing import Any

import FreeCAD
from PySide import QtCore, QtGui

from bezkit._core import Error
from bezkit._running import Row

from .overlay import BLUE, Colour, Overlay
from .panel import ObjectPanel
from .viewport import Viewport

_COLUMNS = {"Level": "The geometric continuity", "Angle": "Between the tangents",
            "Gap": "Between the ends, in mm", "Jump": "In curvature, in 1/mm",
            "From": "The edge before the joint", "To": "The edge after the joint"}
_LEVEL_COLOURS = {"none": (0.85, 0.0, 0.0), "G0": (0.95, 0.5, 0.0), "G1": (0.9, 0.8, 0.0),
                  "G2": (0.0, 0.65, 0.2)}
_SORT_KEY = QtCore.Qt.UserRole


def level_colour(level: str) -> Colour:
    return _LEVEL_COLOURS.get(level, BLUE)


def level_name(level: str) -> str:
    return "gap" if level == "none" else level


def _worst_first(joint: Row) -> tuple[float, ...]:
    """By level, and then by the figure that keeps it from the next. Undefined is worst."""
    level = -1 if joint["geometric"] == "none" else int(joint["geometric"][1:])
    figure = joint[{-1: "gap", 0: "angle"}.get(level, "curvature_jump")]
    return level, -math.inf if figure is None else -figure


def _cell(text: str, key: Any) -> Any:
    item = QtGui.QStandardItem(text)
    item.setData(key, _SORT_KEY)
    item.setEditable(False)
    return item


def _figure(value: float | None, unit: str = "") -> Any:
    """What is a hundred times finer than FreeCAD's shapes is shown as 0."""
    if value is None:
        return _cell("undefined", math.inf)
    return _cell(f"{round(value, 9):.4g}{unit}", float(value))


def _cells(rank: int, joint: Row) -> list[Any]:
    level = _cell(level_name(joint["geometric"]), rank)
    level.setData(QtGui.QColor.fromRgbF(*level_colour(joint["geometric"])),
                  QtCore.Qt.DecorationRole)
    angle = None if joint["angle"] is None else math.degrees(joint["angle"])
    return [level, _figure(angle, "°"), _figure(joint["gap"]), _figure(joint["curvature_jump"]),
            _cell(joint["name"], joint["path"]), _cell(joint["other_name"], joint["other_path"])]


class JointsPanel(ObjectPanel):
    def build(self) -> None:
        super().build()
        self.joints: list[Row] = []
        self.model = QtGui.QStandardItemModel(0, len(_COLUMNS), self.form)
        self.model.setSortRole(_SORT_KEY)
        self.model.setHorizontalHeaderLabels(list(_COLUMNS))
        for column, tooltip in enumerate(_COLUMNS.values()):
            self.model.horizontalHeaderItem(column).setToolTip(tooltip)
        self.table = QtGui.QTableView()
        self.table.setModel(self.model)
        self.table.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.table.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.form.fontMetrics().height() + 6)
        self.table.setMinimumHeight(12 * self.table.verticalHeader().defaultSectionSize())
        self.table.setSortingEnabled(True)
        self.table.sortByColumn(0, QtCore.Qt.AscendingOrder)
        self.table.selectionModel().selectionChanged.connect(lambda *_: self.show_joint())
        self.table.clicked.connect(lambda _: self.show_joint())
        self.rows.addRow(self.notes)
        self.rows.addRow(self.table)
        self.overlay: Overlay | None = None

    def refresh(self) -> None:
        super().refresh()
        try:
            self.joints = sorted(self.obj.Proxy.joints(self.obj), key=_worst_first)
        except Error:  # The notes say why.
            self.joints = []
        self.model.setRowCount(0)
        for rank, joint in enumerate(self.joints):
            self.model.appendRow(_cells(rank, joint))
        header = self.table.horizontalHeader()
        self.model.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self.table.resizeColumnsToContents()

    def show_joint(self) -> None:
        self._remove_mark()
        for index in self.table.selectionModel().selectedRows():
            joint = self.joints[index.data(_SORT_KEY)]
            point = self.obj.Proxy.frame(self.obj).multVec(FreeCAD.Vector(*joint["point"]))
            try:
                viewport = Viewport(self.document)
            except Error as error:
                self.say([str(error)], is_failure=True)
                return
            viewport.centre_on(point)
            self.overlay = Overlay(viewport.scene)
            for colour, size in ((0, 0, 0), 25), ((1, 1, 1), 21), (
                    level_colour(joint["geometric"]), 13):
                self.overlay.add_dots(colour, size).show_points([point])

    def _remove_mark(self) -> None:
        if self.overlay:
            self.overlay.remove()
        self.overlay = None

    def tidy_up(self) -> None:
        super().tidy_up()
        self._remove_mark()
