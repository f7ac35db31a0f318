"""`plot` to a figure and `comb`, through the shell and DRAW."""

import json
import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest

SVG = "{http://www.w3.org/2000/svg}"
ARCH = "0,0 1,2 3,2 4,0"
CUSP = "0,0 10,10 0,10 10,0"


class Figure:
    def __init__(self, bezkit, *words, **options):
        self.notes = bezkit("plot", *words, "figure.svg", **options).stderr
        self.root = ElementTree.parse(bezkit.folder / "figure.svg").getroot()
        self.text = [element.text for element in self.root.iter(SVG + "text")]

    def paths(self, name):
        return self.root.findall(f".//{SVG}g[@class='{name}']/{SVG}path")

    def points(self, name):
        """The coordinates of each of a group's lines or marks, in pixels."""
        pairs = r"(-?[\d.]+),(-?[\d.]+)"
        return [np.array(re.findall(pairs, path.get("transform") or path.get("d")), dtype=float)
                for path in self.paths(name)]


def quarter_circle(radius):
    return {"segments": [{"points": [[radius, 0], [radius, radius], [0, radius]],
                          "weights": [1, math.sqrt(0.5), 1]}]}


def teeth_of(paths):
    return [np.array(path["segments"][0]["points"]) for path in paths if len(path["segments"]) == 1]


def test_teeth_are_the_curvature_on_one_scale_at_equal_arc_length(bezkit):
    text = json.dumps({"paths": [quarter_circle(10), quarter_circle(20)]})
    paths = bezkit.paths("comb", "-", "--scale", 30, stdin=text)
    assert {path["source"] for path in paths} == {"comb"}
    for radius in (10, 20):
        teeth = [tooth for tooth in teeth_of(paths) if abs(math.hypot(*tooth[0]) - radius) < 1e-9]
        assert len(teeth) > 10
        for root, tip in teeth:
            assert tip == pytest.approx(root * (1 + 30 / radius**2), abs=1e-12)
        angles = [math.atan2(root[1], root[0]) for root, _ in teeth]
        assert angles == pytest.approx(np.linspace(0, math.pi / 2, len(teeth)), abs=1e-6)


def test_a_comb_follows_density_and_can_have_polygons(bezkit):
    usual = len(bezkit.paths("comb", "--curve", ARCH))
    paths = bezkit.paths("comb", "--curve", ARCH, "--density", 2, "--polygons")
    assert len(paths) == pytest.approx(2 * usual, abs=4)
    assert paths[-1]["source"] == "polygon"
    assert [segment["points"][1] for segment in paths[-1]["segments"]] == [[1, 2], [3, 2], [4, 0]]


def test_a_cusp_does_not_swamp_the_comb_and_a_line_has_none(bezkit):
    lengths = [math.dist(*tooth) for tooth in teeth_of(bezkit.paths("comb", "--curve", CUSP))]
    assert max(lengths) < 3 and np.median(lengths) > 0.05
    assert bezkit.paths("comb", "--curve", "0,0 1,1 2,2 7,7") == []


def test_a_figure_shows_each_layer_at_the_scale_that_it_states(bezkit):
    figure = Figure(bezkit, "--curve", ARCH, "--weights", "1,2.5,1,1", "--comb-scale", 0.5)
    [polygon] = figure.points("polygons")
    pixels = (polygon[3, 0] - polygon[0, 0]) / 4
    assert (polygon - polygon[0]) / pixels == pytest.approx(
        np.array([[0, 0], [1, -2], [3, -2], [4, 0]]), abs=1e-3)
    bar = float(re.search(r"h-([\d.]+)", figure.paths("scale")[0].get("d"))[1])
    assert f"{bar / pixels:.3g} mm" in figure.text and "2.5" in figure.text
    [row] = bezkit.rows("curvature", "--curve", ARCH, "--weights", "1,2.5,1,1", "--at", 1)
    last_tooth = math.dist(*figure.points("combs")[-1]) / pixels
    assert last_tooth == pytest.approx(0.5 * row["curvature"], rel=1e-3)


def test_joints_are_marked_by_level(bezkit):
    figure = Figure(bezkit, "data/blends.json")
    for level in ("G1", "G2", "G3"):
        assert len(figure.paths(f"{level} marks")) == 2
        assert any(re.fullmatch(rf"{level} .* \(2\)", text) for text in figure.text)
    broken = [{"points": [[0, 0], [1, 0]]}, {"points": [[1, 0], [1, 1]]},
              {"points": [[1, 1.2], [1, 2]]}]
    figure = Figure(bezkit, "-", stdin=json.dumps({"paths": [{"segments": broken}]}))
    assert len(figure.paths("none marks")) == len(figure.paths("G0 marks")) == 1


