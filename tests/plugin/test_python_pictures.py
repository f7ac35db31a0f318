"""Python's curves, paths and documents in Jupyter and on Matplotlib's axes."""

import re
import sys
from xml.etree import ElementTree

import pytest

from conftest import ROOT
from hosts import run, site_folder

SITE = site_folder()
sys.path.insert(0, str(SITE))

import bezkit as bz  # noqa: E402
import numpy  # noqa: E402

ARCH = bz.Curve([[0, 0], [1, 2], [3, 2], [4, 0]])
CIRCLE = bz.arc(2)[0]
TWISTED = bz.Curve([[0, 0, 0], [1, 0, 0], [2, 1, 0], [3, 3, 3]])  # 3 (t, t², t³)
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def pyplot():
    pytest.importorskip("matplotlib").use("agg")
    module = pytest.importorskip("matplotlib.pyplot")
    yield module
    module.close("all")


def drawn_data(shape):
    return ElementTree.fromstring(shape._repr_svg_()).find(SVG + "path[@class='curves']").get("d")


def pixels(shape):
    return numpy.array(re.findall(r"([\d.]+),([\d.]+)", drawn_data(shape)), float)


def with_middles(points):
    return numpy.concatenate([points, (points[1:] + points[:-1]) / 2])


def test_a_cubic_is_drawn_as_it_is_with_y_up():
    drawn = pixels(ARCH)
    assert (drawn - drawn[0]) * [4, -4] / (drawn[3, 0] - drawn[0, 0]) == pytest.approx(
        ARCH.points, abs=1e-3)


@pytest.mark.parametrize("circle", [CIRCLE, CIRCLE.elevate(30),
                                    bz.transform(CIRCLE, rotate=50, axis=[1, 2, 0])])
def test_a_circle_is_round_in_any_plane(circle):
    drawn = pixels(circle)
    centre = (drawn.min(0) + drawn.max(0)) / 2
    radii = numpy.linalg.norm(with_middles(drawn) - centre, axis=1)
    assert radii.min() > 50 and numpy.ptp(radii) < 0.2


def test_control_points_do_not_hide_the_curve():
    before, after = ARCH._repr_svg_().split('class="curves"')
    assert (before.count("translate("), after.count("translate(")) == (4, 0)


def test_names_stay_text():
    name = '<script>alert("é")</script> & {0}'
    figure = ElementTree.fromstring(bz.Path([ARCH], name + "\x01", unit="in")._repr_svg_())
    texts = [own.text for own in figure.iter(SVG + "text")]
    assert texts[0].startswith(name) and "1 in" in texts


def test_gaps_are_not_drawn():
    assert drawn_data(bz.Path([ARCH, ARCH])).count("M") == 2
    assert drawn_data(bz.Path([ARCH, ARCH.reverse()])).count("M") == 1


def test_pictures_stay_small():
    fine = bz.Path(bz.Curve([[0, 0], [9, 1]]).split(numpy.linspace(0, 1, 50_000)[1:-1]))
    assert len(fine._repr_svg_()) < 50_000
    assert len(bz.read(ROOT / "data/mount.step")._repr_svg_()) < 100_000
    assert bz.Document([ARCH] * 100_000)._repr_svg_() is None


def test_showing_never_fails():
    assert bz.Document([])._repr_svg_() is None
    assert bz.Curve([[-1e308, 0], [1e308, 0]])._repr_svg_() is None
    for points in [[1, 2]], [[1, 2, 3]] * 3, [[0, 0], [0, 1]], ARCH.points * 1e-320:
        assert not re.search(r"\b(nan|inf)\b", bz.Curve(points)._repr_svg_())


@pytest.mark.parametrize("seed", range(12))
def test_the_line_follows_the_curve(pyplot, seed):
    random = numpy.random.default_rng(seed)
    count = random.integers(2, 30)
    curve = bz.Curve(random.uniform(-1, 1, (count, 2)), 10**random.uniform(-3, 3, count), (5, 6))
    drawn = curve.plot().lines[0].get_xydata()
    tolerance = 2e-5 * numpy.ptp(curve.bounds(), axis=0).max()
    assert curve.nearest(with_middles(drawn)).distance.max() <= tolerance
    chords = bz.Path([bz.Curve(drawn[i:i + 2]) for i in range(len(drawn) - 1)])
    assert chords.nearest(curve(numpy.linspace(5, 6, 500))).distance.max() <= tolerance


def test_plane_axes(pyplot):
    ax = CIRCLE.plot(color="red", label="rim")
    assert bz.Document([ARCH, ARCH]).plot() is ax is pyplot.gca() and ax.get_aspect() == 1
    rim, arches = ax.lines
    assert (rim.get_color(), rim.get_label()) == ("red", "rim")
    assert numpy.hypot(*with_middles(rim.get_xydata()).T) == pytest.approx(2, abs=1e-4)
    assert numpy.isnan(arches.get_xdata()).sum() == 1
    x, y = TWISTED.plot(ax).lines[-1].get_data()
    assert y == pytest.approx(x**2 / 3)
    bz.Document([]).plot(ax).figure.canvas.draw()


def test_a_user_s_axes_keep_their_scales(pyplot):
    assert ARCH.plot(pyplot.gca()).get_aspect() == ARCH.plot().get_aspect() == "auto"


def test_space_axes(pyplot):
    flat = ARCH.plot()
    ax = TWISTED.plot()
    assert ax.name == "3d" and ax.figure is not flat.figure and CIRCLE.plot() is ax
    x, y, z = ax.lines[0].get_data_3d()
    assert y == pytest.approx(x**2 / 3) and z == pytest.approx(x**3 / 9)
    assert not ax.lines[1].get_data_3d()[2].any()
    bz.Document([TWISTED, ARCH]).plot().figure.canvas.draw()
    spans = numpy.ptp([ax.get_xlim(), ax.get_ylim(), ax.get_zlim()], axis=1)
    assert spans == pytest.approx(spans[0]) and 6 <= spans[0] < 8


def test_matplotlib_is_optional(monkeypatch):
    script = "import sys, bezkit; bezkit.arc(1)._repr_svg_(); print(*sys.modules)"
    assert "matplotlib" not in run(sys.executable, "-B", "-c", script, PYTHONPATH=SITE)
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)
    with pytest.raises(ImportError, match="needs Matplotlib"):
        ARCH.plot()
    with pytest.raises(TypeError, match="axes, not str"):
        ARCH.plot("arch.svg")
