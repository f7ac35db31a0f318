"""Drawings for a cutter: arcs, the order of loops and the stroke, read by ezdxf and svgelements."""

import json
import math
import re

import numpy as np
import pytest
import svgelements
from ezdxf.math import bulge_to_arc

from test_drawing import SLOT_LENGTH, arc, audited, convert, line, moved, slot, svg_paths

PLATE = "data/plate.step"


def deviation(summary):
    """The last that is reported, with what its three digits may hide."""
    return 1.005 * float(re.findall(r"largest deviation (\S+)", summary)[-1])


def polylines(file):
    entities = list(audited(file).modelspace())
    assert {entity.dxftype() for entity in entities} == {"LWPOLYLINE"}
    return entities


def polyline_points(polyline, count=200):
    """As complex numbers."""
    rows = list(polyline.get_points("xyb"))
    share = np.linspace(0, 1, count)
    parts = []
    for (x, y, bulge), (*end, _) in zip(rows, rows[1:] + rows[:polyline.closed]):
        if bulge == 0:
            parts.append(complex(x, y) * (1 - share) + complex(*end) * share)
        else:
            centre = complex(*bulge_to_arc((x, y), end, bulge)[0])
            parts.append(centre + (complex(x, y) - centre) * np.exp(4j * math.atan(bulge) * share))
    return np.concatenate(parts)


def svg_loop_points(file):
    """Of the first path, which must be a loop of lines and arcs, in the file's own coordinates."""
    _, *parts, close = svgelements.Path(re.search(r' d="([^"]*)"', file.read_text())[1])
    assert isinstance(close, svgelements.Close)
    assert all(isinstance(part, (svgelements.Arc, svgelements.Line)) for part in parts)
    return np.concatenate([part.npoint(np.linspace(0, 1, 30)) for part in parts]) @ [1, 1j]


def off_ellipse(points, a, b):
    """The distances from the ellipse with these half-axes, to first order."""
    x, y = points.real, points.imag
    return np.abs((x / a)**2 + (y / b)**2 - 1) / np.hypot(2 * x / a**2, 2 * y / b**2)


def square(x, y, half, part):
    corners = [[x - half, y - half], [x + half, y - half], [x + half, y + half],
               [x - half, y + half]]
    return [line(corners[i - 1], corners[i]) | {"part": part} for i in range(4)]


def test_a_chain_is_one_polyline_with_a_bulge_for_each_circle(bezkit):
    paths = slot() + [arc(70, 5, 3, [0]), arc(70, 5, 3, [1, 2]), line([70, 2], [80, 2])]
    file, summary = convert(bezkit, paths, "dxf", "--arcs")
    hole, outline, hook = polylines(file)
    assert (hole.closed, outline.closed, hook.closed) == (True, True, False)
    bulges = [sorted(abs(row[0]) for row in own.get_points("b")) for own in (hole, outline, hook)]
    assert bulges == [pytest.approx(own) for own in
                      ([1, 1], [0, 0, 1, 1], [0, 0, math.tan(3 * math.pi / 8)])]
    length = sum(np.abs(np.diff(polyline_points(own, 2000))).sum() for own in (hole, outline))
    assert length == pytest.approx(SLOT_LENGTH, rel=1e-6) and deviation(summary) == 0


def test_an_arc_over_the_start_of_a_loop_is_one_bulge(bezkit):
    paths = [arc(0, 0, 5, [0]), line([0, 5], [0, -5]), arc(0, 0, 5, [3])]
    (loop,) = polylines(convert(bezkit, paths, "dxf", "--arcs")[0])
    assert len(loop) == 2 and loop.closed


@pytest.mark.parametrize("tolerance", [0.01, 0.0001])
def test_arcs_are_fitted_after_the_projection(bezkit, tolerance):
    tilted = moved([arc(0, 0, 40, [k]) for k in range(4)], lambda x, y: [x, 0.6 * y, 0.8 * y])
    options = ["--arcs", "--view", "top", "--tolerance", tolerance]
    file, summary = convert(bezkit, tilted, "dxf", *options)
    (loop,) = polylines(file)
    assert loop.closed
    assert off_ellipse(polyline_points(loop), 40, 24).max() <= deviation(summary)
    assert deviation(summary) <= 1.005 * tolerance

    file, summary = convert(bezkit, tilted, "svg", *options)
    points = svg_loop_points(file)
    assert off_ellipse(points, 40, 24).max() <= deviation(summary) <= 1.005 * tolerance


