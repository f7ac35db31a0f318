"""What the workbench's buttons do, for scripts too. They need no window."""

import os
from typing import Any, Iterable

import FreeCAD

from bezkit import _core
from bezkit._declaration import reworded
from bezkit._running import File

from ._feature import Feature
from ._sources import Reference, paths_of, sources_of


def add(kind: type[Feature], references: Iterable[Reference], **properties: Any) -> Any:
    """Adds an object of a class in `objects`, as one undo step, and returns it.

    Each reference is an object, or an object and names in it: (box, "Edge3"). If the object cannot
    be made from them, a bezkit.Error says why and the document stays as it was.
    """
    sources = sources_of(references)
    document = sources[0].top.Document
    FreeCAD.setActiveTransaction(kind.title)
    obj = document.addObject("Part::FeaturePython", kind.__name__)
    name = obj.Name
    try:
        feature = kind(obj)
        obj.Sources = [tuple(source) for source in sources]
        for key, value in properties.items():
            setattr(obj, key, value)
        if FreeCAD.GuiUp:
            from .views import show
            show(obj)
        # Called directly, because a recompute would keep the error to itself.
        feature.execute(obj)
    except Exception:
        FreeCAD.closeActiveTransaction(True)
        if document.getObject(name):
            document.removeObject(name)
        raise
    obj.purgeTouched()
    for source in sources[kind.replaces]:
        if source.is_whole():
            source.owner.Visibility = False
    FreeCAD.closeActiveTransaction()
    return obj


def export(references: Iterable[Reference], file: File) -> list[str]:
    """Writes the edges as placed, in the format of the file's ending, and returns remarks."""
    paths = paths_of(sources_of(references), join_wires=False)
    return [reworded(note) for note in _core.write(paths, os.fsencode(file), {})["notes"]]
