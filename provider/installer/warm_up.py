"""Run with `python -m`: schedules a small sample, so that numba compiles and keeps the kernels."""

import logging
from dataclasses import replace

import pandas as pd

from ...solver.api import schedule
from ...solver.model.build.sample import sample_deposit

if __name__ == "__main__":
    logging.disable(logging.WARNING)  # what is doubtful about the sample concerns nobody
    sample = sample_deposit(600, seed=0)
    blocks, scenario = pd.DataFrame(sample.columns), sample.scenario
    schedule(blocks, scenario)
    wide = replace(scenario.mining, min_width=2 * sample.grid.size[0])
    schedule(blocks, replace(scenario, mining=wide), effort=0)
