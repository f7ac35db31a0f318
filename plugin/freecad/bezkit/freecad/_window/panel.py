"""Task panels: what all of them share, and the one that edits an object's properties."""

import time
from functools import partial
from typing import Any, Callable, ClassVar, Iterable

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from bezkit._core import Error

from .. import _editing
from .._feature import plain
from .._properties import Property
from .._sources import Reference, as_given
from .fields import Field, field_for, row_of
from .messages import icon, text_label

_QUICK_SECONDS = 0.05
_MOST_SOURCES_NAMED = 4


def selection() -> list[Reference]:
    """In its order, and unresolved, so that each name holds the whole way through links."""
    return [(own.Object, own.SubElementNames)
            for own in FreeCADGui.Selection.getCompleteSelection(0)
            if own.Document == FreeCAD.ActiveDocument]


def select(*objects: Any) -> None:
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def button(text: str, tooltip: str, pressed: Callable[[], None]) -> Any:
    own = QtGui.QPushButton(text)
    own.setToolTip(tooltip)
    own.setAutoDefault(False)
    own.clicked.connect(lambda *_: pressed())
    return own


def form_in(widget: Any) -> Any:
    form = QtGui.QFormLayout(widget)
    form.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
    form.setRowWrapPolicy(QtGui.QFormLayout.WrapLongRows)
    return form


class Panel:
    """FreeCAD shows `form`, and calls `accept` or `reject`."""

    current: ClassVar["Panel | None"] = None

    def __init__(self, title: str, icon_name: str) -> None:
        self.form = QtGui.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon(icon_name)))
        self.rows = form_in(self.form)

    def show(self) -> None:
        Panel.current = self
        FreeCADGui.Control.showDialog(self)

    def close(self) -> None:
        if Panel.current is self:
            Panel.current = None
            self.tidy_up()
            FreeCADGui.Control.closeDialog()

    def tidy_up(self) -> None:
        """Takes out of the window whatever the panel has put there."""

    def accept(self) -> bool:
        raise NotImplementedError

    def make_way(self) -> bool:
        """Closes for another button, if it can without losing an edit."""
        return self.accept()

    def isAllowedAlterDocument(self) -> bool:
        return False


