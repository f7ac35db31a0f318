"""Files as people save them, and damaged ones, through the program."""

import bz2
import gzip
import json
import lzma
import subprocess
import tarfile
import zipfile

import pytest

PART_REFERENCE = (b"#50=APPLIED_DOCUMENT_REFERENCE(#51,'',(#5));"
                  b"#51=DOCUMENT_FILE('Tr\\X\\E4ger.stp','','',#52,'',$);#52=DOCUMENT_TYPE('');")


@pytest.fixture
def plate(bezkit):
    return (bezkit.folder / "data/plate.step").read_bytes()


def curves(bezkit, name):
    return bezkit.paths("reverse", name)


def write_zip(file, members):
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)


@pytest.mark.parametrize("name", ["PLATE.STP", "plate.igs", "plate.json", "plate",
                                  "my parts/歯車 Träger (1) 'a' $x|y.step"])
def test_the_name_does_not_matter(bezkit, plate, name):
    file = bezkit.folder / name
    file.parent.mkdir(exist_ok=True)
    file.write_bytes(plate)
    assert curves(bezkit, name) == curves(bezkit, "data/plate.step")


def test_packed_files_give_the_clean_result(bezkit, plate):
    clean = curves(bezkit, "data/plate.step")
    write_zip(bezkit.folder / "a.stpZ", {"板.stp": plate})
    write_zip(bezkit.folder / "b.zip", {"parts/": "", "parts/plate.stp": plate, "read me": "Hello",
                                        "__MACOSX/parts/._plate.stp": b"\0\5\26\7"})
    for name, pack in [("c.stpZ", gzip), ("d.bz2", bz2), ("e.xz", lzma)]:
        (bezkit.folder / name).write_bytes(pack.compress(plate))
    with tarfile.open(bezkit.folder / "f.tgz", "w:gz") as archive:
        archive.add(bezkit.folder / "data/plate.step", "plate.step")
    for name in ["a.stpZ", "b.zip", "c.stpZ", "d.bz2", "e.xz", "f.tgz"]:
        assert curves(bezkit, name) == clean, name


def test_an_assembly_finds_its_part_files_in_its_archive(bezkit, plate):
    top = (bezkit.folder / "data/cases/bezier_two_cubics.stp").read_bytes()
    top = top[:top.index(b"#10=")] + b"#10=SHAPE_REPRESENTATION('',(),#20);" + PART_REFERENCE + \
        top[top.index(b"#20="):]
    write_zip(bezkit.folder / "all.zip", {"job/Träger.stp": plate, "job/top.stp": top})
    assert curves(bezkit, "all.zip") == curves(bezkit, "data/plate.step")
    bezkit("convert", "all.zip", "whole.step")
    assert len(curves(bezkit, "whole.step")) == len(curves(bezkit, "data/plate.step"))


def test_archives_that_cannot_be_read_say_why(bezkit, plate):
    file = bezkit.folder / "a.zip"
    write_zip(file, {"one.stp": plate, "two.stp": plate})
    assert "one.stp, two.stp" in bezkit.refusal("info", file, status=3)
    write_zip(file, {"a.txt": "Hello", "b.txt": "there"})
    assert "without a STEP" in bezkit.refusal("info", file, status=3)
    write_zip(file, {"one.stp": plate})
    file.write_bytes(file.read_bytes()[:2000])
    assert "cut off" in bezkit.refusal("info", file, status=3)
    write_zip(file, {"one.stp": b" " * (80 << 20)})
    assert "limit" in bezkit.refusal("info", file, status=3)


def test_standard_input_takes_any_form(bezkit, plate):
    clean = curves(bezkit, "data/plate.step")
    for content in [plate, gzip.compress(plate), plate.decode().encode("utf-16")]:
        done = subprocess.run([bezkit.path, "reverse", "-"], input=content, capture_output=True)
        assert json.loads(done.stdout)["paths"] == clean
    assert "standard input: it is empty" in bezkit.refusal("info", "-", status=3)


@pytest.mark.parametrize("damage, cause", [
    (lambda text: text[:len(text) // 2], "cut off at line"),
    (lambda text: text.replace(b"\n#23 =", b"\n#99923 ="), "refers to #23,"),
    (lambda text: b"<!DOCTYPE html><html>Sign in</html>", "web page"),
])
def test_damage_leaves_an_existing_output_alone(bezkit, plate, damage, cause):
    (bezkit.folder / "bad.stp").write_bytes(damage(plate))
    for output in ["old.json", "old.step"]:
        (bezkit.folder / output).write_text("old")
        message = bezkit.refusal("convert", "bad.stp", output, status=3)
        assert "bad.stp" in message and cause in message
        assert (bezkit.folder / output).read_text() == "old"


def test_a_salvage_converts_the_rest_and_lists_the_loss(bezkit, plate):
    (bezkit.folder / "cut.stp").write_bytes(plate[:len(plate) // 2])
    for output in ["rest.json", "rest.step"]:
        assert "cut off" in bezkit("convert", "cut.stp", output, "--salvage").stderr
        assert 0 < len(curves(bezkit, output)) < len(curves(bezkit, "data/plate.step"))


def test_a_malformed_colour_does_not_stop_a_conversion(bezkit):
    text = (bezkit.folder / "data/mount.step").read_bytes()
    (bezkit.folder / "odd.stp").write_bytes(
        text.replace(b"= FILL_AREA_STYLE('',(", b"= FILL_AREA_STYLE('',(1.,"))
    notes = bezkit("convert", "odd.stp", "out.step").stderr
    # OCCT reads past the fault from 7.9 on. Either the colours are there, or their loss is told.
    kept = (bezkit.folder / "out.step").read_bytes().count(b"COLOUR_RGB")
    assert ("colours" in notes) == (kept < text.count(b"COLOUR_RGB"))
    names = [[path["name"] for path in curves(bezkit, name)]
             for name in ["out.step", "data/mount.step"]]
    assert names[0] == names[1]


@pytest.mark.parametrize("ending", ["step", "iges"])
def test_free_curves_keep_their_names(bezkit, ending):
    paths = [{"name": name, "part": "hull", "segments": [{"points": [[0, y, 0], [5, y, 1]]}]}
             for y, name in enumerate(["keel", "port side"])]
    (bezkit.folder / "lines.json").write_text(json.dumps({"paths": paths}))
    bezkit("convert", "lines.json", f"lines.{ending}")
    assert [path["name"] for path in curves(bezkit, f"lines.{ending}")] == ["keel", "port side"]
