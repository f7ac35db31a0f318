"""Bézier curves of any degree, right to the last digits, and the CAD files that hold them.

A Curve and a Path have methods, such as length(), nearest(points) and split(t), which give plain
values and their own kind.

Each command of the `bezkit` program is a function here, which takes a Curve, a Path, a Document or
several of them. It gives a Document if it makes curves, and a Report if it measures.
"""

from . import _built_for  # noqa: F401
from ._commands import *  # noqa: F401, F403
from ._core import (Curve as Curve, Document as Document, Error as Error,  # noqa: F401
                    FileError as FileError, InvalidArgument as InvalidArgument,
                    InvalidCurve as InvalidCurve, NotConverged as NotConverged, Path as Path,
                    Undefined as Undefined, version as _version)
from ._results import (Intersection as Intersection, Nearest as Nearest,  # noqa: F401
                       NearestOfPaths as NearestOfPaths)
from ._running import Report as Report  # noqa: F401

__version__ = _version