class ObjectPanel(Panel):
    """The object follows each change at once. All changes together are one undo step."""

    def __init__(self, obj: Any) -> None:
        super().__init__(obj.Label, type(obj.Proxy).__name__)
        self.obj, self.document = obj, obj.Document
        self.fields: dict[str, Field] = {}
        self.link_labels: dict[str, Any] = {}
        self.notes = text_label()
        self.notes.setObjectName("Notes")
        self.is_new = False
        self._as_it_was = {name: getattr(obj, name) for name in obj.Proxy.inputs()}
        self._has_failed = False
        self._seconds = {"object": 0.0, "document": 0.0}
        # A slow object waits until the user has stopped typing.
        self._pause, self._reload = self._timer(300, self.preview), self._timer(0, self.refresh)
        self.build()
        if self.notes.parent() is None:
            self.rows.addRow(self.notes)
        self.refresh()

    def _timer(self, milliseconds: int, work: Callable[[], None]) -> Any:
        timer = QtCore.QTimer(self.form)
        timer.setSingleShot(True)
        timer.setInterval(milliseconds)
        timer.timeout.connect(work)
        return timer

    def build(self) -> None:
        self.add_sources()
        self.add_fields(self.rows, self.obj.Proxy.properties)

    def add_sources(self) -> None:
        self.add_link(self.rows, "Sources", button(
            "Use selection", "Make it from what is selected now", self.use_selection))

    def add_link(self, rows: Any, name: str, *buttons: Any) -> None:
        self.link_labels[name] = text_label()
        rows.addRow(self.link_labels[name])
        rows.addRow(row_of(*buttons))

    def add_fields(self, rows: Any, properties: Iterable[Property], prefix: str = "") -> None:
        for own in properties:
            if own.default is not None:
                self.fields[own.name] = field_for(own, partial(self.set_property, own.name))
                rows.addRow(own.label.removeprefix(prefix).strip().capitalize(),
                            self.fields[own.name].widget)

    def add_group(self, title: str) -> Any:
        group = QtGui.QGroupBox(title)
        self.rows.addRow(group)
        return form_in(group)

    def begin_change(self, what: object) -> None:
        if not FreeCAD.getActiveTransaction():
            FreeCAD.setActiveTransaction("Edit " + self.obj.Label, True)

    def set_property(self, name: str, value: Any) -> None:
        self.begin_change(name)
        setattr(self.obj, name, value)
        # On the way to 0.01, a user types tolerances that would fail or take long.
        if self._seconds["object"] < _QUICK_SECONDS and name != "Tolerance":
            self.preview()
        else:
            self._pause.start()

    def use_selection(self) -> None:
        self.begin_change("Sources")
        try:
            with _editing.hiding_replaced(self.obj):
                _editing.link(self.obj, "Sources", selection())
        except Error as error:
            self.say([plain(error)], is_failure=True)
        else:
            self.preview()

    def preview(self) -> None:
        """What depends on the object follows too, as long as that is quick."""
        self._pause.stop()
        try:
            # Called directly, because a recompute would log each value that fails.
            self._timed("object", partial(self.obj.Proxy.execute, self.obj))
        except Error:
            self._has_failed = True
        else:
            self._has_failed = False
            if self._seconds["object"] + self._seconds["document"] < _QUICK_SECONDS:
                self._timed("document", self.document.recompute)
        self.refresh()

    def _timed(self, what: str, work: Callable[[], None]) -> None:
        start = time.perf_counter()
        work()
        self._seconds[what] = time.perf_counter() - start

    def object_changed(self) -> None:
        """FreeCAD may be in the middle of an undo, so the panel looks later."""
        self._reload.start()

    def refresh(self) -> None:
        self._reload.stop()
        driven = {path.lstrip(".").partition(".")[0] for path, _ in self.obj.ExpressionEngine}
        for name, field in self.fields.items():
            field.widget.setEnabled(name not in driven)
            field.show(getattr(self.obj, name))
        for name, label in self.link_labels.items():
            names = [source.label for source in as_given(getattr(self.obj, name))]
            if len(names) > _MOST_SOURCES_NAMED:
                names[_MOST_SOURCES_NAMED:] = [f"and {len(names) - _MOST_SOURCES_NAMED} more"]
            label.setText(", ".join(names) or "Not attached")
        self.say(self.obj.Notes, self._has_failed or not self.obj.isValid())

    def say(self, lines: list[str], is_failure: bool = False) -> None:
        self.notes.setText("\n".join(lines))
        self.notes.setVisible(bool(lines))
        self.notes.setStyleSheet("color: #d02020" if is_failure else "")

    def tidy_up(self) -> None:
        self._pause.stop()
        self._reload.stop()

    def leave(self) -> None:
        self.close()
        FreeCADGui.getDocument(self.document.Name).resetEdit()

    def ended_from_outside(self) -> None:
        """As by Escape in some versions. The edits stay, unless they fail."""
        self.close()
        QtCore.QTimer.singleShot(0, partial(self._settle, self.document.Name, self.obj.Name))

    def _settle(self, document: str, name: str) -> None:
        if _editing.exists(document, name):
            if self._has_failed:
                self._take_back(name)
            self.document.recompute()

    def _take_back(self, name: str) -> None:
        """For what is left because another command has closed the panel's undo step."""
        if obj := self.document.getObject(name):
            with _editing.undo_step("Cancel " + obj.Label):
                if self.is_new:
                    _editing.remove(obj)
                else:
                    _editing.restore(obj, self._as_it_was)

    def accept(self) -> bool:
        if self._pause.isActive() or self._has_failed:
            self.preview()
        if self._has_failed:
            return False
        self.document.recompute()
        FreeCAD.closeActiveTransaction()
        self.leave()
        return True

    def reject(self) -> bool:
        name = self.obj.Name
        self.close()
        FreeCAD.closeActiveTransaction(True)
        self.leave()
        self._take_back(name)
        self.document.recompute()
        return True


class SplitPanel(ObjectPanel):
    def build(self) -> None:
        """A curve cannot be cut at its ends."""
        self.add_sources()
        self.add_fields(self.rows, [own._replace(default=(0.5, 0.001, 0.999, 0.05))
                                    for own in self.obj.Proxy.properties])


class BlendPanel(ObjectPanel):
    def build(self) -> None:
        self.add_sources()
        for which in "First", "Second":
            self.add_fields(self.add_group(which + " side"), [
                own for own in self.obj.Proxy.properties if own.name.startswith(which)], which)
            self.fields[which + "Order"].widget.setPrefix("G")
