"""The statement of reserves: all that is fed, by class, phase and plant."""

from collections.abc import Iterable

import numpy as np

from ...model.data.blocks import NO_PHASE
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, Metal
from ..check.evaluation import Evaluation
from ..check.ledger import PIT
from ..common.columns import Columns, named, ratio, texts, whole_numbers

DIRECT, RECLAIMED = "direct", "reclaimed"

# How the classes of the reporting codes begin, in English, Spanish and Portuguese.
_BY_CONFIDENCE = (("meas", "medid", "prov"), ("indic", "probab"), ("infer",))


def reserve_table(evaluation: Evaluation) -> Columns:
    """Tonnes and grades are as fed: after loss and dilution, and without what stays in a pile."""
    ledger = evaluation.ledger
    scenario, rock = ledger.scenario, ledger.rock
    plants = [number for number, _ in scenario.numbered_plants]
    fed = np.flatnonzero(np.isin(ledger.destination, plants) & (ledger.delivered > 0))
    blocks, tonnes = ledger.blocks[fed], ledger.delivered[fed]

    classes, rank = [""], np.zeros(len(fed), np.int64)
    if scenario.blocks.resource_class is not None:
        labels = rock.labels[scenario.blocks.resource_class]
        classes = by_confidence(labels.names)
        place = {name: at for at, name in enumerate(classes)}
        rank = np.array([place[name] for name in labels.names])[labels.codes[blocks]]
    phases = np.full(len(rock), NO_PHASE)
    if (phase := evaluation.schedule.phase) is not None:
        phases[: len(phase)] = phase
    keys = [
        ~rock.in_ground[blocks],
        rank,
        phases[blocks],
        ledger.destination[fed],
        ledger.source[fed],
    ]
    groups, row = np.unique(np.column_stack(keys), axis=0, return_inverse=True)
    opening, rank, phase, plant, source = groups.reshape(-1, len(keys)).T

    def total(amount: np.ndarray) -> np.ndarray:
        return np.bincount(row.ravel(), amount, len(groups)).astype(float)

    names = scenario.destinations
    columns = [
        ("class", texts(classes[at] or None for at in rank)),
        ("phase", whole_numbers(phase, phase == NO_PHASE)),
        ("plant", texts(names[at] for at in plant)),
        ("feed", texts(DIRECT if at == PIT else RECLAIMED for at in source)),
        ("stockpile", texts(None if at == PIT else names[at] for at in source)),
        *([("opening_stock", whole_numbers(opening))] if rock.openings else []),
        ("tonnes", total(tonnes)),
    ]
    for metal in scenario.metals:
        grade_tonnes = total(tonnes * ledger.grade(metal.grade)[fed])
        columns += [
            (f"grade_{metal.name}", ratio(grade_tonnes, total(tonnes))),
            (f"contained_{metal.name}", grade_tonnes * metal_at_unit_grade(metal)),
            (f"refined_{metal.name}", total(ledger.refined[metal.name][fed])),
        ]
    return named(columns)


def metal_at_unit_grade(metal: Metal) -> float:
    """What a tonne holds at a grade of one, in the metal's `price_per` unit."""
    return GRAMS_PER_TONNE[metal.grade_unit] / GRAMS[metal.price_per]


def by_confidence(classes: Iterable[str]) -> list[str]:
    """Measured, indicated and inferred; then numbers, rising; then other names; then NULL."""

    def order(name: str) -> tuple[bool, int, float, str]:
        known = (at for at, starts in enumerate(_BY_CONFIDENCE) if name.lower().startswith(starts))
        number = int(name) if name.isdecimal() else np.inf
        return not name, next(known, len(_BY_CONFIDENCE)), number, name.casefold()

    return sorted(classes, key=order)


def is_inferred(name: str | None) -> bool:
    return (name or "").lower().startswith(_BY_CONFIDENCE[-1])
