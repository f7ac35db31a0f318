"""offset, area and inside, from files to files."""

import json
import math
import os
import random

import numpy
import pytest

from glyphs import CHARACTERS, FONTS, glyph

DISTANCES = (-8, -3, -1, 1, 3, 8)
# BEZKIT_SWEEP=1 runs all 924 cases, which takes some minutes.
SWEEP = "BEZKIT_SWEEP" in os.environ
SQUARE = [f"--curve={side}" for side in ("0,0 10,0", "10,10 10,0", "0,10 10,10", "0,10 0,0")]


def curve_file(contours):
    return json.dumps({"paths": [{"segments": [{"points": points} for points in contour]}
                                 for contour in contours]})


def points_along(segments, count):
    t = numpy.linspace(0, 1, count, endpoint=False)[:, None]
    parts = []
    for segment in segments:
        points = numpy.array(segment["points"])
        degree = len(points) - 1
        i = numpy.arange(degree + 1)
        basis = t**i * (1 - t)**(degree - i) * [math.comb(degree, k) for k in i]
        basis = (basis * segment.get("weights", 1))[::count // 2 if degree == 1 else 1]
        parts.append(basis @ points / basis.sum(axis=1, keepdims=True))
    return numpy.concatenate(parts)


def spline(seed):
    """A closed cubic B-spline of 6 to 15 poles, as one contour."""
    chance = random.Random(seed)
    count = chance.randint(6, 15)
    angles = numpy.arange(count) * math.tau / count
    poles = numpy.column_stack([numpy.cos(angles), numpy.sin(angles)])
    poles *= [[chance.uniform(15, 50)] for _ in poles]
    to_bezier = numpy.array([[1, 4, 1, 0], [0, 4, 2, 0], [0, 2, 4, 0], [0, 1, 4, 1]]) / 6
    return [[(to_bezier @ numpy.roll(poles, -i, axis=0)[:4]).tolist() for i in range(count)]]


def check_against_shapely(bezkit, contours):
    geometry = pytest.importorskip("shapely.geometry")

    def region_of(paths, count):
        region = geometry.Polygon()
        for path in paths:
            region ^= geometry.Polygon(points_along(path["segments"], count))
        return region

    text = curve_file(contours)
    source = region_of(json.loads(text)["paths"], 400)
    boundary = source.boundary
    for distance in DISTANCES:
        paths = bezkit.paths("offset", "-", f"--distance={distance}", stdin=text)
        for path in paths:
            assert path["segments"][0]["points"][0] == path["segments"][-1]["points"][-1]
            assert path["closed"] and path["deviation"] <= 0.001
            assert [point for point in points_along(path["segments"], 6)
                    if abs(boundary.distance(geometry.Point(point)) - abs(distance)) > 0.001] == []
        # Shapely simplifies its input first, by up to a hundredth of the distance.
        # So its own error is measured, and allowed beside ours.
        expected = source.buffer(distance, 128)
        edge = expected.boundary
        rings = [] if expected.is_empty else getattr(edge, "geoms", [edge])
        its_error = max((abs(boundary.distance(ring.interpolate(i / 100, True)) - abs(distance))
                         for ring in rings for i in range(100)), default=0)
        assert (region_of(paths, 100) ^ expected).area <= (0.001 + its_error) * expected.length


@pytest.mark.parametrize("character", CHARACTERS if SWEEP else "Bg8W")
@pytest.mark.parametrize("font", FONTS)
def test_letters_enclose_what_shapely_s_buffer_does(bezkit, font, character):
    check_against_shapely(bezkit, glyph(font, character))


@pytest.mark.parametrize("seed", range(30 if SWEEP else 2))
def test_splines_enclose_what_shapely_s_buffer_does(bezkit, seed):
    check_against_shapely(bezkit, spline(seed))


def test_loose_edges_are_a_region_in_any_plane(bezkit):
    tilted = bezkit("transform", *SQUARE, "--rotate=50", "--axis=1,2,0", "--move=7,8,9").stdout
    grown = bezkit("offset", "-", "--distance=2", stdin=tilted).stdout
    assert [(row["segments"], row["closed"], row["deviation"])
            for row in bezkit.rows("info", "-", stdin=grown)] == [(8, True, 0)]
    [before], [after] = (bezkit.rows("area", "-", stdin=text) for text in (tilted, grown))
    assert after["area"] == pytest.approx(180 + 4 * math.pi, abs=1e-12)
    assert after["centroid"] == pytest.approx(before["centroid"], abs=1e-12)
    assert sum(before["moments"][:2]) == pytest.approx(1e4 / 6)
    point = ",".join(map(str, before["centroid"]))
    [place] = bezkit.rows("inside", "-", f"--point={point}", stdin=grown)
    assert (place["inside"], place["distance"]) == (True, pytest.approx(-7))


def test_an_edge_that_is_drawn_twice_counts_once(bezkit):
    done = bezkit("offset", *SQUARE, SQUARE[0], "--distance=-1")
    assert [path["closed"] for path in json.loads(done.stdout)["paths"]] == [True]
    assert "1 path left out" in done.stderr


@pytest.mark.parametrize("top, bottom", [(10, 0), (8, 3)])
def test_shapes_of_loose_lines_that_touch_are_united(bezkit, top, bottom):
    corners = [f"10,{bottom}", f"20,{bottom}", f"20,{top}", f"10,{top}", f"10,{bottom}"]
    both = SQUARE + [f"--curve={a} {b}" for a, b in zip(corners, corners[1:])]
    assert bezkit.rows("area", *both, "--total")[0]["area"] == 100 + 10 * (top - bottom)
    assert [path["closed"] for path in bezkit.paths("offset", *both, "--distance=1")] == [True]


def test_the_pins_of_a_section_fill_their_holes(bezkit):
    section = ("data/mount.step", "--section=z=1")
    areas = sorted(row["area"] for row in bezkit.rows("area", *section))
    [total] = bezkit.rows("area", *section, "--total")
    assert total["area"] == pytest.approx(areas[-1])


def test_a_section_in_the_plane_of_a_face_leaves_no_open_path(bezkit):
    paths = bezkit.paths("offset", "data/bracket.step", "--section=z=6", "--distance=1")
    assert all(path["closed"] for path in paths)


def test_an_outline_with_a_gap_is_warned_of(bezkit):
    sides = (*SQUARE[:3], "--curve=0,10 0,0.005", "--distance=-1")
    assert "0.005 mm from its start; --gap" in bezkit("offset", *sides).stderr
    assert "1 loop to 1 loop" in bezkit("offset", *sides, "--gap=0.01").stderr


def test_an_open_chain_moves_to_the_right_of_its_first_path(bezkit):
    [path] = bezkit.paths("offset", "--curve=10,0 0,0", "--curve=10,0 10,10", "--distance=1")
    lines = [segment["points"] for segment in path["segments"]]
    assert lines == [[[9, 10], [9, 1]], [[9, 1], [0, 1]]]


@pytest.mark.parametrize("output", ["none.json", "none.svg", "none.dxf", "none.step", "none.iges"])
def test_an_empty_offset_is_said_and_is_no_error(bezkit, output):
    (bezkit.folder / output).write_text("an earlier result")
    assert "empty" in bezkit("offset", *SQUARE, "--distance=-5", "-o", output).stderr
    assert "earlier" not in (bezkit.folder / output).read_text()


def test_what_has_no_offset_or_area_is_refused(bezkit):
    twisted = "--curve=0,0,0 9,0,0 0,9,5 -5,0,9 0,0,0"
    assert "--face largest" in bezkit.refusal("offset", "data/plate.step", "--distance=1", status=2)
    assert "not flat: path 0" in bezkit.refusal("offset", twisted, "--distance=1", status=2)
    assert "not flat" in bezkit.refusal("area", twisted, status=2)
    assert "no closed loop" in bezkit.refusal("area", *SQUARE[:3], status=2)
    assert "--corners" in bezkit.refusal("offset", *SQUARE, "--distance=1", "--corners=x", status=2)


def test_the_logo_has_its_closed_form_areas(bezkit):
    parts = [600 + 50 * math.pi, 64, 16 * math.pi]
    rows = bezkit.rows("area", "data/logo.svg")
    assert [row["area"] for row in rows] == pytest.approx(parts, rel=1e-14)
    [total] = bezkit.rows("area", "data/logo.svg", "--total")
    assert abs(total["area"] - (parts[0] - parts[1] - parts[2])) <= total["error"] < 1e-9
    assert [bezkit.rows("inside", "data/logo.svg", "--point", point)[0]["inside"]
            for point in ("20,-10", "30,-10", "50,-10")] == [True, False, False]


def test_an_open_path_beside_a_loop_has_no_area(bezkit):
    rows = bezkit.rows("area", *SQUARE, "--curve=20,0 30,0")
    assert [(row["path"], row["area"]) for row in rows] == [(0, 100), (4, None)]


def test_a_plate_becomes_a_drawing_with_kerf(bezkit):
    ezdxf = pytest.importorskip("ezdxf")
    face = ("data/plate.step", "--face", "largest")
    bezkit("offset", *face, "--distance=0.1", "--arcs", "--holes-first", "-o", "cut.dxf")
    entities = list(ezdxf.readfile(bezkit.folder / "cut.dxf").modelspace())
    assert len(entities) == len(bezkit.rows("area", *face))
    assert all(entity.dxftype() == "LWPOLYLINE" and entity.closed for entity in entities)
    bezkit("convert", *face[:1], "face.dxf", *face[1:])
    [apart] = bezkit.rows("distance", "face.dxf", "cut.dxf")
    assert apart["least"] == pytest.approx(0.1, abs=0.001)


def test_the_largest_face_of_a_real_part_grows_and_shrinks_back(bezkit, corpus):
    for file in (file for file in corpus if "solidworks" in file.name):
        [before] = bezkit.rows("area", file, "--face=largest", "--total")
        [face] = bezkit.rows("faces", file, "--face=largest")
        assert before["area"] == pytest.approx(face["area"], rel=1e-6)
        offset = ("offset", "--corners=mitre")
        grown = bezkit(*offset, file, "--face=largest", "--distance=0.05").stdout
        back = bezkit(*offset, "-", "--distance=-0.05", stdin=grown).stdout
        [after] = bezkit.rows("area", "-", "--total", stdin=back)
        assert after["area"] == pytest.approx(before["area"], rel=1e-5)


def test_a_crash_of_occt_s_offset_does_not_end_compare(bezkit):
    # OCCT 7.6 crashes on some of these.
    contours = [contour for character in "ABEFKRW" for contour in glyph("dejavu", character)]
    results = bezkit.rows("compare", "-", stdin=curve_file(contours))
    rows = {row["operation"]: row for row in results}
    assert rows["offset"]["cases"] == rows["area"]["cases"] == len(contours)
    assert rows["offset"]["bezkit_error"] == 0
    assert max(rows[name]["bezkit_error"] for name in ("area", "distance")) < 1e-10
