"""The hardware and the versions that a run's figures belong to."""

import os
import platform
import re
import subprocess
from pathlib import Path

from .cases import ROOT


def first_line(*command: str) -> str:
    try:
        run = subprocess.run(command, input="", capture_output=True, text=True, cwd=ROOT, check=False)
    except FileNotFoundError:
        return ""
    return (run.stdout or run.stderr).partition("\n")[0]


def version(program: str, flag: str = "--version") -> str:
    found = re.search(r"\d+(\.\d+)+", first_line(program, flag))
    return found[0] if found else "not installed"


def processor() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return named[1] if named else platform.machine()


def processor_ticks() -> tuple[int, int]:
    """The ticks since the machine started, and those that its host gave to others while it had work."""
    ticks = [int(count) for count in Path("/proc/stat").read_text().split()[1:9]]
    return sum(ticks), ticks[-1]


def stolen_since(start: tuple[int, int]) -> str:
    whole, stolen = (now - then for now, then in zip(processor_ticks(), start, strict=True))
    return f"{stolen / max(whole, 1):.1%}"


def describe() -> dict[str, str]:
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return {
        "hardware": f"{processor()}, {os.cpu_count()} cores, {memory:.0f} GiB",
        "commit": first_line("git", "describe", "--always", "--dirty"),
        "Rust": version("rustc"),
        "Chromium": version(os.environ.get("CHROMIUM", "chromium")),
        "Macaulay2": version("M2"),
        "Singular": version("Singular", "--dump-versiontuple"),
    }
