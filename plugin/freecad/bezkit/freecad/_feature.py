"""What the workbench's document objects share: their links, and how they recompute."""

from typing import Any, ClassVar

import FreeCAD

from bezkit import _core
from bezkit._core import Document, Error
from bezkit._declaration import reworded
from bezkit._running import Report

from ._properties import NOTES, Property
from ._shapes import Shape
from ._sources import Source, as_given, container_placement, paths_of, sources_of


def plain(error: Error) -> str:
    """The message as a sentence, with options under the names of their properties."""
    text = _with_property_names(str(error))
    return text if text.endswith(".") else text + "."


def _with_property_names(text: str) -> str:
    return reworded(text, lambda name: name.title().replace("-", ""))


def run(command: str, paths: Document, **options: Any) -> tuple[Document, Report]:
    """Runs a command of the table with the options that are not None."""
    arguments = {name.rstrip("_").replace("_", "-"): own.encode() if isinstance(own, str) else own
                 for name, own in options.items() if own is not None}
    result, rows, passed = _core.run(command, paths, arguments, None)
    return result, Report(rows, map(_with_property_names, result.notes), passed)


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
    links: ClassVar[dict[str, str]] = {"Sources": "What it is made from"}
    properties: ClassVar[tuple[Property, ...]] = ()
    replaces: ClassVar[slice] = slice(0)
    """The sources that the result stands in for, and that are hidden when it is made."""
    movable: ClassVar[bool] = False
    """Whether its placement is the user's, or follows from its sources."""

    _known_moves: list[Any] = []

    def __init__(self, obj: Any) -> None:
        self.onDocumentRestored(obj)
        obj.Proxy = self

    def compute(self, obj: Any) -> Shape:
        raise NotImplementedError

    def suit_sources(self, obj: Any) -> None:
        """Gives a new object the defaults that depend on its sources."""

    def inputs(self) -> list[str]:
        """The names of the properties that a user sets."""
        return [*self.links, *(own.name for own in self.properties if own.default is not None)]

    def sources(self, obj: Any) -> list[Source]:
        return sources_of(obj.Sources)

    def linked(self, obj: Any) -> list[Source]:
        return [source for name in self.links for source in as_given(getattr(obj, name, []))]

    def replaced(self, obj: Any) -> list[Any]:
        """The objects of which the result shows all."""
        return [source.owner for source in self.linked(obj)[self.replaces] if source.is_whole()]

    def frame(self, obj: Any) -> Any:
        """The placement of the coordinates that it computes in."""
        container = container_placement(obj)
        return container * obj.Placement if self.movable else container

    def paths(self, obj: Any, join_wires: bool = True) -> Document:
        paths = paths_of(self.sources(obj), self.frame(obj), join_wires)
        obj.Notes += paths.notes
        return paths

    def run(self, obj: Any, command: str, paths: Document,
            **options: Any) -> tuple[Document, Report]:
        """Runs a command, and keeps its notes."""
        result, report = run(command, paths, **options)
        obj.Notes += report.notes
        return result, report

    def touch_if_moved(self, obj: Any) -> None:
        if self._moves(obj) != self._known_moves:
            obj.touch()

    def _moves(self, obj: Any) -> list[Any]:
        frame = self.frame(obj)
        return [source.move_into(frame).Matrix.A for source in self.linked(obj)]

    def _link_inside_containers(self, obj: Any, name: str) -> None:
        given = as_given(getattr(obj, name))
        if (inside := [source.innermost() for source in given]) != given:
            setattr(obj, name, [tuple(source) for source in inside])

    # FreeCAD calls the rest.

    def execute(self, obj: Any) -> None:
        obj.Notes = []
        self._known_moves = self._moves(obj)
        try:
            shape = self.compute(obj)
        except Error as error:
            obj.Notes = [plain(error)]
            raise type(error)(plain(error)) from None
        # While it recomputes, FreeCAD puts the object's placement in place of the shape's own, and
        # at other times the other way round.
        if self.movable:
            shape.Placement = obj.Placement
        else:
            obj.Placement = FreeCAD.Placement() if shape.isNull() else shape.Placement
        obj.Shape = shape

    def onChanged(self, obj: Any, name: str) -> None:
        if is_being_edited(obj) and name in self.links:
            self._link_inside_containers(obj, name)
        if is_being_edited(obj) and name == "Placement" and self.movable:
            self.touch_if_moved(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        """Adds the properties that are missing, as in a document of an earlier release."""
        links = [Property(name, "LinkSubListGlobal", [], tip) for name, tip in self.links.items()]
        for own in (*links, *self.properties, NOTES):
            if own.name in obj.PropertiesList:
                own.restore_limits(obj)
            else:
                own.add_to(obj)
        for name in self.links:
            self._link_inside_containers(obj, name)
        self._known_moves = self._moves(obj)
        if not self.movable:
            obj.setEditorMode("Placement", ["ReadOnly"])


def is_being_edited(obj: Any) -> bool:
    """False while FreeCAD itself sets the properties, one after another: to load, undo or paste."""
    return not (obj.Document.Restoring or obj.Document.Transacting or "Restore" in obj.State)


class _ContainerObserver:
    """A result does not depend on its sources' bodies and parts, so that they can use it. This
    tells it when they move."""

    def slotChangedObject(self, changed: Any, name: str) -> None:
        if (name in ("Placement", "Group") and changed.Document and not changed.Document.Restoring
                and changed.hasExtension("App::GeoFeatureGroupExtension")):
            for obj in changed.Document.findObjects("Part::FeaturePython"):
                if isinstance(obj.Proxy, Feature):
                    obj.Proxy.touch_if_moved(obj)


FreeCAD.addDocumentObserver(_ContainerObserver())