def test_the_curves_lie_over_the_marks_and_a_lone_corner_stands_out(bezkit):
    bezkit("interpolate", "data/naca2412.dat", "-o", "wing.json")
    figure = Figure(bezkit, "wing.json")
    order = [group.get("class") for group in figure.root.findall(SVG + "g")]
    assert order[-2:] == ["curves", "legend"]
    assert order.index("G2 marks") < order.index("G0 marks") < order.index("G0 labels")
    assert ["scale" in mark.get("transform") for mark in figure.paths("G2 marks")] == [True] * 79
    assert ["scale" in mark.get("transform") for mark in figure.paths("G0 marks")] == [False]


def test_cusps_and_inflections_are_marked(bezkit):
    assert len(Figure(bezkit, "--curve", CUSP).paths("cusps marks")) == 1
    assert len(Figure(bezkit, "--curve", "0,0 1,1 2,-1 3,0").paths("inflections marks")) == 1


def test_a_parameter_adds_the_construction_the_circle_and_the_hodograph(bezkit):
    figure = Figure(bezkit, "--curve", ARCH, "--at", 0.5)
    first, second = figure.points("construction")
    assert len(first) == 3
    assert second.mean(axis=0) == pytest.approx(figure.points("place marks")[0][0], abs=0.02)
    # P' = (4.5, 0) and P'' = (0, -12).
    assert "r = 1.688 mm" in figure.text and "speed 4.5" in figure.text
    assert len(figure.paths("hodograph")) == 1
    assert "t = 0.5, curvature undefined" in Figure(bezkit, "--curve", CUSP, "--at", 0.5).text


def test_a_crowd_gets_fewer_layers_unless_they_are_asked_for(bezkit):
    text = json.dumps({"paths": [quarter_circle(200 + i) for i in range(300)]})
    figure = Figure(bezkit, "-", stdin=text)
    assert len(figure.paths("curves")) == 300 and not figure.paths("combs")
    assert "300 combs" in figure.notes
    figure = Figure(bezkit, "-", "--layers", "curves,combs", stdin=text)
    assert len(figure.paths("envelope")) == 300 and not figure.paths("polygons")
    figure = Figure(bezkit, "-", "--path", 7, stdin=text)
    assert figure.paths("combs") and figure.paths("curves")[0][0].text == "path 7"


@pytest.mark.parametrize("curve", [
    "1,1 1,1", "0,0 5,0", "0,0,0 0,0,5", "0,0 4,3 8,0 8,0", "1,1 1,1 7,9 7,9", "0,0 9,0 -7,0 2,0",
    "0,0 1e-6,2e-6 3e-6,0", "1e9,1e9 1000000001,1000000002 1000000003,1e9"])
def test_awkward_curves_give_finite_figures(bezkit, curve):
    for name in ("figure.svg", "page.html"):
        bezkit("plot", "--curve", curve, "--at", 1, "--view", "top", name)
        assert not re.search(r"\b(nan|inf)\b", (bezkit.folder / name).read_text(encoding="utf-8"))


def test_names_stay_text(bezkit):
    name = '<a & "b">\n'
    text = json.dumps({"paths": [{**quarter_circle(1), "name": name}]})
    figure = Figure(bezkit, "-", "--title", name, stdin=text)
    assert name in figure.text and figure.paths("curves")[0][0].text == name
    assert figure.paths("curves")[0].get("data-path") == "0"


@pytest.mark.parametrize("words, status, cause", [
    (["out.png"], 2, ".svg or .html"),
    (["out.svg", "--layers", "teeth"], 2, "'teeth'"),
    (["out.svg", "--layers", "circle"], 2, "--at"),
    (["out.svg", "--at", 2], 2, "parameter 2"),
    (["out.svg", "--view", "0,0,0"], 2, "view"),
    (["out.svg", "--comb-density", 1e9], 2, "density"),
    (["out.svg", "--comb-scale", 0], 2, "scale"),
    (["nowhere/out.svg"], 3, "nowhere")])
def test_refusals_name_the_cause_and_write_nothing(bezkit, words, status, cause):
    assert cause in bezkit.refusal("plot", "--curve", ARCH, *words, status=status)
    assert not list(bezkit.folder.glob("out.*"))


def test_draw_gets_combs_as_shapes_and_writes_plots(bezkit, draw):
    draw("""
        circle ring 0 0 0 10
        bzcomb teeth ring -scale 20
        assert {[string match *COMPOUND* [whatis teeth]]}
        assert {[string match *valid* [checkshape teeth]]}
        near [bounding teeth] {-12 -12 0 12 12 0} 0.02
        box block 1 2 3
        bzplot block block.svg -view front
        bzplot c d both.html -at 0.5
    """)
    assert "12 paths" in (bezkit.folder / "block.svg").read_text(encoding="utf-8")
    assert (bezkit.folder / "both.html").exists()


def test_the_corpus_can_be_plotted(bezkit, corpus):
    for file in corpus:
        assert Figure(bezkit, file).paths("curves"), file
