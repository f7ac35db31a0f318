"""The named tuples that the methods of curves, paths and documents give."""

from typing import Any, Literal, NamedTuple

import numpy
from numpy.typing import NDArray


class Nearest(NamedTuple):
    """What `nearest` gives: `t` and `distance` are floats for one point, and arrays for several."""

    t: Any
    point: NDArray[numpy.float64]
    distance: Any


class NearestOfPaths(Nearest):
    """A Nearest in a document. It unpacks the same way, and `path` has the index of the path."""

    path: Any = None

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]}, path={self.path!r})"


class Intersection(NamedTuple):
    """A place where two curves meet. `t` has the parameter on each, and `point` is on the first.

    `t_end` has the parameters at which an overlap ends, and is None for the other kinds.
    """

    t: tuple[float, float]
    point: NDArray[numpy.float64]
    kind: Literal["crossing", "tangent", "overlap"]
    t_end: tuple[float, float] | None


for _result in Nearest, NearestOfPaths, Intersection:
    _result.__module__ = "bezkit"
