"""The program `dualspace`, in a new process for each case so that peak memory is that case's."""

import json
import os
from pathlib import Path

from ..cases import ROOT, Case
from ..measurement import REPEATS, TIME_LIMIT, Measurement, repeat
from ..process import Process

PROGRAM = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release" / "dualspace"


def measure(case: Case, repeats: int = REPEATS) -> Measurement:
    with Process(PROGRAM, "batch", "--timing", "--jobs=1") as process:
        measurement = repeat(lambda: process.ask(json.dumps(case.request), TIME_LIMIT), case, repeats)
        measurement.memory = process.peak_memory()
        return measurement
