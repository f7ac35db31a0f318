"""A task panel's widget for each type of property."""

import math
from contextlib import suppress
from typing import Any, Callable

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from bezkit._core import InvalidArgument

from .._properties import Property

_SLIDER_STEPS = 1000


def parse_length(text: str) -> float:
    """Takes what FreeCAD's boxes take, such as 1/3 or 2 in. A bare number is in mm."""
    try:
        value = float(FreeCAD.Units.Quantity(text).Value) if text.strip() else math.nan
    except (ValueError, OverflowError):
        value = math.nan
    if not math.isfinite(value):
        raise InvalidArgument(f"'{text}' is not a number")
    return value


class Field:
    """Shows a value, and calls `changed` when the user has given another."""

    widget: Any

    def __init__(self, changed: Callable[[Any], None]) -> None:
        self._changed, self._is_showing = changed, False
        self._value: Any = None

    def show(self, value: Any) -> None:
        """Leaves alone what the user is typing, if that is the value."""
        value = getattr(value, "Value", value)
        if self._value is not None and value == self._value:
            return
        self._value, self._is_showing = value, True
        try:
            self._show(value)
        finally:
            self._is_showing = False

    def _show(self, value: Any) -> None:
        self.widget.setValue(value)

    def _give(self, value: Any) -> None:
        if not self._is_showing:
            self._value = value
            self._changed(value)


class Flag(Field):
    def __init__(self, changed: Callable[[Any], None]) -> None:
        super().__init__(changed)
        self.widget = QtGui.QCheckBox()
        self.widget.toggled.connect(self._give)

    def _show(self, value: Any) -> None:
        self.widget.setChecked(value)


class Choice(Field):
    def __init__(self, changed: Callable[[Any], None], choices: list[str]) -> None:
        super().__init__(changed)
        self.widget = QtGui.QComboBox()
        self.widget.addItems(choices)
        self.widget.currentTextChanged.connect(self._give)

    def _show(self, value: Any) -> None:
        self.widget.setCurrentText(value)


class Integer(Field):
    def __init__(self, changed: Callable[[Any], None], least: int, most: int) -> None:
        super().__init__(changed)
        self.widget = QtGui.QSpinBox()
        self.widget.setRange(least, most)
        self.widget.valueChanged.connect(self._give)


def _number_box(least: float, most: float, step: float) -> Any:
    box = QtGui.QDoubleSpinBox()
    box.setDecimals(3)
    box.setRange(least, most)
    box.setSingleStep(step)
    box.setMinimumWidth(box.fontMetrics().height() * 4)
    return box


def row_of(*widgets: Any) -> Any:
    row = QtGui.QWidget()
    layout = QtGui.QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget, 1)
    return row


class Number(Field):
    def __init__(self, changed: Callable[[Any], None], least: float, most: float,
                 step: float) -> None:
        super().__init__(changed)
        self.widget = _number_box(least, most, step)
        self.widget.valueChanged.connect(self._give)


class Fraction(Field):
    """A slider beside the number."""

    def __init__(self, changed: Callable[[Any], None], least: float, most: float,
                 step: float) -> None:
        super().__init__(changed)
        self._box, self._slider = _number_box(least, most, step), QtGui.QSlider(
            QtCore.Qt.Horizontal)
        self._slider.setRange(round(least * _SLIDER_STEPS), round(most * _SLIDER_STEPS))
        self._slider.setPageStep(round(step * _SLIDER_STEPS))
        self._slider.valueChanged.connect(lambda at: self._box.setValue(at / _SLIDER_STEPS))
        self._box.valueChanged.connect(self._give)
        self.widget = row_of(self._slider, self._box)

    def _show(self, value: Any) -> None:
        self._box.setValue(value)

    def _give(self, value: Any) -> None:
        self._slider.setValue(round(value * _SLIDER_STEPS))
        super()._give(value)


class Quantity(Field):
    """FreeCAD's own box, which takes any unit."""

    def __init__(self, changed: Callable[[Any], None], unit: str, signed: bool = False) -> None:
        super().__init__(changed)
        self.widget = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        self.widget.setProperty("unit", unit)
        if not signed:
            self.widget.setProperty("minimum", 0.0)
        # The box's class is unknown to PySide, and so are its signals.
        QtCore.QObject.connect(self.widget, QtCore.SIGNAL("valueChanged(double)"),
                               lambda value: self._give(value))

    def _show(self, value: Any) -> None:
        self.widget.setProperty("rawValue", float(value))


class Tolerance(Field):
    """In FreeCAD's own box it would be 0.00 in, or 1 µm, where a bare 0.01 is taken as µm too."""

    def __init__(self, changed: Callable[[Any], None]) -> None:
        super().__init__(changed)
        self.widget = QtGui.QLineEdit()
        self.widget.textChanged.connect(self._read)
        self.widget.editingFinished.connect(lambda: self._show(self._value))

    def _read(self, text: str) -> None:
        with suppress(InvalidArgument):
            if (value := parse_length(text)) >= 0 and value != self._value:
                self._give(value)

    def _show(self, value: Any) -> None:
        self.widget.blockSignals(True)
        self.widget.setText(f"{value:.12g} mm")
        self.widget.blockSignals(False)


class Direction(Field):
    def __init__(self, changed: Callable[[Any], None]) -> None:
        super().__init__(changed)
        self._boxes = [_number_box(-1e9, 1e9, 0.1) for _ in "xyz"]
        for box in self._boxes:
            box.valueChanged.connect(
                lambda _: self._give(FreeCAD.Vector(*(own.value() for own in self._boxes))))
        self.widget = row_of(*self._boxes)

    def _show(self, value: Any) -> None:
        for box, coordinate in zip(self._boxes, value):
            box.setValue(coordinate)


def field_for(own: Property, changed: Callable[[Any], None]) -> Field:
    field: Field
    if own.type == "Bool":
        field = Flag(changed)
    elif own.type == "Enumeration":
        field = Choice(changed, own.default)
    elif own.type == "IntegerConstraint":
        field = Integer(changed, *own.default[1:3])
    elif own.type == "FloatConstraint":
        field = (Fraction if own.default[2] <= 1 else Number)(changed, *own.default[1:])
    elif own.type == "Float":
        field = Number(changed, 0, 1e12, 1)
    elif own.type == "Vector":
        field = Direction(changed)
    elif own.type == "Length" and own.default < 1:
        field = Tolerance(changed)
    else:
        field = Quantity(changed, "deg" if own.type == "Angle" else "mm", own.type == "Distance")
    field.widget.setObjectName(own.name)
    field.widget.setToolTip(own.tooltip)
    return field
