"""Singular's `std` and `mult` under `ds`. The ideal is read and centred before the clock starts."""

import re
from dataclasses import replace
from pathlib import Path

from ..cases import Case, Json
from ..measurement import TIME_LIMIT, Measurement, repeat
from ..process import START_LIMIT, Process

LIBRARY = Path(__file__).with_name("timing.sing")
LOOP_MICROSECONDS = 20_000
CHECKED = ("dimension", "multiplicity", "hilbert_function")


def translate(text: str) -> str:
    """Singular would read x^2/2 as x^(2/2)."""
    return re.sub(r"/(\d+)", r"*(1/\1)", text)


def script(request: Json) -> str:
    variables, point = request["variables"].split(","), translate(request["point"]).split(",")
    moved = ", ".join(f"{name} + ({value})" for name, value in zip(variables, point, strict=True))
    return f"""
        < "{LIBRARY}";
        ring R = 0, ({request["variables"]}), ds;
        ideal typed = {translate(request["ideal"])};
        map centre = R, {moved};
        ideal I = centre(typed);
        print("{{}}");
    """


def measure(case: Case, limit: float = TIME_LIMIT) -> Measurement:
    expect = {key: value for key, value in case.expect.items() if key in CHECKED}
    peaks: list[int | None] = []
    with Process("Singular", "--quiet", "--no-rc", "--no-tty", "--ticks-per-sec=1000000") as process:

        def run() -> Json:
            # Singular's memory grows in a loop, so the first sample is a single run, and gives the peak.
            least = LOOP_MICROSECONDS if peaks else 0
            report = process.ask(f"measure(I, {case.expect.get('regularity', 0)}, {least});", limit)
            peaks.append(process.peak_memory())
            return report

        process.ask(script(case.request), START_LIMIT)
        measurement = repeat(run, replace(case, expect=expect))
        measurement.memory = peaks[0] if peaks else process.peak_memory()
        return measurement
