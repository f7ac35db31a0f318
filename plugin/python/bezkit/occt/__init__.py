"""bezkit's commands on the shapes of CadQuery, build123d, OCP and pythonocc, with every digit.

`convert` keeps the whole shape. The other commands take a shape or several, and see a path in each
edge, or one in a wire. They give an edge or a wire for one path, and a compound for several. A
result is the kind of object that the first shape was.
"""

from ._commands import *  # noqa: F401, F403
from ._shapes import to_paths as to_paths, to_shape as to_shape  # noqa: F401
