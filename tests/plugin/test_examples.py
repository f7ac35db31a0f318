"""The examples in the help and in the docs run, and give what the docs show."""

import os
import re
import shutil
import subprocess

import pytest

from conftest import HAS_DRAW, ROOT
from hosts import assert_same_text, examples, pictures_that_match

PAGES = ["README.md", *sorted(str(page.relative_to(ROOT)) for page in ROOT.glob("docs/*.md"))]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def pages_with(*languages):
    return [page for page in PAGES if any(examples(page, language) for language in languages)]


def shell(bezkit, script):
    path = f"{bezkit.path.parent}:{os.environ['PATH']}"
    done = subprocess.run(["bash", "-e", "-o", "pipefail", "-c", script], cwd=bezkit.folder,
                          env={**os.environ, "PATH": path}, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8")
    assert done.returncode == 0, script + done.stdout
    return done.stdout


def commands(bezkit):
    return re.findall(r"^  ([a-z]+) ", bezkit("--help").stdout, re.M)


def test_every_command_s_example_runs_in_the_shell(bezkit):
    assert len(commands(bezkit)) > 20
    for name in commands(bezkit):
        example = bezkit(name, "--help").stdout.split("Example:\n")[1]
        assert example.split()[:2] == ["bezkit", name]
        if HAS_DRAW or name != "draw":
            shell(bezkit, example)


def test_every_command_s_example_runs_in_draw(draw):
    draw("""
        foreach command $bezkit_commands {
            assert {[regexp {Example: (.*)$} $Draw_Helps($command) -> example]}
            eval $example
        }
    """)


def test_the_manual_lists_every_command(bezkit):
    manual = text_of("docs/commands.md")
    assert [name for name in commands(bezkit) if f"| `{name}" not in manual] == []


def check_session(bezkit, session):
    for step in re.split(r"^\$ ", session, flags=re.M)[1:]:
        command, _, shown = step.partition("\n")
        if command.startswith("bezkit draw") and not HAS_DRAW:
            continue
        printed = shell(bezkit, command)
        if command.startswith("bezkit compare"):
            # Times differ from run to run, and errors from one OCCT to the next.
            assert shown.split("\n")[0].split() == printed.split("\n")[0].split()
            shown, printed = (" ".join(re.findall(r"(?m)^\w+", own)) for own in (shown, printed))
        # Every digit counts, but for the rounding noise that stands for a zero.
        assert_same_text(shown, printed, rel=0, abs=1e-14)


def files_in(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.mark.parametrize("page", pages_with("console", "sh"))
def test_a_page_s_examples_run_and_give_what_it_shows(bezkit, page):
    data = bezkit.folder / "data"
    data.unlink()
    shutil.copytree(ROOT / "data", data)
    shutil.copytree(data, bezkit.folder / "archive", ignore=shutil.ignore_patterns("cases"))
    samples = files_in(data)
    for session in examples(page, "console"):
        check_session(bezkit, session)
    for script in examples(page, "sh"):
        if script.startswith("bezkit "):
            shell(bezkit, script)
    assert files_in(data) == samples
    # Python draws that one.
    shown = set(re.findall(r"images/([\w-]+\.svg)\)", text_of(page))) - {"elevation.svg"}
    assert pictures_that_match(bezkit.folder) >= shown


@pytest.mark.parametrize("page", PAGES)
def test_a_page_s_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", text_of(page)):
        file = (ROOT / page).parent / target if target else ROOT / page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(file).lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", own).replace(" ", "-") for own in headings]


@pytest.mark.parametrize("page", pages_with("tcl"))
def test_a_page_s_scripts_run_in_draw(draw, page):
    for script in examples(page, "tcl"):
        draw(script)
