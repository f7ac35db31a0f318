"""SVG and DXF output, read back with svgelements and ezdxf."""

import json
import math
import re
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import svgelements

HARD_NAME = '<a & "b">\n'
SVG = "{http://www.w3.org/2000/svg}"
# A slot with a round hole, in no order or direction, and with one line twice.
SLOT_LENGTH = 80 + 14 * math.pi


def line(start, end):
    return {"segments": [{"points": [start, end]}]}


def arc(x, y, radius, quarters):
    def quarter(k):
        corners = [complex(x, y) + radius * 1j**k * corner for corner in (1, 1 + 1j, 1j)]
        return {"points": [[c.real, c.imag] for c in corners], "weights": [1, math.sqrt(0.5), 1]}
    return {"segments": [quarter(k) for k in quarters]}


def slot():
    return [arc(20, 5, 2, range(4)), line([0, 0], [40, 0]), line([0, 10], [40, 10]),
            arc(0, 5, 5, [1, 2]), line([40, 0], [0, 0]), arc(40, 5, 5, [3, 4])]


def moved(paths, function):
    return [{**path, "segments": [{**segment, "points": [function(*p) for p in segment["points"]]}
                                  for segment in path["segments"]]} for path in paths]


def convert(bezkit, paths, ending, *options, unit="mm"):
    """The file that was written, and the summary."""
    text = json.dumps({"unit": unit, "paths": paths})
    done = bezkit("convert", "-", f"out.{ending}", *options, stdin=text)
    return bezkit.folder / f"out.{ending}", done.stdout + done.stderr


def svg_paths(file):
    """In millimetres from the sheet's top left corner."""
    sheet = svgelements.SVG.parse(str(file), ppi=25.4)
    return [shape for shape in sheet.elements() if isinstance(shape, svgelements.Path)]


def svg_points(path, count=400):
    drawn = [part for part in path if not isinstance(part, svgelements.Move)]
    return np.concatenate([part.npoint(np.linspace(0, 1, count)) for part in drawn])


def polyline_length(points):
    return np.linalg.norm(np.diff(np.array(points), axis=0), axis=1).sum()


def svg_length(file):
    return sum(polyline_length(svg_points(path)) for path in svg_paths(file))


def audited(file):
    drawing = ezdxf.readfile(file)
    audit = drawing.audit()
    assert not audit.errors and not audit.fixes
    return drawing


def dxf_points(entity, density=100):
    if entity.dxftype() == "LINE":
        return [entity.dxf.start.xyz, entity.dxf.end.xyz]
    if entity.dxftype() == "SPLINE":
        count = density * len(entity.control_points)
        return [point.xyz for point in entity.construction_tool().approximate(count)]
    return [point.xyz for point in entity.flattening(entity.dxf.radius * 1e-5)]


def dxf_length(drawing):
    return sum(polyline_length(dxf_points(entity)) for entity in drawing.modelspace())


@pytest.mark.parametrize("unit, millimetres", [("mm", 1), ("in", 25.4), ("m", 1000)])
def test_svg_has_closed_paths_at_true_size(bezkit, unit, millimetres):
    file, summary = convert(bezkit, slot(), "svg", "--unit", unit, unit=unit)
    assert "2 closed loops, 0 open chains" in summary and "1 duplicate" in summary
    assert svg_length(file) == pytest.approx(SLOT_LENGTH * millimetres, rel=1e-4)
    sheet = ElementTree.parse(file).getroot()
    assert float(sheet.get("width").removesuffix("mm")) == pytest.approx(50 * millimetres, rel=4e-3)
    paths = [path.get("d") for path in sheet.iter(SVG + "path")]
    assert len(paths) == 2 and all(re.fullmatch(r"M[-\d., LQC]+Z", data) for data in paths)


@pytest.mark.parametrize("shift", [0, 1e7])
def test_svg_has_y_up(bezkit, shift):
    file, _ = convert(bezkit, [line([shift, shift], [shift + 30, shift + 40])], "svg")
    points = svg_points(svg_paths(file)[0])
    assert points[0] == pytest.approx([0, 40], abs=0.1)
    assert points[-1] == pytest.approx([30, 0], abs=0.1)


