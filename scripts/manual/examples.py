"""The examples in the manual's pages."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

CELL = re.compile(r'<pre><code class="language-macaulay2">(i\d+ : .*?)</code></pre>', re.S)
DECLARES_RING = re.compile(r"QQ\s*\[")
WRITES_IDEAL = re.compile(r'\bideal\s*[({"]')


@dataclass(frozen=True)
class Example:
    page: str
    inputs: list[str]
    transcript: str


def typed(cell: str) -> str:
    """The input of a cell, without its prompt. Its further lines are indented as far as the prompt reaches."""
    width = cell.index(":") + 2
    first, *others = cell.split("\n")
    lines = [first[width:]]
    for line in others:
        if not line.startswith(" " * width) or not line.strip():
            break
        lines.append(line[width:])
    return "\n".join(lines)


def examples(manual: Path) -> Iterator[Example]:
    """One for each page whose inputs declare a ring over QQ and write out an ideal."""
    for page in sorted(manual.glob("*/html/*.html")):
        cells = [html.unescape(cell) for cell in CELL.findall(page.read_text(errors="replace"))]
        inputs = [typed(cell) for cell in cells]
        text = "\n".join(inputs)
        if DECLARES_RING.search(text) and WRITES_IDEAL.search(text):
            yield Example(str(page.relative_to(manual)), inputs, "\n\n".join(cells))
