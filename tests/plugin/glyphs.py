"""Letters and digits of Debian's fonts as outlines, at an em of 100 mm."""

import string
from pathlib import Path

import pytest

FONTS = {
    "dejavu": Path("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"),
    "lmodern": Path("/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf"),
}
CHARACTERS = string.ascii_letters + string.digits


def glyph(font_name, character):
    """The contours, each a list of segments, each a list of control points."""
    if not FONTS[font_name].exists():
        pytest.skip(f"{FONTS[font_name].name} is not installed")
    font = pytest.importorskip("fontTools.ttLib").TTFont(FONTS[font_name])
    scale = 100 / font["head"].unitsPerEm
    contours = []

    class Pen(pytest.importorskip("fontTools.pens.basePen").BasePen):
        def _moveTo(self, point):
            self.start = point
            contours.append([])

        def add(self, *points):
            if len({self._getCurrentPoint(), *points}) > 1:
                contours[-1].append(
                    [[scale * x, scale * y] for x, y in (self._getCurrentPoint(), *points)])

        _lineTo = _qCurveToOne = _curveToOne = add

        def _closePath(self):
            self.add(self.start)

    glyphs = font.getGlyphSet()
    glyphs[font.getBestCmap()[ord(character)]].draw(Pen(glyphs))
    return contours
