"""The method `plot`. Matplotlib is optional, so it is imported only when axes must be made."""

from importlib import import_module
from typing import Any
from weakref import WeakSet

import numpy
from numpy.typing import NDArray

# The axes whose scales were made equal here.
_scaled: WeakSet[Any] = WeakSet()


def _default_axes(in_space: bool) -> Any:
    try:
        pyplot = import_module("matplotlib.pyplot")
    except ImportError as error:
        raise ImportError("plot() needs Matplotlib: install the package matplotlib, or write a "
                          "figure with bezkit.plot(curves, 'figure.svg')") from error
    figure = pyplot.gcf()
    if not in_space or (figure.axes and figure.gca().name == "3d"):
        return figure.gca()
    return (pyplot.figure() if figure.axes else figure).add_subplot(projection="3d")


def draw(points: NDArray[numpy.float64], ax: Any, style: dict[str, Any]) -> Any:
    """Draws the line through rows of two or three coordinates, which a row of NaNs breaks."""
    x, y, *z = points.T
    ours = ax is None
    if ours:
        ax = _default_axes(in_space=bool(z))
        # What the user has drawn keeps its scales.
        ours = not ax.has_data() or ax in _scaled
    elif not hasattr(ax, "add_line"):
        raise TypeError(f"ax: needs Matplotlib's axes, not {type(ax).__name__}")
    if ax.name == "3d":
        ax.plot(x, y, z[0] if z else numpy.zeros_like(x), **style)
    else:
        ax.plot(x, y, **style)
    if ours:
        _equal_scales(ax)
    return ax


def _equal_scales(ax: Any) -> None:
    _scaled.add(ax)
    if ax.name != "3d":
        ax.set_aspect("equal", adjustable="datalim")
        return
    # A cube, since the box of a flat curve would leave no room for the third axis.
    ranges = numpy.array([ax.xy_dataLim.intervalx, ax.xy_dataLim.intervaly,
                          ax.zz_dataLim.intervalx])
    reach = numpy.ptp(ranges, axis=1).max() / 2
    ax.set_zmargin(ax.margins()[0])
    ax.auto_scale_xyz(*(ranges.mean(axis=1, keepdims=True) + [-reach, reach]))
    ax.set_box_aspect((1, 1, 1))
