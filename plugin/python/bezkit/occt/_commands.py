"""A function on shapes for each command of the table. The build writes their stubs."""

from ._shapes import HOST

DECLARATIONS = HOST.declarations()

globals().update({own.name: own.function("bezkit.occt") for own in DECLARATIONS})
__all__ = [own.name for own in DECLARATIONS]
