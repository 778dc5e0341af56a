"""The reserves, the phases and the benches, with headings, units and totals."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...model.common.language import tr
from ..common.columns import Columns, texts
from ..common.figures import spans
from ..plan import Valued
from ..tables.phases import phase_table
from ..tables.reserves import is_inferred, reserve_table
from .series import Series, Statement, averaged, figures, summed, words


def reserves(plan: Valued) -> Iterator[Statement]:
    """The same feed by class, by phase, and by plant and source, where there are such."""
    table = reserve_table(plan.evaluation)
    by_class, by_phase, by_plant, by_source = _reserve_keys(table)
    if plan.scenario.blocks.resource_class is not None:
        yield tr("Reserves by class"), _reserves_by(plan, table, [by_class])
    if plan.scenario.phases is not None:
        order = np.argsort(np.ma.filled(table["phase"].astype(float), np.inf), kind="stable")
        yield tr("Reserves by phase"), _reserves_by(plan, table, [by_phase], order)
    place = plan.scenario.destinations.index
    routes = zip(table["plant"], table["stockpile"], strict=True)
    ranks = [(place(plant), place(pile) if pile else 0) for plant, pile in routes]
    order = np.array(sorted(range(len(ranks)), key=ranks.__getitem__), np.int64)
    keys = [by_plant, by_source] if plan.scenario.stockpiles else [by_plant]
    yield tr("Reserves by plant"), _reserves_by(plan, table, keys, order)


def reserves_in_full(plan: Valued) -> Statement:
    table = reserve_table(plan.evaluation)
    return tr("Reserves in full"), _reserves_by(plan, table, _reserve_keys(table))


def notes_on_reserves(plan: Valued) -> Iterator[str]:
    table = reserve_table(plan.evaluation)
    yield tr(
        "These are the tonnes and grades that the plan feeds, after ore loss and dilution. Ore "
        "that is left in a stockpile is not counted."
    )
    if plan.scenario.blocks.resource_class is None:
        yield tr(
            "The scenario names no class under [blocks], so this does not say how well the ore is "
            "known."
        )
    inferred = table["tonnes"][np.array([*map(is_inferred, table["class"])], dtype=bool)].sum()
    if inferred:
        yield tr(
            "{tonnes:,.0f} t of the feed is inferred, which the reporting codes do not allow in a "
            "reserve. To leave it out, list the other classes under the plants' accepts.",
            tonnes=inferred,
        )


def phases(plan: Valued) -> Statement:
    """A row for each phase that is mined."""
    table = phase_table(plan.evaluation)
    numbers, row = np.unique(np.ma.filled(table["phase"], 0), return_inverse=True)
    own = [row == at for at in range(len(numbers))]
    toes = table["bench_toe"]
    return tr("The phases"), [
        words(tr("Phase"), (str(n) if n else tr("No phase") for n in numbers), tr("Total")),
        words(tr("Periods"), (spans(np.unique(table["period"][rows]).tolist()) for rows in own)),
        _elevations(plan, tr("Highest toe"), np.array([toes[rows].max() for rows in own])),
        _elevations(plan, tr("Lowest toe"), np.array([toes[rows].min() for rows in own])),
        *_rock(plan, table, row),
    ]


def benches(plan: Valued) -> Statement:
    """A row for each phase, bench and period."""
    table = phase_table(plan.evaluation)
    places = [
        figures(tr("Phase"), table["phase"], decimals=0),
        _elevations(plan, tr("Bench toe"), table["bench_toe"]),
        figures(tr("Period"), table["period"], decimals=0),
    ]
    return tr("The benches"), [
        *places[0 if plan.scenario.phases else 1 :],
        summed(tr("Mined"), table["tonnes_mined"], "t"),
        *_rock(plan, table, np.arange(len(table["period"]))),
        summed(tr("Cash flow of the blocks"), table["cash_flow"]),
    ]


def _elevations(plan: Valued, heading: str, toes: np.ndarray) -> Series:
    unit = plan.scenario.blocks.length_unit or "m"
    return figures(heading, toes, unit, decimals=1 if (toes.round(2) % 1).any() else 0)


def _of_metals(table: Columns, prefix: str) -> list[np.ndarray]:
    """In the scenario's order. A column's name may have gained a number, so it is not looked up."""
    return [column for name, column in table.items() if name.startswith(prefix)]


def _rock(plan: Valued, table: Columns, row: np.ndarray) -> Iterator[Series]:
    ore, waste = (np.bincount(row, table[name]) for name in ("tonnes_ore", "tonnes_waste"))
    yield summed(tr("Ore"), ore, "t")
    yield summed(tr("Waste"), waste, "t")
    yield averaged(tr("Strip ratio"), waste, ore, tr("waste : ore"), 2)
    for metal, grade in zip(plan.scenario.metals, _of_metals(table, "grade_"), strict=True):
        amount = np.bincount(row, table["tonnes_ore"] * np.nan_to_num(grade))
        yield averaged(tr("Ore grade, {metal}", metal=metal.name), amount, ore, metal.grade_unit)


def _reserve_keys(table: Columns) -> list[Series]:
    """Each row's class, phase, plant and source, in words."""
    opening = table.get("opening_stock", np.zeros(len(table["tonnes"])))

    def or_none(names: list[object], none: str) -> Iterator[str]:
        for name, in_stock in zip(names, opening, strict=True):
            yield str(name or (tr("Opening stock") if in_stock else none))

    def source(pile: str | None, in_stock: bool) -> str:
        if pile is None:
            return tr("Direct")
        if in_stock:
            return tr("Opening stock of {pile}", pile=pile)
        return tr("Reclaimed from {pile}", pile=pile)

    return [
        words(tr("Class"), or_none(table["class"].tolist(), tr("No class"))),
        words(tr("Phase"), or_none(table["phase"].tolist(), tr("No phase"))),
        words(tr("Plant"), table["plant"]),
        words(tr("Source"), map(source, table["stockpile"], opening)),
    ]


def _reserves_by(
    plan: Valued, table: Columns, keys: Sequence[Series], order: np.ndarray | slice = slice(None)
) -> list[Series]:
    """The table summed over the rows that agree in `keys`, as they first come in `order`."""
    names = list(zip(*(key.values for key in keys), strict=True))
    in_order = dict.fromkeys(names[at] for at in np.arange(len(names))[order])
    groups = {name: at for at, name in enumerate(in_order)}
    row = np.array([groups[name] for name in names], np.int64)
    tonnes = np.bincount(row, table["tonnes"])
    series = [
        Series(key.heading, texts(name[at] for name in groups), total=None if at else tr("Total"))
        for at, key in enumerate(keys)
    ]
    series.append(summed(tr("Tonnes fed"), tonnes, "t"))
    columns = (_of_metals(table, "grade_"), _of_metals(table, "contained_"))
    for metal, grade, contained in zip(plan.scenario.metals, *columns, strict=True):
        name, amount = metal.name, np.bincount(row, table["tonnes"] * grade)
        series += [
            averaged(tr("Grade, {metal}", metal=name), amount, tonnes, metal.grade_unit),
            summed(
                tr("Contained {metal}", metal=name), np.bincount(row, contained), metal.price_per
            ),
        ]
    return series
