"""One program's repeated runs of one case, and the file that keeps them."""

import json
import statistics
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path

from .cases import Case, Json
from .judge import Outcome, judge
from .process import Ended

# Seconds allowed to one run.
TIME_LIMIT = 15.0
REPEATS = 5
# A case is not run again once its runs add up to this many seconds: long runs vary little.
ENOUGH_SECONDS = 1.5


@dataclass
class Measurement:
    outcome: Outcome
    reason: str = ""
    samples: list[float] = field(default_factory=list)
    memory: int | None = None

    @property
    def is_right(self) -> bool:
        return self.outcome == "right"

    @property
    def seconds(self) -> float:
        return statistics.median(self.samples)


def repeat(run: Callable[[], Json], case: Case, repeats: int = REPEATS) -> Measurement:
    """Times and judges each run. `run` gives a report with its `seconds`."""
    samples: list[float] = []
    while len(samples) < repeats and sum(samples) < ENOUGH_SECONDS:
        try:
            report = run()
        except TimeoutError:
            return Measurement("time-out")
        except Ended as error:
            return Measurement("crashed", str(error))
        samples.append(report["seconds"])
        outcome, reason = judge(report, case)
        if outcome != "right":
            return Measurement(outcome, reason, samples)
    return Measurement("right", "", samples)


# From the name of a case, and then of a program, to its measurement.
Section = dict[str, dict[str, Measurement]]


@dataclass
class Results:
    setting: dict[str, str]
    sections: dict[str, Section] = field(default_factory=dict)
    page: Json | None = None

    def save(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(asdict(self), indent=1) + "\n")

    @staticmethod
    def load(path: Path) -> "Results":
        saved = json.loads(path.read_text())
        for section in saved["sections"].values():
            for row in section.values():
                row.update({program: Measurement(**fields) for program, fields in row.items()})
        return Results(**saved)