@pytest.mark.parametrize("tolerance", [0.1, 0.001, 1e-6])
def test_svg_is_within_the_deviation_that_it_reports(bezkit, tolerance):
    file, summary = convert(bezkit, [arc(0, 0, 50, range(4))], "svg", "--tolerance", tolerance)
    data = next(ElementTree.parse(file).iter(SVG + "path")).get("d")
    error = abs(np.linalg.norm(svg_points(svgelements.Path(data)), axis=1) - 50).max()
    reported = float(re.search(r"largest deviation (\S+)", summary)[1])
    # The summary has three digits.
    assert error <= reported * 1.005 and reported <= tolerance


@pytest.mark.parametrize("unit, code", [("mm", 4), ("in", 1), ("m", 6)])
def test_dxf_has_its_unit_lines_and_exact_splines(bezkit, unit, code):
    drawing = audited(convert(bezkit, slot(), "dxf", "--unit", unit, unit=unit)[0])
    assert drawing.units == code
    assert [e.dxftype() for e in drawing.modelspace()] == ["SPLINE"] + ["LINE", "SPLINE"] * 2
    assert dxf_length(drawing) == pytest.approx(SLOT_LENGTH, rel=1e-5)
    hole = np.array(dxf_points(drawing.modelspace()[0]))
    assert np.linalg.norm(hole - [20, 5, 0], axis=1) == pytest.approx(2, abs=1e-13)


def test_dxf_keeps_space_curves_and_unequal_weights(bezkit):
    paths = [{"segments": [
        {"points": [[0, 0, 0], [1, 2, 1], [3, 2, -1], [4, 0, 2]], "weights": [8, 2, 3, 1]},
        {"points": [[4, 0, 2], [5, 1, 1], [6, 0, 0], [7, 3, 3]], "weights": [5, 1, 1, 2]}]}]
    file, summary = convert(bezkit, paths, "dxf")
    assert "stay in space" in summary
    [spline] = audited(file).modelspace()
    for row in bezkit.rows("eval", "-", "--at", "0.3,1,1.6", stdin=json.dumps({"paths": paths})):
        point = spline.construction_tool().point(row["t"]).xyz
        assert point == pytest.approx(row["derivatives"][0], abs=1e-13)
    [flat] = audited(convert(bezkit, paths, "dxf", "--view", "front")[0]).modelspace()
    assert tuple(flat.control_points[1]) == (1, 1, 0)


@pytest.mark.parametrize("place", [lambda x, y: [x, y, 0], lambda x, y: [-x, y, 0],
                                   lambda x, y: [0.6 * x, y + 3, 0.8 * x], lambda x, y: [7, x, y]])
def test_dxf_arcs_on_request_are_the_same_curves(bezkit, place):
    paths = moved(slot(), place) + [line([100, 0, 0], [101, 2, 3])]
    splines = audited(convert(bezkit, paths, "dxf")[0]).modelspace()
    arcs = audited(convert(bezkit, paths, "dxf", "--keep-analytic")[0]).modelspace()
    assert [e.dxftype() for e in arcs] == ["CIRCLE", "LINE", "ARC", "LINE", "ARC", "LINE"]
    for ours, theirs in zip(arcs, splines):
        for extreme in (np.min, np.max):
            assert extreme(dxf_points(ours), axis=0) == pytest.approx(
                extreme(dxf_points(theirs), axis=0), abs=1e-3)


def test_dxf_reduces_a_degree_that_cad_programs_refuse(bezkit):
    points = [[i, math.sin(i / 3)] for i in range(31)]
    file, summary = convert(bezkit, [{"segments": [{"points": points}]}], "dxf")
    assert "degree 25" in summary
    assert max(entity.dxf.degree for entity in audited(file).modelspace()) <= 25


