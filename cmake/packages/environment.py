"""The conda environment that this Python belongs to, and what was built in it."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path

PREFIX = Path(sys.prefix)
SUMMARY = "Bézier curves for OpenCASCADE"
WORKBENCH = "share/freecad/Mod/Bezkit"


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    licence: str
    files: list[str]
    unpacked: Path
    """Its folder in conda's cache, which has the texts of its licences."""

    def series(self, parts: int) -> str:
        return ".".join(self.version.split(".")[:parts])


def _package(record_file: Path) -> Package:
    record = json.loads(record_file.read_bytes())
    return Package(record["name"], record["version"], record.get("license", "not stated"),
                   record["files"], Path(record.get("link", {}).get("source", "")))


PACKAGES = {own.name: own for own in map(_package, PREFIX.glob("conda-meta/*.json"))}


def built_for(stage: Path) -> dict[str, str]:
    facts: dict[str, str] = json.loads((stage / WORKBENCH / "bezkit/built_for.json").read_bytes())
    return facts
