"""Takes shapes apart into paths and puts the results together, so that wires stay wires."""

from itertools import groupby, islice
from operator import attrgetter
from typing import Any, Iterable, Iterator, NamedTuple, Sequence

import Part

from bezkit._core import Document, Path, Undefined

from ._feature import run
from ._shapes import HOST, Shape, to_shape
from ._sources import Source

_FINEST_TOLERANCE = 1e-7


class Piece(NamedTuple):
    """A wire, or loose edges."""

    paths: Document
    is_wire: bool
    tolerance: float

    def like(self, made: Shape) -> list[Shape]:
        """What was made of the paths, as a wire if they were one."""
        # Only the source knows how wide a gap still counts as closed.
        if self.is_wire and (made.ShapeType != "Wire" or self.tolerance > _FINEST_TOLERANCE):
            return [wire_of(made.Edges, self.tolerance)]
        return list(made.childShapes()) if made.ShapeType == "Compound" else [made]


def wire_of(edges: Sequence[Shape], tolerance: float = 0) -> Shape:
    """The edges are in order, and their ends meet within the tolerance."""
    if tolerance > _FINEST_TOLERANCE:
        for edge in edges:
            edge.limitTolerance(tolerance)
    try:
        wire = Part.Wire(edges)
    except Part.OCCError:
        wire = Part.Wire()
    if len(wire.Edges) != len(edges):
        raise Undefined("the edges of a wire do not follow one another; mend it with Join first")
    return wire


def together(shapes: Sequence[Shape]) -> Shape:
    """FreeCAD reports an error whenever it looks at an empty compound, but not at a null shape."""
    if not shapes:
        return Part.Shape()
    return shapes[0] if len(shapes) == 1 else Part.Compound(shapes)


def _wires_and_edges(shape: Shape) -> Iterator[Shape]:
    if shape.ShapeType in ("Compound", "Face"):
        for child in shape.childShapes():
            yield from _wires_and_edges(child)
    elif shape.ShapeType == "Wire" and len(shape.OrderedEdges) == len(shape.Edges):
        yield shape
    else:
        yield from shape.Edges


def pieces_of(source: Source, frame: Any, by_edge: bool = False) -> list[Piece]:
    """A path for each wire and each loose edge. With `by_edge`, a source that is more than one wire
    gives a path for each edge. Wires that share edges, as in a solid, count as loose edges."""
    shape = source.shape(frame)
    parts = list(_wires_and_edges(shape))
    if sum(part.countElement("Edge") for part in parts) != shape.countElement("Edge"):
        parts = shape.Edges

    def piece(part: Shape, is_wire: bool) -> Piece:
        return Piece(HOST.named_paths(part, source.label), is_wire, part.getTolerance(1))

    if len(parts) == 1 and shape.ShapeType == "Edge":
        return [piece(shape, shape.isClosed() and source.is_whole())]
    pieces = []
    for kind, own in groupby(parts, attrgetter("ShapeType")):
        if kind == "Edge":
            pieces.append(piece(Part.Compound(list(own)), False))
        elif by_edge and shape.ShapeType != "Wire":
            pieces += [piece(Part.Compound(wire.OrderedEdges), True) for wire in own]
        else:
            pieces += [piece(wire, True) for wire in own]
    return [own for own in pieces if len(own.paths) > 0]


def paths_in(pieces: Iterable[Piece]) -> Document:
    return Document([piece.paths for piece in pieces])


def rebuilt(pieces: Sequence[Piece], made: Document) -> list[Shape]:
    """`made` has the same number of paths for each of the pieces' paths, in their order."""
    factor = len(made) // max(1, sum(len(piece.paths) for piece in pieces))
    paths = iter(made)
    return [shape for piece in pieces
            for shape in piece.like(to_shape(list(islice(paths, factor * len(piece.paths)))))]


def with_vertices_at_corners(path: Path) -> Shape:
    """An edge, or a wire if the path has corners, which a solid made of it needs as edges."""
    start, end = path.interval
    corners = [joint["t"] for joint in run("check", Document(path), order=1)[1]
               if joint["geometric"] != "G1" and start < joint["t"] < end]
    if not corners:
        return to_shape(path)
    return wire_of(to_shape(run("split", Document(path), at=corners)[0]).Edges)
