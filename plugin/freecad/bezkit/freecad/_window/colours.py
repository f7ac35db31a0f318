"""Gives a result the colours of the sources that it stands in for."""

from typing import Any

import Part

from .._sources import Source

_COPIED = ("ShapeAppearance", "ShapeColor", "LineColor", "PointColor", "Transparency", "LineWidth")


def _shown_parts(obj: Any) -> list[Any]:
    """The objects whose colours this one shows, in the order of its shape."""
    if getattr(obj, "Tip", None):
        return [obj.Tip]
    if obj.isDerivedFrom("Part::Feature"):
        return [obj]
    if (linked := obj.getLinkedObject()) != obj:
        return _shown_parts(linked)
    children = (obj.getSubObject(name, retType=1) for name in obj.getSubObjects())
    return [part for child in children if child and child.Visibility
            for part in _shown_parts(child)]


def _face_colours(source: Source) -> list[Any]:
    colours = []
    for part in _shown_parts(source.owner):
        own, count = part.ViewObject.DiffuseColor, Part.getShape(part).countElement("Face")
        colours += own if len(own) == count else [part.ViewObject.ShapeColor] * count
    view = source.owner.ViewObject
    if getattr(view, "OverrideMaterial", False):
        colours = [view.ShapeMaterial.DiffuseColor] * len(colours)
    if source.element.startswith("Face"):
        return colours[int(source.element.removeprefix("Face")) - 1:][:1]
    return [] if source.element else colours


def copy_face_colours(obj: Any) -> None:
    colours = [colour for source in obj.Proxy.linked(obj) for colour in _face_colours(source)]
    if colours and len(colours) == obj.Shape.countElement("Face"):
        obj.ViewObject.DiffuseColor = colours


def copy_colours(obj: Any) -> None:
    for part in _shown_parts(obj.Proxy.linked(obj)[0].owner)[:1]:
        for name in _COPIED:
            if name in part.ViewObject.PropertiesList:
                value = getattr(part.ViewObject, name)
                setattr(obj.ViewObject, name, value[:1] if name == "ShapeAppearance" else value)
    copy_face_colours(obj)
