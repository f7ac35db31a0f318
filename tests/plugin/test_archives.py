"""A model among unrelated files, and part files in folders of another case."""

import gzip
import io
import json
import math
import zipfile

import pytest

from conftest import ROOT

CASES = ROOT / "data/cases"
ASSEMBLY = (CASES / "part_folder_case/asm.stp").read_bytes()
PART = (CASES / "part_folder_case/parts/arc.stp").read_bytes()
CURVES = json.dumps({"about": "x" * 70_000,
                     "paths": [{"segments": [{"points": [[0, 0], [3, 4]]}]}]})


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


UNRELATED = {
    "bom.xlsx": zipped({"[Content_Types].xml": "<Types/>", "xl/workbook.xml": "<workbook/>"}),
    "photos.zip": zipped({"index.json": '{"count": 1}', "more.zip": zipped({"a.txt": "a"})}),
    "log.txt.gz": gzip.compress(b"exported"),
    "manifest.json": '{"name": "part"}',
    "api.json": '{"paths": {"/a": {"segments": 1}}}',
    "build.json": '{"paths": ["src", "include"]}',
    "letter.rtf": r"{\rtf1 Dear Sir}"}


def length(bezkit, file):
    return bezkit.rows("length", file, "--total")[0]["length"]


def length_in_zip(bezkit, files):
    (bezkit.folder / "a.zip").write_bytes(zipped(files))
    return length(bezkit, "a.zip")


@pytest.mark.parametrize("name", [
    "zip_with_xlsx.zip", "zip_with_manifest.zip", "part_folder_case/asm.stp"])
def test_the_samples_hold_a_quarter_circle(bezkit, name):
    assert length(bezkit, CASES / name) == pytest.approx(5 * math.pi)


@pytest.mark.parametrize("model, expected", [
    ({"part.stp": PART}, 5 * math.pi), ({"part.stp.gz": gzip.compress(PART)}, 5 * math.pi),
    ({"cad.zip": zipped({"part.stp": PART, "a.json": "{}"})}, 5 * math.pi),
    ({"asm.stpZ": gzip.compress(ASSEMBLY), "Parts/Arc.stp": PART}, 5 * math.pi),
    ({"curves.json": CURVES}, 5)], ids=lambda own: str(own)[:12])
def test_unrelated_files_may_lie_beside_a_model(bezkit, model, expected):
    assert length_in_zip(bezkit, UNRELATED | model) == pytest.approx(expected)


def test_an_archive_holds_exactly_one_model(bezkit):
    for files, cause in [({}, "without a STEP"), ({"a.stp": PART, "b.json": CURVES}, "2 separate"),
                         ({"a.stp": PART, "b.zip": zipped({"b.stp": PART})}, "2 separate")]:
        (bezkit.folder / "a.zip").write_bytes(zipped(UNRELATED | files))
        assert cause in bezkit.refusal("info", "a.zip", status=3)


def test_a_member_that_cannot_be_unpacked_is_named(bezkit):
    (bezkit.folder / "a.zip").write_bytes(zipped({"a.stp": PART, "b.gz": gzip.compress(PART)[:30]}))
    assert "left out b.gz" in bezkit("info", "a.zip").stderr


def test_folders_of_any_depth_may_have_another_case(bezkit):
    (bezkit.folder / "asm.stp").write_bytes(ASSEMBLY.replace(b"PARTS", rb"LIB\\Bought\\PARTS"))
    for folder in ["Lib/bought", "lib/BOUGHT/parts"]:
        (bezkit.folder / folder).mkdir(parents=True)
    (bezkit.folder / "lib/BOUGHT/parts/Arc.stp").write_bytes(PART)
    assert length(bezkit, "asm.stp") == pytest.approx(5 * math.pi)
