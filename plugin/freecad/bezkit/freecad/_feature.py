"""What the workbench's document objects share: their properties, and how they recompute."""

from typing import Any, ClassVar, NamedTuple

from bezkit import _core
from bezkit._core import Document, Error
from bezkit._declaration import reworded
from bezkit._running import Report

from ._shapes import Shape
from ._sources import Source, container_placement, paths_of, sources_of

_READ_ONLY_OUTPUT = 1 | 8


class Property(NamedTuple):
    name: str
    type: str
    """FreeCAD's, after "App::Property"."""
    default: Any
    """None for a result, which cannot be edited."""
    tooltip: str

    def add_to(self, obj: Any) -> None:
        if self.default is None:
            obj.addProperty("App::Property" + self.type, self.name, "Result", self.tooltip,
                            _READ_ONLY_OUTPUT)
        else:
            obj.addProperty("App::Property" + self.type, self.name, "Bezkit", self.tooltip)
            setattr(obj, self.name, self.default)


def plain(error: Error) -> str:
    """The message as a sentence, with options under the names of their properties."""
    text = reworded(str(error), lambda name: name.title().replace("-", ""))
    return text if text.endswith(".") else text + "."


class Stateless:
    """A proxy of which FreeCAD saves nothing but the class."""

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: None) -> None:
        pass

    # Their names from FreeCAD 0.21.2 on.
    dumps = __getstate__
    loads = __setstate__


class Feature(Stateless):
    """The proxy of a Part::FeaturePython. All its state is in the object's properties."""

    title: ClassVar[str]
    tooltip: ClassVar[str]
    properties: ClassVar[tuple[Property, ...]] = ()
    replaces: ClassVar[slice] = slice(0)
    """The sources that the result stands in for, and that are hidden when it is made."""

    def __init__(self, obj: Any) -> None:
        self.onDocumentRestored(obj)
        obj.Proxy = self

    def compute(self, obj: Any) -> Shape:
        raise NotImplementedError

    def sources(self, obj: Any) -> list[Source]:
        return sources_of(obj.Sources)

    def paths(self, obj: Any, join_wires: bool = True) -> Document:
        paths = paths_of(self.sources(obj), container_placement(obj), join_wires)
        obj.Notes += paths.notes
        return paths

    def run(self, obj: Any, command: str, paths: Document,
            **options: Any) -> tuple[Document, Report]:
        """Runs a command of the table with the options that are not None, and keeps its notes."""
        arguments = {name.rstrip("_"): own.encode() if isinstance(own, str) else own
                     for name, own in options.items() if own is not None}
        result, rows, passed = _core.run(command, paths, arguments, None)
        report = Report(rows, result.notes, passed)
        obj.Notes += report.notes
        return result, report

    # FreeCAD calls the rest.

    def execute(self, obj: Any) -> None:
        obj.Notes = []
        try:
            shape = self.compute(obj)
        except Error as error:
            obj.Notes = [plain(error)]
            raise type(error)(plain(error)) from None
        # While it recomputes, FreeCAD puts the object's placement in place of the shape's own.
        obj.Placement = shape.Placement
        obj.Shape = shape

    def onDocumentRestored(self, obj: Any) -> None:
        """Adds the properties that are missing, as in a document of an earlier release."""
        for own in (Property("Sources", "LinkSubListGlobal", [], "What it is made from"),
                    *self.properties, Property("Notes", "StringList", None, "What was done")):
            if own.name not in obj.PropertiesList:
                own.add_to(obj)
        obj.setEditorMode("Placement", ["ReadOnly"])