def test_svg_s_circles_survive_their_rounding(bezkit):
    x, y, radius = 1 / 3, math.e, 100 * math.pi
    file, summary = convert(bezkit, [arc(x, y, radius, range(4))], "svg", "--arcs")
    points = svg_loop_points(file)
    assert np.abs(np.abs(points - complex(x, -y)) - radius).max() <= deviation(summary) < 1e-5


def test_arcs_reach_across_smooth_joints(bezkit):
    cuts = ",".join(str(k / 40) for k in range(1, 40))
    pieces = bezkit.paths("split", "--curve", "0,0 10,20 30,20 40,0", "--at", cuts)
    (chain,) = polylines(convert(bezkit, pieces, "dxf", "--arcs", "--tolerance", 0.05)[0])
    assert len(chain) < 15


def test_reduce_gives_the_polylines_also_through_a_pipe(bezkit):
    direct = bezkit("reduce", "data/logo.svg", "--arcs", "-o", "a.dxf").stderr
    assert all(own.closed for own in polylines(bezkit.folder / "a.dxf"))
    assert 0 < deviation(direct) <= 0.001005
    first = bezkit("reduce", "data/logo.svg", "--arcs")
    second = bezkit("convert", "-", "b.dxf", "--arcs", stdin=first.stdout)
    assert len(polylines(bezkit.folder / "b.dxf")) == len(polylines(bezkit.folder / "a.dxf"))
    assert deviation(second.stderr) == deviation(first.stderr)


def test_any_command_s_tolerance_covers_its_arcs(bezkit):
    angles = np.linspace(0, 2 * math.pi, 400, endpoint=False)
    np.savetxt(bezkit.folder / "p.csv", np.c_[40 * np.cos(angles), 24 * np.sin(angles)])
    told = bezkit("fit", "p.csv", "--closed", "--tolerance", 0.02, "--arcs", "-o", "o.dxf").stderr
    (loop,) = polylines(bezkit.folder / "o.dxf")
    assert off_ellipse(polyline_points(loop), 40, 24).max() <= deviation(told) <= 0.0201
    (path,) = bezkit.paths("arc", "--radius", "40,24", "--arcs", "--tolerance", 0.02)
    assert 0.002 < path["deviation"] <= 0.02


def test_arcs_in_space_are_arc_entities(bezkit):
    bezkit("convert", PLATE, "o.dxf", "--arcs")
    kinds = {entity.dxftype() for entity in audited(bezkit.folder / "o.dxf").modelspace()}
    assert kinds == {"LINE", "ARC", "CIRCLE"}


@pytest.mark.parametrize("ending", ["step", "igs", "brep"])
@pytest.mark.parametrize("source", [PLATE, "data/logo.svg"])
def test_cad_files_get_real_circles_and_lines(bezkit, source, ending):
    told = bezkit("convert", source, f"o.{ending}", "--arcs").stderr
    assert ("without --arcs keeps them" in told) == (source == PLATE)
    assert {row["source"] for row in bezkit.rows("info", f"o.{ending}")} == {"line", "circle"}
    before, after = (bezkit.rows("length", own, "--total")[0] for own in (source, f"o.{ending}"))
    assert after["length"] == pytest.approx(before["length"], rel=1e-5)


def test_a_solid_that_has_only_arcs_is_kept(draw, bezkit):
    draw("""
        pcylinder solid 10 20
        bzconvert solid.step solid -arcs
        bzconvert same solid -arcs
        assert {[regexp {FACE +: 3} [nbshapes same]]}
        mkedge e c
        bzconvert arcs e -arcs
        mkcurve first [lindex [explode arcs e] 0]
        assert {[regexp Circle [dump first]]}
        set deviation [dict get [bzreverse c.dxf c -arcs -tolerance 0.01 -stroke red] deviation]
        assert {0 < $deviation && $deviation <= 0.01}
    """)
    assert len(bezkit.rows("faces", "solid.step")) == 3
    assert [own.dxf.color for own in polylines(bezkit.folder / "c.dxf")] == [1]


@pytest.mark.parametrize("ending", ["dxf", "svg"])
def test_a_loop_comes_after_all_that_lies_within_it(bezkit, ending):
    paths = (square(0, 0, 50, "a") + square(0, 0, 30, "b") + square(200, 0, 40, "b")
             + square(0, 0, 10, "a") + [line([-2, 0], [2, 0])] + square(200, 0, 20, "c"))
    file, _ = convert(bezkit, paths, ending, "--holes-first", "--arcs")
    widths = ([np.ptp(polyline_points(own).real) for own in polylines(file)] if ending == "dxf"
              else [own.bbox()[2] - own.bbox()[0] for own in svg_paths(file)])
    place = {round(width): i for i, width in enumerate(widths)}
    assert place[4] < place[20] < place[60] < place[100] and place[40] < place[80]


