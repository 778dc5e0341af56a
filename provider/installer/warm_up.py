"""Schedules a small sample, so that numba compiles and keeps the kernels."""

from dataclasses import replace

import pandas as pd

from ...solver.api import schedule
from ...solver.model.build.sample import sample_deposit
from ...solver.model.common.feedback import Feedback, SilentFeedback
from ...solver.model.data.scenario import PhaseRules, Pile


def warm_up(feedback: Feedback) -> None:
    sample = sample_deposit(600, seed=0)
    blocks, scenario = pd.DataFrame(sample.columns), sample.scenario
    schedule(blocks, scenario, feedback=feedback)
    wide = replace(scenario.mining, min_width=2 * sample.grid.size[0])
    schedule(blocks, replace(scenario, mining=wide), effort=0, feedback=feedback)
    pile = Pile("low", scenario.plants[0].name)
    phased = replace(scenario, mining=wide, phases=PhaseRules(count=2), stockpiles=(pile,))
    schedule(blocks, phased, effort=0, feedback=feedback)


if __name__ == "__main__":
    warm_up(SilentFeedback())  # the warnings about the sample concern nobody
