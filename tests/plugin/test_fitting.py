"""From tables of points to curves, and from reports to CSV."""

import csv
import json

import numpy
import pytest

from conftest import CORPUS

POINTS = CORPUS.with_name("points")


def table(text):
    return list(csv.DictReader(text.splitlines()))


# The control points of the better of OCCT's and SciPy's fits.
@pytest.mark.parametrize("name, tolerance, peer", [
    ("naca2412", 0.01, 21), ("naca2412", 0.001, 37), ("helix", 0.01, 32), ("helix", 0.001, 54),
    ("scan", 0.1, 25)])
def test_real_points_take_no_more_segments_than_elsewhere(bezkit, name, tolerance, peer):
    if not POINTS.is_dir():
        pytest.skip(f"there are no points at {POINTS}")
    bezkit("fit", POINTS / f"{name}.csv", "--tolerance", tolerance, "-o", "fit.json")
    info, = bezkit.rows("info", "fit.json")
    assert info["segments"] <= peer - 3 and info["deviation"] <= tolerance
    assert {row["parametric"] for row in bezkit.rows("check", "fit.json", "--order", 2)} == {"C2"}


def test_an_airfoil_keeps_its_name_and_its_sharp_tail(bezkit):
    bezkit("fit", "data/naca2412.dat", "--tolerance", 1e-5, "-o", "fit.json")
    info, = bezkit.rows("info", "fit.json")
    assert (info["name"], info["source"], info["closed"]) == ("NACA 2412", "fit", True)
    corners = [row for row in bezkit.rows("check", "fit.json") if row["geometric"] == "G0"]
    assert [row["point"] for row in corners] == [[1, 0]]
    one, = bezkit.paths("fit", "data/naca2412.dat", "--segments", 1, "--degree", 7)
    assert [len(segment["points"]) for segment in one["segments"]] == [8]


def test_an_interpolated_airfoil_is_simplified_as_far_as_the_tolerance_allows(bezkit):
    spline = bezkit("interpolate", "data/naca2412.dat", "--start-tangent=-2,0").stdout
    segments = json.loads(spline)["paths"][0]["segments"]
    assert len(segments) == 80 and segments[0]["points"][1][1] == 0
    counts = []
    for tolerance in (1e-3, 1e-5):
        path, = bezkit.paths("simplify", "-", "--tolerance", tolerance, stdin=spline)
        assert 0 < path["deviation"] <= tolerance
        counts.append(len(path["segments"]))
    assert counts[0] < counts[1] < 20


def test_mistakes_are_named(bezkit):
    assert "degree 30" in bezkit.refusal("fit", "data/naca2412.dat", "--degree", 30, status=2)
    assert "plane" in bezkit.refusal("interpolate", "data/naca2412.dat", "--end-tangent", "0,0,1",
                                     status=2)
    assert "simplify" in bezkit("fit", "--curve", "0,0 1,2 3,0").stderr
    assert "not both" in bezkit.refusal("length", "--curve", "0,0 1,1", "--csv", "--json", status=2)


@pytest.mark.parametrize("report, key", [
    (["divide", "--count", 4], "point"),
    (["eval", "--at", "0,0.3,0.7,1", "--order", 2], "derivatives")])
def test_our_csv_of_points_reads_back_to_the_bit(bezkit, report, key):
    curves = ["--curve", "0,0,0 1,2,1 3,2,0 4,0,1/3", "--curve", "9,9,9 7,8,9 5,5,5"]
    points = [numpy.ravel(row[key])[:3].tolist() for row in bezkit.rows(*report, *curves)]
    paths = bezkit.paths("convert", "-", "-", stdin=bezkit(*report, *curves, "--csv").stdout)
    assert len(paths) == 2
    assert points == [point for path in paths for point in (
        path["segments"][0]["points"][0], *(own["points"][1] for own in path["segments"]))]


def test_names_stay_text_in_a_spreadsheet(bezkit):
    names = ["=1+1", "+x", "-x", "@x", " =x", '\t=a,"b"\nc', "plain"]
    paths = [{"name": name, "segments": [{"points": [[0, 0], [1, -1]]}]} for name in names]
    file = json.loads(bezkit("convert", "--curve", "0,0 1,1", "-").stdout) | {"paths": paths}
    rows = table(bezkit("info", "-", "--poles", "--csv", stdin=json.dumps(file)).stdout)
    assert [row["name"] for row in rows] == [
        "'=1+1", "'+x", "'-x", "'@x", "' =x", '\' =a,"b" c', "plain"]
    assert json.loads(rows[0]["points"]) == [[0, 0], [1, -1]]


def test_csv_has_a_cell_for_each_column_in_every_row(bezkit):
    straight, bent = table(bezkit("curvature", "--curve", "0,0 1,1", "--curve", "0,0,0 1,1,0 2,0,0",
                                  "--at", 0.5, "--csv").stdout)
    assert (straight["centre_x"], straight["torsion"], straight["tangent_z"]) == (
        "undefined", "", "")
    assert (bent["centre_x"], bent["centre_y"]) == ("1", "-0.5")
    row, = table(bezkit("convert", "data/plate.step", "plate.json", "--csv").stdout)
    assert (row["status"], row["edges"]) == ("converted", "54")
