"""Schedules a small sample, so that numba compiles and keeps the kernels before a real run."""

from dataclasses import replace

import pandas as pd

from pit_scheduler.solver import schedule
from pit_scheduler.solver.model.sample import sample_deposit


class Quiet:
    def progress(self, fraction: float) -> None: ...

    def info(self, message: str) -> None: ...

    def warn(self, message: str) -> None: ...

    def cancelled(self) -> bool:
        return False


sample = sample_deposit(2000, seed=0)
blocks, scenario = pd.DataFrame(sample.columns), sample.scenario
wide = replace(scenario, mining=replace(scenario.mining, min_width=2 * sample.grid.size[0]))
for each in (scenario, wide):
    schedule(blocks, each, effort=0, feedback=Quiet())
