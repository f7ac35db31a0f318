"""Where a new curve meets an existing edge: at which end, or how far back from it."""

import math
from itertools import product
from typing import Any, Iterable, NamedTuple

from bezkit._core import Document, InvalidArgument, Path

from ._feature import run
from ._properties import Property
from ._shapes import HOST
from ._sources import Source, paths_of

HIGHEST_ORDER = 8


class Side(NamedTuple):
    path: Path
    end: str | None = None
    """Once it is chosen, "start" or "end"."""

    def point(self, end: str) -> Any:
        return self.path(self.path.interval[end == "end"])

    def nearest_end(self, point: Iterable[float]) -> str:
        return min(("end", "start"), key=lambda end: math.dist(self.point(end), point))

    def chosen(self, choice: str) -> "Side":
        """By the value of a property of `end_property`."""
        return self if choice == "Nearest" else Side(self.path, choice.lower())

    def set_back(self, fraction: float) -> "Side":
        """Without this fraction of its length at the chosen end."""
        if fraction == 0:
            return self
        paths, (start, end) = Document(self.path), self.path.interval
        place = self.path.length() * (1 - fraction if self.end == "end" else fraction)
        t = run("divide", paths, lengths=[place])[1][0]["t"]
        # Just past a joint, the last segment would be too short to have a curvature.
        joints = [segment.interval[0] for segment in self.path.segments[1:]]
        t = next((joint for joint in joints if abs(joint - t) < 1e-6 * (end - start)), t)
        kept = [start, t] if self.end == "end" else [t, end]
        return Side(run("trim", paths, range=kept)[0][0], self.end)

    def turned(self, end: str) -> Path:
        """The path in the direction in which the chosen end is this one."""
        return self.path if self.end == end else self.path.reverse()


def end_property(name: str, tooltip: str) -> Property:
    return Property(name, "Enumeration", ["Nearest", "Start", "End"], tooltip)


def setback_property(name: str) -> Property:
    return Property(name, "FloatConstraint", (0.0, 0.0, 0.999, 0.05),
                    "How far from that end along the edge, as a fraction of its length")


def _side_at_vertex(source: Source, point: Any, frame: Any) -> Side:
    edges = [edge for edge in source.whole.shape(frame).Edges if not edge.Degenerated and any(
        vertex.Point.distanceToPoint(point) <= vertex.Tolerance for vertex in edge.Vertexes)]
    if len(edges) != 1:
        raise InvalidArgument(
            f"{source.label} is on {len(edges)} edges: select the edge to continue as well")
    side = Side(HOST.named_paths(edges[0], source.label)[0])
    return Side(side.path, side.nearest_end(point))


def sides_of(sources: list[Source], frame: Any) -> list[Side]:
    """One for each edge or wire. A vertex chooses an end of one of these, or else of its edge."""
    found: dict[tuple[int, int], Side] = {}
    vertices = {i: source.any_shape(frame) for i, source in enumerate(sources)
                if source.element.startswith("Vertex")}
    for i, source in enumerate(sources):
        if i not in vertices:
            found |= {(i, k): Side(path) for k, path in enumerate(paths_of([source], frame))}
    for i, vertex in vertices.items():
        for key, side in found.items():
            end = side.nearest_end(vertex.Point)
            if (side.end is None and sources[key[0]].whole == sources[i].whole
                    and math.dist(side.point(end), vertex.Point) <= 2 * vertex.Tolerance):
                found[key] = Side(side.path, end)
                break
        else:
            found[i, 0] = _side_at_vertex(sources[i], vertex.Point, frame)
    return [found[key] for key in sorted(found)]


def with_nearest_ends(first: Side, second: Side) -> tuple[Side, Side]:
    """Chooses the ends that are still open."""
    ends = min(product([first.end] if first.end else ["end", "start"],
                       [second.end] if second.end else ["start", "end"]),
               key=lambda ends: math.dist(first.point(ends[0]), second.point(ends[1])))
    return Side(first.path, ends[0]), Side(second.path, ends[1])
