"""What the workbench works on: objects, or parts of them, where they stand in the document."""

from typing import Any, Iterable, NamedTuple, Sequence

import FreeCAD
import Part

from bezkit._core import Document, InvalidArgument

from ._shapes import HOST, Shape

Reference = Any | tuple[Any, str | Sequence[str]]
"""An object, or an object and names in it such as "Edge3" or "Body.Pad.Face1"."""


class Source(NamedTuple):
    top: Any
    subname: str

    @property
    def owner(self) -> Any:
        """The object at the end of the subname."""
        return self.top.getSubObject(self.subname, retType=1) or self.top

    @property
    def element(self) -> str:
        """Such as "Edge3", or empty for the whole object."""
        return self.subname.rpartition(".")[2]

    @property
    def label(self) -> str:
        return f"{self.owner.Label}.{self.element}".removesuffix(".")

    @property
    def whole(self) -> "Source":
        return Source(self.top, self.subname.removesuffix(self.element).partition(";")[0])

    def innermost(self) -> "Source":
        """The same, named from inside its bodies and parts, so that they can use what is made of
        it. A link stays, since it places its own instance."""
        name, dot, rest = self.subname.partition(".")
        child = self.top.Document.getObject(name) if dot else None
        if child and self.top in (child.getParentGeoFeatureGroup(), child.getParentGroup()):
            return Source(child, rest).innermost()
        return self

    def move_into(self, frame: Any) -> Any:
        """From the coordinates of its container to those of the placement `frame`."""
        return (frame or FreeCAD.Placement()).inverse() * container_placement(self.top)

    def any_shape(self, frame: Any = None) -> Shape:
        """As it is placed, seen from the placement `frame` or else from the document."""
        try:
            shape = Part.getShape(self.top, self.subname, needSubElement=True)
        except (Part.OCCError, FreeCAD.Base.FreeCADError, ValueError, IndexError):
            shape = Part.Shape()
        if shape.isNull() and self.element:
            raise InvalidArgument(f"{self.label} is not there")
        move = self.move_into(frame)
        if not shape.isNull() and not move.isIdentity():
            shape.Placement = move * shape.Placement
        return shape

    def shape(self, frame: Any = None) -> Shape:
        """Like `any_shape`, for what must have edges."""
        shape = self.any_shape(frame)
        if shape.isNull() or not shape.countElement("Edge"):
            raise InvalidArgument(f"{self.label} has no edges: select edges, sketches or solids")
        return shape

    def points(self, frame: Any = None) -> list[Any]:
        """Those of a vertex, of several or of a point cloud. Empty if it has edges."""
        if self.top.isDerivedFrom("Points::Feature"):
            return list(map(self.move_into(frame).multVec, self.top.Points.Points))
        shape = self.any_shape(frame)
        if shape.isNull() or shape.countElement("Edge"):
            return []
        return [vertex.Point for vertex in shape.Vertexes]

    def is_whole(self) -> bool:
        """Whether it holds all that its object shows."""
        whole = Part.getShape(self.owner)
        return not self.element or whole.countElement("Edge") == 1 > whole.countElement("Face")


def container_placement(obj: Any) -> Any:
    container = obj.getParentGeoFeatureGroup()
    # Not getGlobalPlacement, which FreeCAD deprecates after 1.1.
    if container:
        return container_placement(container) * container.Placement
    return FreeCAD.Placement()


def as_given(references: Iterable[Reference]) -> list[Source]:
    sources = []
    for reference in references:
        top, names = reference if isinstance(reference, tuple) else (reference, "")
        for name in [names] if isinstance(names, str) else names or [""]:
            sources.append(Source(top, name))
    return sources


def sources_of(references: Iterable[Reference]) -> list[Source]:
    sources = [source.innermost() for source in as_given(references)]
    if not sources:
        raise InvalidArgument("select edges, sketches or solids first")
    return sources


def paths_of(sources: Iterable[Source], frame: Any = None, join_wires: bool = True) -> Document:
    """The paths are named after their sources."""
    documents = []
    for source in sources:
        shape = source.shape(frame)
        documents.append(
            HOST.named_paths(shape if join_wires else Part.Compound([shape]), source.label))
    return Document(documents)
