"""SVG and DXF as input: real drawings, our own, and files that lie beside models."""

import csv
import json
import zipfile

import numpy
import pytest

from conftest import CORPUS, ROOT

DRAWINGS = CORPUS.with_name("drawings")
SQUARE = ('<svg width="9mm" height="9mm" viewBox="0 0 9 9">'
          '<rect id="frame" width="2" height="2" fill="red"/></svg>')


def length_of(bezkit, file):
    return sum(row["length"] for row in bezkit.rows("length", file))


def box_of(bezkit, file):
    rows = bezkit.rows("bounds", file)
    return (numpy.min([row["min"][:2] for row in rows], axis=0),
            numpy.max([row["max"][:2] for row in rows], axis=0))


def test_real_drawings_have_their_length_and_size(bezkit):
    if not DRAWINGS.is_dir():
        pytest.skip(f"there are no drawings at {DRAWINGS}")
    for row in csv.DictReader((DRAWINGS / "expected.tsv").read_text().splitlines(), delimiter="\t"):
        file = DRAWINGS / row["file"]
        low, high = box_of(bezkit, file)
        expected = [float(row[key]) for key in ("length_mm", "width_mm", "height_mm")]
        assert [length_of(bezkit, file), *(high - low)] == pytest.approx(expected, rel=2e-4), file
        summary = bezkit("convert", file, "out.step").stderr
        assert all(item in summary for item in (row["skipped"] or "").split(", ")), file
        assert length_of(bezkit, "out.step") == pytest.approx(expected[0], rel=2e-4), file


def check_round_trip(bezkit, model, ending):
    """Points of the model's top view lie on what is read back, and the other way round."""
    summary, = bezkit.rows("convert", model, f"own.{ending}", "--view", "top")
    source = json.loads(bezkit("convert", model, "-").stdout)
    for path in source["paths"]:
        for segment in path["segments"]:
            segment["points"] = [point[:2] for point in segment["points"]]
    (bezkit.folder / "top.json").write_text(json.dumps(source))
    low, high = box_of(bezkit, "top.json")
    drawn = summary["deviation"] + 1e-12 * numpy.abs([low, high]).max()
    # Of edges that coincide within 0.001 mm, only one is drawn.
    merged = drawn + 0.001
    assert numpy.allclose(box_of(bezkit, f"own.{ending}"), (low, high), rtol=0, atol=merged), model
    for one, other, reach in [("top.json", f"own.{ending}", merged),
                              (f"own.{ending}", "top.json", drawn)]:
        rows = bezkit.rows("eval", one, "--at", "0.37", "--relative")
        for row in rows[::1 + len(rows) // 3]:
            point = ",".join(map(str, row["derivatives"][0]))
            found, = bezkit.rows("nearest", other, f"--point={point}", "--closest")
            assert found["distance"] <= reach, (model, point)


@pytest.mark.parametrize("ending", ["svg", "dxf"])
def test_our_own_drawing_comes_back_where_it_was(bezkit, ending):
    check_round_trip(bezkit, "data/mount.step", ending)
    parts = [{path["part"] for path in bezkit.paths("convert", file, "-")}
             for file in (f"own.{ending}", "data/mount.step")]
    assert parts[0] <= parts[1] and len(parts[0]) > 1


@pytest.mark.parametrize("ending", ["svg", "dxf"])
def test_our_drawings_of_the_corpus_come_back(bezkit, corpus, ending):
    for model in corpus:
        check_round_trip(bezkit, model, ending)


def test_a_dwg_is_refused_by_name(bezkit):
    (bezkit.folder / "a.dxf").write_bytes(b"AC1027\0\0\0\0\0\1\2")
    assert "it is a DWG drawing" in bezkit.refusal("info", "a.dxf", status=3)


def test_a_drawing_is_not_replaced_by_its_bare_curves(bezkit):
    (bezkit.folder / "a.svg").write_text(SQUARE)
    assert "would lose its SVG data" in bezkit.refusal("reverse", "a.svg", "-o", "a.svg", status=2)
    assert (bezkit.folder / "a.svg").read_text() == SQUARE


def test_in_an_archive_a_model_comes_before_a_drawing_and_that_before_a_table(bezkit):
    members = {"parts.csv": "1,2\n3,4\n", "logo.svg": SQUARE,
               "plate.step": (ROOT / "data/plate.step").read_text()}
    for count, name in enumerate(["points", "frame", "plate/edge"], 1):
        with zipfile.ZipFile(bezkit.folder / "all.zip", "w") as archive:
            archive.writestr("readme.txt", "Hello")
            for member in list(members)[:count]:
                archive.writestr(member, members[member])
        assert bezkit.rows("info", "all.zip")[0]["name"].startswith(name)


def test_in_a_folder_a_model_s_companions_are_skipped(bezkit):
    folder = bezkit.folder / "in"
    folder.mkdir()

    def statuses():
        rows = bezkit.rows("convert", "in", "--out-dir", "out", "--to", "json")
        return {row["input"][3:]: row["output"] for row in rows if row["status"] == "converted"}

    (folder / "parts.csv").write_text("1,2\n3,4\n")
    assert statuses() == {"parts.csv": "out/parts.json"}
    (folder / "plate.svg").write_text(SQUARE)
    assert statuses() == {"plate.svg": "out/plate.json"}
    (folder / "plate.step").symlink_to(ROOT / "data/plate.step")
    assert statuses() == {"plate.step": "out/plate.json"}


@pytest.mark.parametrize("step", ["convert - -", "reverse -", "transform - --scale 2", "fit -"])
def test_loops_stay_wires_through_a_pipe(bezkit, step):
    lines = [(0, 0, 4, 0), (4, 3, 4, 0), (4, 3, 0, 0)]
    triangle = "".join("0\nLINE\n10\n{}\n20\n{}\n11\n{}\n21\n{}\n".format(*own) for own in lines)
    for text in (f"0\nSECTION\n2\nENTITIES\n{triangle}0\nENDSEC\n0\nEOF\n", "0,0\n4,0\n4,3\n0,0"):
        bezkit("convert", "-", "out.step", stdin=bezkit(*step.split(), stdin=text).stdout)
        written = (bezkit.folder / "out.step").read_text()
        assert (written.count("COMPOSITE_CURVE("), written.count("CURVE_SEGMENT(")) == (1, 3)
