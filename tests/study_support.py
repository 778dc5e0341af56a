"""A small deposit and its study, for the tests that start real workers."""

import copy

import pandas as pd

from pit_scheduler.solver.formats.scenario.scenario_file import scenario_to_mapping
from pit_scheduler.solver.model.build.sample import sample_deposit

SAMPLE = sample_deposit(120, seed=3, simulations=2)
STUDY = {"metals.cu.price": [6500, 8000, 9500], "metals.cu.grade": "cu_*"}


def blocks():
    return pd.DataFrame(dict(SAMPLE.columns))


def scenario(study=STUDY):
    document = scenario_to_mapping(SAMPLE.scenario)
    document["schedule"]["periods"] = 3
    return document | ({"study": copy.deepcopy(study)} if study else {})


class Listener:
    """Calls `on_case(how many so far)` as each case arrives; a true answer cancels the study."""

    def __init__(self, on_case=lambda count: False):
        self.infos, self.warnings, self.cases = [], [], 0
        self._on_case, self._cancelled = on_case, False

    def progress(self, fraction):
        pass

    def info(self, message):
        self.infos.append(message)
        if message.startswith("Case ") and "has an NPV" in message:
            self.cases += 1
            self._cancelled |= bool(self._on_case(self.cases))

    def warn(self, message):
        self.warnings.append(message)

    def cancelled(self):
        return self._cancelled
