"""bezkit's commands on FreeCAD's Part shapes, which pass in and out without losing digits.

`convert` keeps the whole shape. The other commands take a shape or several, and see a path in each
edge, or one in a wire. They give an edge or a wire for one path, and a compound for several.
"""

from ._commands import *  # noqa: F401, F403
from ._shapes import to_paths as to_paths, to_shape as to_shape  # noqa: F401
