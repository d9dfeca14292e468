"""The site's solver in Chromium, in a new worker for each case."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

from ..cases import ROOT, Case, Json
from ..measurement import TIME_LIMIT, Measurement, repeat
from ..process import START_LIMIT, Ended, Process


class Browser:
    def __init__(self, driver: Process) -> None:
        self.driver = driver

    def command(self, limit: float = 0, **fields: object) -> Json:
        """The driver keeps the time limit itself, since only it can end a busy worker."""
        reply = self.driver.ask(json.dumps({"limit": limit, **fields}), limit + START_LIMIT)
        if reply.get("late"):
            raise TimeoutError
        if "crash" in reply:
            raise Ended(reply["crash"])
        return reply

    def measure(self, case: Case, limit: float = TIME_LIMIT) -> Measurement:
        sizes: list[int] = []

        def run() -> Json:
            report = self.command(limit, request=case.request)
            sizes.append(report["memory"])
            return report

        self.command(START_LIMIT, restart=True)
        measurement = repeat(run, case)
        measurement.memory = max(sizes, default=None)
        return measurement


@contextmanager
def launch() -> Iterator[Browser]:
    with Process("node", ROOT / "bench" / "browser" / "engine.js") as driver:
        try:
            yield Browser(driver)
        finally:
            driver.finish()
