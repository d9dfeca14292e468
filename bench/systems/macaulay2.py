"""Macaulay2's package NoetherianOperators over CC. It is told the dimension, and so which function to call."""

import re
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from ..cases import Case, Json
from ..measurement import TIME_LIMIT, Measurement, repeat
from ..process import START_LIMIT, Process

LIBRARY = Path(__file__).with_name("timing.m2")


@dataclass(frozen=True)
class Plan:
    """The call to time, the function of timing.m2 that describes its value, and the right description."""

    call: str
    describe: str
    expect: Json


def plan(case: Case) -> Plan | None:
    """None where the package has no function for the case."""
    request, expect = case.request, case.expect
    if "error" in expect or request.get("order", "ds") != "ds":
        return None
    task, dimension, degree = request["task"], expect.get("dimension"), request.get("degree")
    invariants = {key: expect[key] for key in ("multiplicity", "hilbert_function") if key in expect}
    describe_to = f"invariants_({expect.get('regularity')})"
    if task in ("hilbert", "embedded") and dimension == 0:
        return Plan("zeroDimensionalDual(P, I)", describe_to, invariants)
    if task == "hilbert":
        return Plan("gCorners(P, I)", describe_to, invariants | {"dimension": dimension})
    if task == "embedded" and dimension == 1:
        k = max(expect["regularity"], expect["multiplicity"] - 1)
        call = f"isPointEmbeddedInCurve(P, I, Regularity => {k})"
        return Plan(call, "verdict", {"embedded": expect["embedded"]})
    if task not in ("dual", "eliminating", "colon"):
        return None
    size = {"size": expect["dimensions"][-1] if "dimensions" in expect else len(expect["initial_support"])}
    if task == "dual":
        call = "zeroDimensionalDual(P, I)" if degree is None else f"truncatedDual(P, I, {degree})"
        return Plan(call, "spaceSize", size)
    positions = f"apply({{{request.get('eliminate')}}}, index)"
    if task == "eliminating":
        return Plan(f"eliminatingDual(P, I, {positions}, {degree})", "spaceSize", size)
    if request.get("eliminate") == request["with"]:
        call = f"colon(eliminatingDual(P, I, {positions}, {request['degree'] + 1}), {request['with']})"
        return Plan(call, "spaceSize", size)
    return None


def translate(text: str) -> str:
    """The imaginary unit is `ii`, and needs a product sign after a number."""
    return re.sub(r"\bi\b", "ii", re.sub(r"(?<=\d)i\b", "*i", text))


def script(request: Json, chosen: Plan) -> str:
    return f"""
        load "{LIBRARY}";
        R = CC[{request["variables"]}];
        F = apply({{{translate(request["ideal"])}}}, f -> f + 0_R);
        P = point {{apply({{{translate(request["point"])}}}, c -> toCC(53, c + 0.0))}};
        serve(() -> ideal F, I -> {chosen.call}, {chosen.describe});
    """


def measure(case: Case) -> Measurement:
    chosen = plan(case)
    assert chosen, f"Macaulay2 has no function for {case.name}"
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "case.m2"
        path.write_text(script(case.request, chosen))
        with Process("M2", "--script", path) as process:
            process.ask("start", START_LIMIT)
            measurement = repeat(lambda: process.ask("run", TIME_LIMIT), replace(case, expect=chosen.expect))
            measurement.memory = process.peak_memory()
            return measurement
