"""What a Dask worker does with a case. It has this package, and no QGIS."""

import json
import threading
from collections import OrderedDict
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace

from distributed import get_worker

from ..formats.scenario.scenario_file import scenario_from_mapping, scenario_to_mapping
from ..model.build.building import build_blocks
from ..model.common.errors import SchedulerError
from ..model.common.feedback import Feedback, SilentFeedback
from ..model.common.language import set_translator
from ..model.data.scenario import Scenario
from ..model.data.schedule import Effort, Method, Settings
from ..model.version import VERSION
from ..results.study.study_cases import Case
from .one_case import BasePlan, schedule_case
from .outcome import Outcome
from .snapshot import unpack_snapshot

Shipment = tuple[bytes, ...]
"""What all the cases of a study share: the block model, the base's outcome, and the settings."""

_STUDIES_KEPT = 3  # so that a few people can share a cluster

_shipments: OrderedDict[str, Shipment] = OrderedDict()
_lock = threading.Lock()


def shipment(
    snapshot: bytes, base: Scenario, outcome: Outcome, settings: Settings, words: Mapping[str, str]
) -> Shipment:
    shared = {"base": order(base), "settings": asdict(settings), "words": dict(words)}
    return snapshot, outcome.packed(), json.dumps(shared).encode()


def order(scenario: Scenario) -> str:
    return json.dumps([scenario_to_mapping(scenario), scenario.source])


def run_case(version: str, study: str, order: str, sent: Shipment | None) -> bytes | str | None:
    """The packed outcome; or this worker's version, where it is another; or None, to be `sent` the
    study's shipment. Other versions call this, so its name and these answers must never change.
    """
    if version != VERSION:
        return VERSION
    with _lock:
        held = _shipments.pop(study, sent)
        if held is None:
            return None
        _shipments[study] = held
        while len(_shipments) > _STUDIES_KEPT:
            _shipments.popitem(last=False)
    words = json.loads(held[2])["words"]
    set_translator(lambda template: words.get(template, template))
    return packed_outcome(held, order, SilentFeedback(_abandoned()))


def packed_outcome(held: Shipment, order: str, feedback: Feedback) -> bytes:
    snapshot, base_outcome, shared = held[0], Outcome.unpacked(held[1]), json.loads(held[2])
    settings = Settings(**shared["settings"])
    settings = replace(
        settings, method=Method(settings.method), effort=Effort(settings.effort), threads=1
    )
    try:
        table, ground = unpack_snapshot(snapshot)
        base = None
        if base_outcome.schedule:
            built = build_blocks(table, _scenario(shared["base"]), feedback, ground)
            base = BasePlan(*built, base_outcome.schedule)
        return schedule_case(table, ground, _scenario(order), settings, base, feedback).packed()
    except SchedulerError as error:
        return Outcome(Case(error=str(error))).packed()


def _scenario(order: str) -> Scenario:
    return scenario_from_mapping(*json.loads(order))


def _abandoned() -> Callable[[], bool]:
    """Whether nobody waits for this case any more. Dask cannot stop a thread, so the case must."""
    worker = get_worker()
    task = worker.state.tasks.get(worker.get_current_task())
    return lambda: task is None or task.state == "cancelled"
