"""Loads the compiled module, or else says which Python and FreeCAD it was built for.

This file must also run in Pythons that are too old for the rest.
"""

from __future__ import annotations

import json
import platform
import sys
from importlib import import_module
from pathlib import Path

BUILT_FOR: dict[str, str] = json.loads(Path(__file__).with_name("built_for.json").read_bytes())


def series(version: str) -> str:
    """7.8 for 7.8.1."""
    return ".".join(version.split(".")[:2])


def _running() -> dict[str, str]:
    found = {"python": series(platform.python_version()),
             "system": f"{platform.system()} {platform.machine()}"}
    freecad = sys.modules.get("FreeCAD")
    if freecad and hasattr(freecad, "Version"):
        import Part
        found.update(freecad=".".join(freecad.Version()[:2]), occt=series(Part.OCC_VERSION))
    return found


def _described(facts: dict[str, str]) -> str:
    names = {"freecad": "FreeCAD", "python": "Python", "occt": "OCCT"}
    parts = [f"{name} {facts[key]}" for key, name in names.items() if key in facts]
    return f"{', '.join(parts)} on {facts['system']}"


def _load() -> None:
    """FreeCAD's own version is no obstacle. Another OCCT is: the two would share their types."""
    running = _running()
    built = f"bezkit {BUILT_FOR['version']} was built for {_described(BUILT_FOR)}"
    if any(running[key] != BUILT_FOR[key] for key in ("python", "occt") if key in running):
        raise ImportError(f"{built}, but this is {_described(running)}")
    try:
        import_module("bezkit._core")
    except ImportError as error:
        raise ImportError(f"{built}, and does not load in {_described(running)}: {error}") from None


_load()
