"""Checks every case before the first one runs."""

from collections.abc import Hashable, Iterator

from ..model.build.building import build_blocks
from ..model.build.fields import named_fields
from ..model.common.errors import InputError
from ..model.common.feedback import Feedback, SilentFeedback, stop_if_cancelled
from ..model.common.language import tr
from ..model.data.scenario import Scenario
from ..results.tables.outputs import spread
from .snapshot import Recorder
from .variations import Value, Variations, names_fields


def check_scenarios(variations: Variations, table: Recorder, feedback: Feedback) -> dict[int, str]:
    """A wrong key, value or field's name stops the study. Returns why, for impossible cases."""
    faults = {}
    for number in variations.numbers:
        stop_if_cancelled(feedback)
        if clash := variations.clash(number):
            faults[number] = clash
    for key, values in variations.by_key().items():
        for name in _fields(key, list(values)):
            if table.find(name) is None:
                raise InputError(
                    tr(
                        '[study] gives "{field}" for {key}, but {source} has no such field. Its '
                        "fields are: {fields}.",
                        field=name,
                        key=key,
                        source=table.source,
                        fields=", ".join(table.names),
                    )
                )
    possible = next((number for number in variations.numbers if number not in faults), None)
    for name in named_fields(variations.scenario(possible)) if possible else ():
        if table.find(name) is None:  # a key may name a field too, as a cut-off's does
            table.numbers(name)  # the table's own error lists its fields
    return faults


def survey(
    variations: Variations, known: dict[int, str], table: Recorder, feedback: Feedback
) -> dict[int, str]:
    """Build the blocks of each case that reads something new, so that `table` records all that the
    workers will need. Returns the `known` faults, and those of blocks that cannot be built.
    """
    read: set[Hashable] = set()
    faults = dict(known)
    for number in variations.numbers:
        stop_if_cancelled(feedback)
        feedback.progress(number / len(variations))
        needs = set(_needs(variations.base, variations.settings(number))) - read
        if needs and number not in faults:
            scenario = variations.scenario(number)
            try:
                silent = SilentFeedback(feedback.cancelled)
                model, as_run = build_blocks(table, scenario, silent, table.ground)
                spread(table, model, as_run, {}, model.filled)  # rows for fill read more fields
                read |= needs
            except InputError as error:
                faults[number] = str(error)
    return faults


def _needs(base: Scenario, choices: dict[str, Value]) -> Iterator[Hashable]:
    """The fields that a case names, and the settings that together decide where its blocks are."""
    yield from ((key, name) for key, value in choices.items() for name in _fields(key, value))
    filled = base.blocks.fill_density is not None or "blocks.fill_density" in choices
    sections = ("blocks.", "slope.") if filled else ("blocks.",)
    yield repr([value for key, value in choices.items() if key.startswith(sections)])


def _fields(key: str, value: Value) -> Iterator[str]:
    if isinstance(value, list):
        for entry in value:
            yield from _fields(key, entry)
    elif isinstance(value, str) and names_fields(key):
        yield value
