"""Requests with their right answers."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
CASE_FOLDER = ROOT / "core" / "tests" / "cases"

Json = dict[str, Any]


@dataclass(frozen=True)
class Case:
    """`expect` is a part of the report's result, or `{"error": CODE}`. With `may_refuse`, any error is right too."""

    name: str
    request: Json
    expect: Json
    may_refuse: bool = False

    def in_arithmetic(self, arithmetic: str) -> "Case":
        return replace(self, request=self.request | {"arithmetic": arithmetic})


def load(*stems: str) -> list[Case]:
    """The cases of the named files, or of all files, each named `file/case`."""
    paths = [CASE_FOLDER / f"{stem}.jsonl" for stem in stems] or sorted(CASE_FOLDER.glob("*.jsonl"))
    rows = [(path.stem, json.loads(line)) for path in paths for line in path.read_bytes().splitlines()]
    return [
        Case(f"{stem}/{row['name']}", row["request"], row["expect"], row.get("may_refuse", False))
        for stem, row in rows
    ]