def test_the_stroke_has_its_colour_and_width(bezkit):
    options = ["--stroke", "#F80", "--stroke-width", 0.01, "--unit", "in"]
    file, _ = convert(bezkit, slot(), "svg", *options, unit="in")
    for path in svg_paths(file):
        assert path.stroke.hexrgb == "#ff8800" and path.stroke_width == pytest.approx(0.254, 1e-4)
    file, summary = convert(bezkit, slot(), "dxf", *options, unit="in")
    assert "the lineweight is 0.25 mm" in summary
    assert {(own.rgb, own.dxf.lineweight) for own in audited(file).modelspace()} == {
        ((255, 136, 0), 25)}
    drawing = audited(convert(bezkit, slot(), "dxf", "--stroke", "Blue")[0])
    assert drawing.layers.get("0").color == 5 and drawing.dxfversion == "AC1015"


@pytest.mark.parametrize("command", ["convert", "reduce"])
@pytest.mark.parametrize("words, cause", [
    (["--max-degree=2"], "--arcs cannot go with --max-degree"),
    (["--polynomial"], "--arcs cannot go with --polynomial"),
    (['--stroke=red" onload="x'], "--stroke: 'red"), (["--stroke=#12345"], "--stroke: '#12345'"),
    (["--stroke-width=0"], "--stroke-width: 0"), (["--stroke-width=thin"], "--stroke-width")])
def test_wrong_options_are_refused(bezkit, command, words, cause):
    assert cause in bezkit.refusal(command, PLATE, "--arcs", *words, "-o", "o.svg", status=2)
    assert not (bezkit.folder / "o.svg").exists()


@pytest.mark.parametrize("command", [["convert"], ["reverse"], ["transform", "--scale=2"]])
@pytest.mark.parametrize("output", ["o.json", "o.brep", "-"])
def test_drawing_options_elsewhere_get_a_note(bezkit, command, output):
    options = ["--holes-first", "--stroke=red", "--stroke-width=1"]
    told = bezkit(*command, "data/logo.svg", "-o", output, *options).stderr
    assert [told.count(own.partition("=")[0] + " has no effect") for own in options] == [1, 1, 1]


@pytest.mark.parametrize("command", ["convert", "reverse"])
@pytest.mark.parametrize("words", [[], ["--view=top"], ["--face=largest"], ["--section=z=-1"],
                                   ["--path=0,9,20"], ["--face=7"]], ids=str)
def test_a_solid_without_a_view_gets_a_warning(bezkit, command, words):
    told = bezkit(command, PLATE, "-o", "o.dxf", *words).stderr
    assert bool(re.search("warning: .* twice.*--face largest", told)) == (not words)


@pytest.mark.parametrize("options", [["dxf"], ["svg"], ["dxf", "--arcs"]], ids=str)
@pytest.mark.parametrize("pair, apart", [
    ([line([0, 0], [40, 0]), line([10, 0.0002], [30, 0.0006])], 0.0006),
    ([arc(0, 0, 10, range(4)), arc(0, 0, 10.0006, [1, 2, 3, 4])], 0.0006),
    ([line([0, 0], [40, 0]), {"segments": [{"points": [[0, 0], [9, 0.001], [40, 0]]}]}], 0.0005),
    ([line([0, 0], [40, 0]), line([40, 0], [40, 0.0006])], 0.0006)])
def test_the_deviation_covers_what_is_left_out(bezkit, pair, apart, options):
    _, summary = convert(bezkit, pair, *options)
    assert "left out" in summary and apart <= deviation(summary) <= 0.001005


def test_exact_duplicates_add_no_deviation(bezkit):
    for view in ["top", "front", "right"]:
        (row,) = bezkit.rows("convert", PLATE, "o.dxf", "--view", view)
        assert "duplicates left out" in json.dumps(row) and row["deviation"] == 0


def test_real_files_lie_within_the_deviation_of_their_drawings(bezkit, corpus):
    names = ["catia5_tail_turbine_inch.stp", "occt61_as1_assembly.stp",
             "occt75_screw_hyperbola.step"]
    for file in (own for own in corpus if own.name in names):
        for options in [[], ["--arcs"]]:
            (summary,) = bezkit.rows("convert", file, "o.dxf", *options)
            assert bezkit.rows("distance", file, "o.dxf")[0]["greatest"] <= summary["deviation"]
        (summary,) = bezkit.rows("convert", file, "o.dxf", "--view=top", "--arcs", "--holes-first")
        assert summary["deviation"] <= 0.001
