"""The examples in the help and in the docs run."""

import os
import re
import subprocess

import pytest

from conftest import HAS_DRAW, NO_DRAW, ROOT
from hosts import examples


def pages_with(language):
    pages = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    return [str(page.relative_to(ROOT)) for page in pages if examples(page, language)]


def shell(bezkit, script):
    path = f"{bezkit.path.parent}:{os.environ['PATH']}"
    done = subprocess.run(["bash", "-e", "-o", "pipefail", "-c", script], cwd=bezkit.folder,
                          env={**os.environ, "PATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, script + done.stderr
    return done.stdout + done.stderr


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
    manual = (ROOT / "docs/commands.md").read_text(encoding="utf-8")
    assert [name for name in commands(bezkit) if f"| `{name}" not in manual] == []


@pytest.mark.parametrize("page", pages_with("console"))
def test_a_page_s_examples_run_and_print_what_it_shows(bezkit, page):
    sessions = examples(page, "console")
    if not HAS_DRAW and "bezkit draw" in "".join(sessions):
        pytest.skip(NO_DRAW)
    for session in sessions:
        for step in session.split("$ ")[1:]:
            command, _, shown = step.partition("\n")
            printed = shell(bezkit, command.replace("./dev run", "bezkit"))
            assert shown.split() == printed.split()[:len(shown.split())], printed


@pytest.mark.parametrize("page", pages_with("tcl"))
def test_a_page_s_scripts_run_in_draw(draw, page):
    for script in examples(page, "tcl"):
        draw(script)
