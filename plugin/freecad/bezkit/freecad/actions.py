"""What the workbench's buttons do, for scripts too. They need no window."""

import os
from pathlib import Path
from typing import Any, Iterable, Sequence

import FreeCAD

from bezkit import _core
from bezkit._core import InvalidArgument
from bezkit._declaration import reworded
from bezkit._running import File, file_options

from . import _editing
from ._feature import Feature
from ._shapes import to_shape
from ._sources import Reference, paths_of, sources_of
from .objects import BezierCurve


def add(kind: type[Feature], references: Iterable[Reference], **properties: Any) -> Any:
    """Adds an object of a class in `objects`, as one undo step, and returns it.

    Each reference is an object, or an object and names in it: (box, "Edge3"). If the object cannot
    be made from them, a bezkit.Error says why and the document stays as it was.
    """
    if issubclass(kind, BezierCurve):
        raise InvalidArgument("a BezierCurve is made of points, with add_curve")
    sources = sources_of(references)
    with _editing.undo_step(kind.title):
        return _editing.create(kind, sources[0].top.Document, sources, properties)


def add_curve(points: Iterable[Sequence[float]], weights: Iterable[float] = ()) -> Any:
    """Adds a BezierCurve with these control points to the active document, and returns it."""
    with _editing.undo_step(BezierCurve.title):
        return _editing.create(BezierCurve, _editing.active_document(), [], {
            "Points": [FreeCAD.Vector(*map(float, point)) for point in points],
            "Weights": list(map(float, weights))})


def attach(curve: Any, end: str, references: Iterable[Reference], order: int = 1) -> None:
    """Makes the "Start" or the "End" of a BezierCurve continue an edge, with G0 to G3.

    It takes the edge's nearest end, unless a vertex is among the references.
    """
    if end not in ("Start", "End") or order not in range(4):
        raise InvalidArgument('the end must be "Start" or "End", and the order 0 to 3')
    with _editing.undo_step("Attach " + curve.Label):
        setattr(curve, end + "Order", order)
        _editing.attach(curve, end, list(references))
        curve.Document.recompute()


def _arguments(options: dict[str, Any], *names: str) -> dict[str, Any]:
    known = {own.name.replace("-", "_"): own for own in file_options(*names)}
    if unknown := options.keys() - known.keys():
        raise TypeError(f"there is no option {min(unknown)}; choose from {', '.join(known)}")
    return {known[name].name: known[name].argument(value) for name, value in options.items()
            if value is not None}


def export(references: Iterable[Reference], file: File, **options: Any) -> list[str]:
    """Writes the edges as placed, in the format of the file's ending, and returns remarks.

    The options are those of bezkit.write, such as view="front" or arcs=True.
    """
    paths = paths_of(sources_of(references), join_wires=False)
    arguments = _arguments(options, "tolerance", "keep-analytic", "arcs", "view", "gap",
                           "holes-first", "stroke", "stroke-width")
    summary = _core.write(paths, os.fsencode(file), arguments)
    return [reworded(note) for note in [*paths.notes, *summary["notes"]]]


def import_curves(file: File, **options: Any) -> tuple[Any, list[str]]:
    """Adds the curves of a file to the active document, and returns the object and remarks.

    Closed loops are wires, and a table of points is a polyline. The options are bezkit.read's.
    """
    document = _editing.active_document()
    paths = _core.read(os.fsencode(file), _arguments(
        options, "unit", "tolerance", "salvage", "as-written", "face", "section"))
    if len(paths) == 0:
        raise InvalidArgument(f"{os.fsdecode(file)} has no curves")
    shape = to_shape(paths)
    with _editing.undo_step("Import curves"):
        obj = document.addObject("Part::Feature", "Curves")
        obj.Label, obj.Shape = Path(os.fsdecode(file)).stem, shape
        obj.purgeTouched()
    return obj, [reworded(note) for note in paths.notes]