def test_a_tilted_plane_keeps_its_size_in_both_formats(bezkit):
    paths = moved(slot(), lambda x, y: [0.6 * x, y, 0.8 * x + 9])
    assert svg_length(convert(bezkit, paths, "svg")[0]) == pytest.approx(SLOT_LENGTH, rel=1e-4)
    drawing = audited(convert(bezkit, paths, "dxf")[0])
    assert dxf_length(drawing) == pytest.approx(SLOT_LENGTH, rel=1e-5)
    assert {point[2] for entity in drawing.modelspace() for point in dxf_points(entity)} == {0}


def test_a_solid_is_seen_from_the_top_and_its_faces_come_once(bezkit):
    done = bezkit("convert", "data/plate.step", "top.svg")
    assert "view from the top" in done.stdout + done.stderr
    bezkit("convert", "data/plate.step", "cut.svg", "--section", "z=-1")
    top, cut = (bezkit.folder / name for name in ("top.svg", "cut.svg"))
    assert len(svg_paths(top)) == len(svg_paths(cut)) == 8
    assert svg_length(top) == pytest.approx(svg_length(cut), rel=1e-4)


def test_each_part_has_a_layer(bezkit):
    bezkit("convert", "data/mount.step", "mount.dxf")
    drawing = audited(bezkit.folder / "mount.dxf")
    assert {entity.dxf.layer for entity in drawing.modelspace()} == {"plate", "bracket", "pin"}


def test_each_quadratic_is_a_spline_of_its_own(bezkit):
    """LibreCAD ignores a quadratic spline's knots, so only three control points mean the same."""
    bezkit("convert", "data/cases/writing/two_quadratics.json", "out.dxf")
    splines = sorted(audited(bezkit.folder / "out.dxf").modelspace(), key=lambda e: e.dxf.degree)
    assert [e.dxf.degree for e in splines] == [2, 2, 3]
    assert [[tuple(p)[:2] for p in e.control_points] for e in splines[:2]] == [
        [(0, 0), (20, 60), (40, 0)], [(40, 0), (60, 60), (80, 0)]]


def test_parts_that_differ_only_in_case_have_their_own_layers(bezkit):
    def count_layers(file):
        drawing = audited(file)
        return len({drawing.layers.get(e.dxf.layer).dxf.handle for e in drawing.modelspace()})

    bezkit("convert", "data/cases/writing/layers_case.json", "case.dxf")
    assert count_layers(bezkit.folder / "case.dxf") == 2
    names = ["Вал", "ВАЛ", "ΟΔΟΣ", "οδος", "\u212a", "k", "É", "é", "é (2)"]
    paths = [{**line([0, i], [1, i]), "part": name} for i, name in enumerate(names)]
    assert count_layers(convert(bezkit, paths, "dxf")[0]) == len(names)


def test_names_stay_text(bezkit):
    names = [HARD_NAME, "_a & _b__", "歯車", "Gear", "gear", "0", "x\n  0\nEOF ^J", "é" * 300]
    paths = [{**line([0, i], [1, i]), "part": name} for i, name in enumerate(names)]
    sheet = ElementTree.parse(convert(bezkit, paths, "svg")[0])
    assert [title.text for title in sheet.iter(SVG + "title")] == names

    drawing = audited(convert(bezkit, paths, "dxf")[0])
    layers = [drawing.layers.get(entity.dxf.layer) for entity in drawing.modelspace()]
    assert len({layer.dxf.handle for layer in layers}) == len(names)
    for layer, name in zip(layers, names):
        if layer.dxf.name != name:
            described = "".join(tag.value for tag in layer.get_xdata("AcAecLayerStandard"))
            assert ezdxf.tools.text.caret_decode(described) == name


def test_the_corpus_gives_sound_drawings(bezkit, corpus):
    for file in corpus:
        bezkit("convert", file, "out.svg")
        bezkit("convert", file, "out.dxf", "--view", "top")
        drawing = audited(bezkit.folder / "out.dxf")
        in_dxf = sum(polyline_length(dxf_points(entity, 8)) for entity in drawing.modelspace())
        assert svg_length(bezkit.folder / "out.svg") == pytest.approx(in_dxf, rel=2e-3), file
