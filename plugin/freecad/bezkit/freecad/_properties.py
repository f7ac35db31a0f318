"""The properties of a document object, declared once for the Data tab and the task panel."""

import re
from typing import Any, NamedTuple

_READ_ONLY_OUTPUT = 1 | 8


class Property(NamedTuple):
    name: str
    type: str
    """FreeCAD's, after "App::Property"."""
    default: Any
    """None for a result, which cannot be edited."""
    tooltip: str

    @property
    def label(self) -> str:
        return re.sub(r"(?<=.)(?=[A-Z])", " ", self.name).capitalize()

    def add_to(self, obj: Any) -> None:
        if self.default is None:
            obj.addProperty("App::Property" + self.type, self.name, "Result", self.tooltip,
                            _READ_ONLY_OUTPUT)
        else:
            obj.addProperty("App::Property" + self.type, self.name, "Bezkit", self.tooltip)
            setattr(obj, self.name, self.default)

    def restore_limits(self, obj: Any) -> None:
        """FreeCAD saves a number without its limits. A value beyond them stays."""
        if self.type.endswith("Constraint"):
            value, (_, least, most, step) = getattr(obj, self.name), self.default
            setattr(obj, self.name, (value, min(least, value), max(most, value), step))


def whole_number(name: str, default: int, least: int, most: int, tooltip: str) -> Property:
    return Property(name, "IntegerConstraint", (default, least, most, 1), tooltip)


def tolerance(tooltip: str) -> tuple[Property, Property]:
    return (Property("Tolerance", "Length", 0.001, tooltip), DEVIATION)


DEVIATION = Property("Deviation", "Length", None, "A bound on how far it does deviate")
NOTES = Property("Notes", "StringList", None, "What was done")
