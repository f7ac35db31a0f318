"""The geometry of the curve that one draws: its attached ends, and changes of its degree."""

from typing import Any

import FreeCAD
import numpy

from bezkit._core import Curve, Document, InvalidArgument

from ._feature import run
from ._sides import Side

HIGHEST_DEGREE = 25


def curve_of(points: list[Any], weights: list[float]) -> Curve:
    if not 2 <= len(points) <= HIGHEST_DEGREE + 1:
        raise InvalidArgument(
            f"a curve takes 2 to {HIGHEST_DEGREE + 1} control points, not {len(points)}")
    return Curve([tuple(point) for point in points], weights or None)


def properties_of(curve: Curve) -> dict[str, Any]:
    return {"Points": [FreeCAD.Vector(*point) for point in curve.points],
            "Weights": curve.weights.tolist() if curve.rational else []}


def give(obj: Any, curve: Curve) -> None:
    for name, value in properties_of(curve).items():
        setattr(obj, name, value)


def halves(curve: Curve, at: float) -> list[Curve]:
    return [path.segments[0] for path in run("split", Document(curve), at=at, relative=True)[0]]


def with_degree(curve: Curve, degree: int) -> Curve:
    """A higher degree is exact. A lower one keeps the ends, and has the control points whose
    elevation is nearest to these, so that it undoes an elevation."""
    if degree >= curve.degree:
        return curve.elevate(degree - curve.degree)
    elevation = numpy.transpose([
        Curve(numpy.outer(row, [1, 0])).elevate(curve.degree - degree).points[:, 0]
        for row in numpy.eye(degree + 1)])

    def lowered(values: Any) -> Any:
        ends = values[[0, -1]]
        inner = numpy.linalg.lstsq(elevation[:, 1:-1], values - elevation[:, [0, -1]] @ ends,
                                   rcond=None)[0]
        return numpy.vstack([ends[0], inner, ends[1]])

    origin, weights = curve.points[0], curve.weights[:, None]
    new_weights = lowered(weights) if curve.rational else None
    if new_weights is None or new_weights.min() <= 0:
        return Curve(origin + lowered(curve.points - origin))
    return Curve(origin + lowered((curve.points - origin) * weights) / new_weights,
                 new_weights[:, 0])


def attached(curve: Curve, ends: dict[str, tuple[Side, int]]) -> tuple[Curve, list[str]]:
    """With its "Start" and "End" continuing these sides with these orders, and any warnings.

    The order + 1 control points at an end go along with the edge, and are then matched to it.
    """
    needed = sum(order + 1 for _, order in ends.values()) + 2 - len(ends)
    curve = with_degree(curve, max(curve.degree, needed - 1))
    warnings = []
    for which, (side, order) in ends.items():
        own = curve if which == "Start" else curve.reverse()
        neighbour = side.turned("end")
        points = own.points.copy()
        points[:order + 1] += neighbour(neighbour.interval[1]) - points[0]
        carried = Curve(points, own.weights if own.rational else None)
        matched, report = run("match", Document([neighbour, carried]), order=order)
        curve = (matched[1] if which == "Start" else matched[1].reverse()).segments[0]
        warnings += [f"{which}: {note}" for note in report.notes if "the joint is only" in note]
    return curve, warnings
