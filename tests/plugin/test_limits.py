"""Results that are too large, and the limits that the system sets."""

import json
import resource
import subprocess

import pytest

from hosts import cached

BRACKET = "data/bracket.step"
MANY = ",".join(str((i + 1) / 5001)[:6] for i in range(5000))
SANITIZED = "sanitize" in cached("CMAKE_CXX_FLAGS")
# The address sanitizer reserves terabytes.
MEMORY = {} if SANITIZED else {resource.RLIMIT_AS: 4_000_000 << 10}


def limited(bezkit, limits, *words):
    def set_limits():
        for kind, most in limits.items():
            resource.setrlimit(kind, (most, most))
    return subprocess.run([bezkit.path, *map(str, words)], cwd=bezkit.folder, timeout=300,
                          preexec_fn=set_limits, capture_output=True, encoding="utf-8")


def check_refused(bezkit, limit, *words, status=2):
    done = limited(bezkit, MEMORY, *words)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (status, "", 1), done.stderr
    assert "limit" in done.stderr and str(limit) in done.stderr
    assert not list(bezkit.folder.glob("out.*"))


def write_paths(file, segments):
    file.write_text(json.dumps({"paths": [{"segments": [own]} for own in segments]}))
    return file


@pytest.mark.parametrize("words", [
    ["divide", "--count", 1_000_000], ["divide", "--spacing", 1e-4],
    ["reduce", "--max-degree", 1, "--tolerance", 1e-11],
    *(["convert", output, "--max-degree", 1, "--tolerance", 1e-11]
      for output in ["-", "out.json", "out.step", "out.brep", "out.dxf"])], ids=str)
def test_a_model_s_paths_count_together(bezkit, words):
    check_refused(bezkit, 5_000_000, words[0], BRACKET, *words[1:])


def test_iges_has_a_lower_limit(bezkit):
    words = ["--max-degree", 1, "--tolerance", 1e-9]
    check_refused(bezkit, 1_500_000, "convert", BRACKET, "out.igs", *words)


@pytest.mark.parametrize("limit, words", [
    (5_000_000, ["eval", "--at", MANY]), (5_000_000, ["eval", "--x", MANY]),
    (10_000_000, ["eval", "--at", 0.5, "--order", 500]), (5_000_000, ["curvature", "--at", MANY]),
    (5_000_000, ["divide", "--lengths", MANY]), (3_000_000, ["split", "--at", MANY]),
    (20_000_000, ["elevate", "--to", 500]), (20_000_000, ["hodograph", "--order", 249]),
    (2_000_000, ["comb", "--density", 100]), (2_000_000, ["plot", "out.svg", "--comb-density=100"]),
    (10_000_000, ["plot", "out.html", "--at", 0.5]),
    (5_000_000, ["convert", "out.svg", "--tolerance", 1e-11])], ids=lambda own: str(own)[:30])
def test_many_small_results_count_together(bezkit, limit, words):
    arch = {"points": [[0, 0], [0.3, 90], [1, 0]], "weights": [1, 2, 1]}
    file = write_paths(bezkit.folder / "many.json", [arch] * 50_000)
    check_refused(bezkit, limit, words[0], file, *words[1:])


def test_meetings_are_estimated(bezkit):
    across = [{"points": [[-1, i], [4000, i]]} for i in range(4000)]
    up = [{"points": [[i, -1], [i, 4000]]} for i in range(4000)]
    check_refused(bezkit, 5_000_000, "intersect", write_paths(bezkit.folder / "a", across + up))
    files = write_paths(bezkit.folder / "a", across), write_paths(bezkit.folder / "b", up)
    check_refused(bezkit, 5_000_000, "intersect", *files)
    assert len(bezkit.rows("intersect", *files, "--path", "0,1")) == 8000


def test_large_results_within_the_limits_are_made(bezkit):
    assert len(bezkit.rows("divide", BRACKET, "--count", 1000)) == 48 * 1001
    words = ["--max-degree", 1, "--tolerance", 1e-6]
    assert bezkit.rows("convert", BRACKET, "out.json", *words)[0]["segments"] > 80_000


def test_a_curve_file_s_segments_are_counted_before_it_is_parsed(bezkit):
    # The parser would stop at the first fault, and say so.
    path = '{"name": "]}\\"", /* [ */ "segments": [' + "{}," * 999_999 + "{}]}"
    (bezkit.folder / "long.json").write_text(
        '{"unit": mm, "paths": [' + ",".join([path] * 11) + "]}")
    check_refused(bezkit, 10_000_000, "info", "long.json", status=3)


@pytest.mark.skipif(SANITIZED, reason="UBSan opens a pipe to check an object, and then calls it "
                                      "invalid if no file can be opened")
@pytest.mark.parametrize("open_files", [12, 24])
def test_more_jobs_than_open_files_convert_everything(bezkit, open_files):
    (bezkit.folder / "in").mkdir()
    for i in range(40):
        write_paths(bezkit.folder / f"in/{i}.json", [{"points": [[0, 0], [i, 1]]}])
    done = limited(bezkit, {resource.RLIMIT_NOFILE: open_files},
                   "convert", "in", "--out-dir", "out", "--to", "svg", "--jobs", 40)
    assert done.returncode == 0 and done.stderr.endswith("40 converted, 0 skipped, 0 failed\n")
    assert len(list(bezkit.folder.glob("out/*.svg"))) == 40
