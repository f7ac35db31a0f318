"""Changes to a document, and the undo steps that hold them."""

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD

from bezkit._core import InvalidArgument

from . import _free_curve
from ._feature import Feature
from ._sources import Reference, Source, sources_of
from .objects import BezierCurve


@contextmanager
def undo_step(title: str, stays_open: bool = False) -> Iterator[None]:
    """An error takes back all of it. One that stays open also gets the edits of a task panel."""
    FreeCAD.setActiveTransaction(title, stays_open)
    try:
        yield
    except Exception:
        FreeCAD.closeActiveTransaction(True)
        raise
    if not stays_open:
        FreeCAD.closeActiveTransaction()


def active_document() -> Any:
    if FreeCAD.ActiveDocument is None:
        raise InvalidArgument("open a document first")
    return FreeCAD.ActiveDocument


def create(kind: type[Feature], document: Any, sources: list[Source],
           properties: dict[str, Any]) -> Any:
    """Adds the object, or leaves the document as it was."""
    obj = document.addObject("Part::FeaturePython", kind.__name__)
    try:
        feature = kind(obj)
        if sources:
            obj.Sources = [tuple(source) for source in sources]
            feature.suit_sources(obj)
        for key, value in properties.items():
            setattr(obj, key, value)
        # Called directly, because a recompute would keep the error to itself.
        feature.execute(obj)
    except Exception:
        document.removeObject(obj.Name)
        raise
    if FreeCAD.GuiUp:
        from .views import show
        show(obj)
    obj.purgeTouched()
    for replaced in feature.replaced(obj):
        replaced.Visibility = False
    return obj


def exists(document: str, name: str) -> bool:
    return bool(document in FreeCAD.listDocuments()
                and FreeCAD.getDocument(document).getObject(name))


@contextmanager
def hiding_replaced(obj: Any) -> Iterator[None]:
    """For a change of sources: shows those that it no longer stands in for, and hides the new."""
    before = obj.Proxy.replaced(obj)
    yield
    after = obj.Proxy.replaced(obj)
    for own in [*before, *after]:
        if (own in before) != (own in after):
            own.Visibility = own in before


def remove(obj: Any) -> None:
    for replaced in obj.Proxy.replaced(obj):
        replaced.Visibility = True
    obj.Document.removeObject(obj.Name)


def restore(obj: Any, values: dict[str, Any]) -> None:
    with hiding_replaced(obj):
        for name, value in values.items():
            if getattr(obj, name) != value:
                setattr(obj, name, value)


def link(obj: Any, name: str, references: list[Reference]) -> None:
    """Sets a property that links to sources, which must not be made from the object itself."""
    sources = sources_of(references)
    for source in sources:
        if source.top.Document != obj.Document:
            raise InvalidArgument(f"{source.label} is in another document")
        if source.top == obj or source.top in obj.InListRecursive:
            raise InvalidArgument(f"{source.label} depends on {obj.Label}: select something else")
    setattr(obj, name, [tuple(source) for source in sources])


def attach(obj: Any, which: str, references: list[Reference]) -> None:
    link(obj, which + "Edge", references)
    setattr(obj, which + "EdgeEnd", "Nearest")
    setattr(obj, which + "Setback", 0.0)
    # Which end is the nearest may change with the edge, and the curve must not jump then.
    setattr(obj, which + "EdgeEnd", obj.Proxy.side(obj, which).end.title())
    _free_curve.give(obj, obj.Proxy.curve(obj)[0])


def split(obj: Any, at: float) -> list[Any]:
    """Two drawn curves in the place of one, which is hidden so that what uses it stays valid."""
    curves = []
    for which, half in zip(("Start", "End"), _free_curve.halves(obj.Proxy.curve(obj)[0], at)):
        kept = {which + name: getattr(obj, which + name)
                for name in ("Edge", "Order", "EdgeEnd", "Setback")}
        curves.append(create(BezierCurve, obj.Document, [], {
            **_free_curve.properties_of(half), "Placement": obj.Proxy.frame(obj), **kept}))
    first, second = curves
    room = len(second.Points) - (second.EndOrder + 1 if second.EndEdge else 1)
    second.StartOrder, second.StartEdgeEnd = min(1, room - 1), "End"
    second.StartEdge = [(first, "")]
    if container := obj.getParentGeoFeatureGroup():
        for curve in curves:
            curve.Placement = obj.Placement
            container.addObject(curve)
    obj.Visibility = False
    return curves
