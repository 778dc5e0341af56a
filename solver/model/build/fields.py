"""The fields that a scenario names: read, checked, and marked with how they merge."""

from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_cancelled
from ..common.language import tr
from ..data.labels import Labels
from ..data.scenario import GRAMS_PER_TONNE, Mining, Plant, Scenario, Slope
from ..data.table import Table
from ..detection.coordinates import first_fault
from .weights import missing_codes, read_weights


@dataclass(frozen=True)
class RowFields:
    """Rows that are not scheduled hold zero, and are not checked."""

    weight: np.ndarray  # (rows,) tonnes or t/m³, whichever the scenario gives
    no_weight: np.ndarray  # (rows,) bool: the weight is missing, so the row is air
    numbers: dict[str, np.ndarray]  # (rows,) by the name as the scenario spells it
    zones: np.ndarray | None  # (rows,) str objects
    grades: frozenset[str]  # these are zero in waste
    totals: frozenset[str]  # these are for a whole row, and add up; the others are per tonne
    angles: frozenset[str]  # the flattest holds
    recoveries: dict[str, str]  # a recovery field's grade field, where it has only one
    labels: dict[str, Labels]  # by row; a block takes the value of most of its tonnes


def named_fields(scenario: Scenario) -> list[str]:
    """Every field that the scenario reads, but for the coordinates."""
    blocks, mining, slope = scenario.blocks, scenario.mining, scenario.slope
    settings: list[object] = [blocks.tonnes, blocks.density, mining.cost, mining.value]
    settings += [slope.angle, slope.zone, mining.ore_loss, mining.dilution]
    settings += [wall.angle for wall in slope.zones.values()]
    settings += [metal.grade for metal in scenario.metals]
    for plant in scenario.plants:
        settings += [plant.cost, plant.value, *plant.recovery.values(), *plant.blend, *plant.cutoff]
    settings += [limit.amount for limit in scenario.limits]
    settings += [*_label_fields(scenario), scenario.phases and scenario.phases.field]
    return _names(*settings)


def _label_fields(scenario: Scenario) -> list[str]:
    filtered = (name for wanted in scenario.filters.values() for name in wanted)
    return _names(scenario.blocks.resource_class, *filtered)


def read_fields(
    table: Table, scenario: Scenario, used: np.ndarray, feedback: Feedback
) -> RowFields:
    weight, no_weight = read_weights(table, scenario.blocks, used, feedback)
    reader = _Reader(table, scenario, used & ~no_weight, feedback)
    sections: tuple[Mining | Plant, ...] = (scenario.mining, *scenario.plants)
    grades = reader.grades()
    totals = _names(*(section.value for section in sections))
    for name in totals:
        reader.complete(name)
    for name in _names(*(section.cost for section in sections)):
        reader.cost(name)
    recoveries = reader.recoveries()
    for name in _names(scenario.mining.ore_loss):
        reader.per_cent(name, "mining.ore_loss", 100)
    for name in _names(scenario.mining.dilution):
        reader.per_cent(name, "mining.dilution", 1000)
    for name in _names(*(limit.amount for limit in scenario.limits)):
        if name not in reader.numbers:
            reader.complete(name)
    grades += reader.cutoffs()
    zones = None if scenario.slope.zone is None else reader.zones(scenario.slope)
    angles = reader.angles(scenario.slope, zones)
    return RowFields(
        weight,
        no_weight,
        reader.numbers,
        zones,
        frozenset(grades),
        frozenset(totals),
        frozenset(angles),
        recoveries,
        reader.labels(),
    )


def _names(*settings: object) -> list[str]:
    return list(dict.fromkeys(setting for setting in settings if isinstance(setting, str)))


class _Reader:
    def __init__(
        self, table: Table, scenario: Scenario, used: np.ndarray, feedback: Feedback
    ) -> None:
        self._table, self._scenario, self._used, self._feedback = table, scenario, used, feedback
        self.numbers: dict[str, np.ndarray] = {}

    def grades(self) -> list[str]:
        metals, plants = self._scenario.metals, self._scenario.plants
        lowest: dict[str, float] = {}
        for plant in plants:
            for name, (low, high) in plant.blend.items():
                # A blend with a limit below zero is of something that can be, such as acid balance.
                signed = -np.inf < low < 0 or high < 0
                lowest[name] = -np.inf if signed else lowest.get(name, 0.0)
        lowest |= dict.fromkeys((metal.grade for metal in metals), 0.0)
        for name, low in lowest.items():
            self._grade(name, low)
        for metal in metals:
            pure = 1e6 / GRAMS_PER_TONNE[metal.grade_unit]
            if (wrong := self.numbers[metal.grade] > pure).any():
                raise InputError(
                    tr(
                        '{source}, {where}: field "{field}" holds {value} {unit}, which is above '
                        "100% metal. Check metals.{metal}.grade_unit, or list the value as "
                        "missing under [blocks] if it means “not estimated”.",
                        unit=metal.grade_unit,
                        metal=metal.name,
                        **first_fault(self._table, metal.grade, wrong),
                    )
                )
        return list(lowest)

    def complete(self, name: str, needed: np.ndarray | bool = True) -> np.ndarray:
        """A field that has no harmless stand-in where it is empty."""
        column = self._read(name)
        unknown = np.isnan(column) | (self._used & np.isin(column, self._codes()))
        if (wrong := unknown & needed).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value} where a number is needed '
                    "(rows at fault: {count:,}). Only a grade may be missing; fill these in.",
                    count=int(wrong.sum()),
                    **first_fault(self._table, name, wrong),
                )
            )
        self.numbers[name] = np.where(unknown, 0.0, column)
        return self.numbers[name]

    def cost(self, name: str) -> None:
        if (wrong := self.complete(name) < 0).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value}, but a cost per tonne cannot '
                    "be below zero. Write costs as positive numbers.",
                    **first_fault(self._table, name, wrong),
                )
            )

    def per_cent(self, name: str, key: str, most: int) -> None:
        column = self.complete(name)
        if (wrong := (column < 0) | (column > most)).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value}, but {key} is a per cent '
                    "from 0 to {most}.",
                    key=key,
                    most=most,
                    **first_fault(self._table, name, wrong),
                )
            )
        if 0 < column.max() < 1:
            self._feedback.warn(
                tr(
                    'The values of {key} in field "{field}" are at most {highest:g}, and look '
                    "like fractions. They are read as per cent: write 5, not 0.05.",
                    key=key,
                    field=name,
                    highest=column.max(),
                )
            )

    def cutoffs(self) -> list[str]:
        """The fields that only a cut-off reads. They may be below zero, as a net return is."""
        named = (name for plant in self._scenario.plants for name in plant.cutoff)
        unread = [name for name in _names(*named) if name not in self.numbers]
        for name in unread:
            self._grade(name, -np.inf)
        return unread

    def labels(self) -> dict[str, Labels]:
        names = _label_fields(self._scenario)
        labels = {name: Labels.of(self._table.texts(name)) for name in names}
        for key, wanted in self._scenario.filters.items():
            for name, values in wanted.items():
                held = Labels(labels[name].names, np.unique(labels[name].codes[self._used]))
                for value in values:
                    if not held.among([value]).any():
                        self._feedback.warn(
                            tr(
                                'No block has {value} in field "{field}", which {key} lists. '
                                "Letter case counts. The field holds: {values}.",
                                value=f'"{value}"' if isinstance(value, str) else f"{value:.15g}",
                                field=name,
                                key=key,
                                values=", ".join(text or "NULL" for text in held.texts()[:20]),
                            )
                        )
        return labels

    def recoveries(self) -> dict[str, str]:
        grade_of = {metal.name: metal.grade for metal in self._scenario.metals}
        grades: dict[str, set[str]] = {}
        for plant in self._scenario.plants:
            for metal, setting in plant.recovery.items():
                if isinstance(setting, str):
                    grades.setdefault(setting, set()).add(grade_of[metal])
        for name, recovered in grades.items():
            has_metal = np.any([self.numbers[grade] > 0 for grade in recovered], axis=0)
            column = self.complete(name, has_metal)
            if (wrong := has_metal & ((column < 0) | (column > 100))).any():
                raise InputError(
                    tr(
                        '{source}, {where}: field "{field}" holds {value}, but a recovery is a '
                        "per cent from 0 to 100.",
                        **first_fault(self._table, name, wrong),
                    )
                )
            if 0 < column.max() <= 1:
                self._feedback.warn(
                    tr(
                        'The recoveries in field "{field}" are at most {highest:g}, and look like '
                        "fractions. They are read as per cent: write 88, not 0.88.",
                        field=name,
                        highest=column.max(),
                    )
                )
        return {name: min(recovered) for name, recovered in grades.items() if len(recovered) == 1}

    def zones(self, slope: Slope) -> np.ndarray:
        zones = self._table.texts(slope.zone or "")
        present = set(zones[self._used].tolist())
        for name in slope.zones:
            if name not in present:
                self._feedback.warn(
                    tr(
                        'No block has "{zone}" in field "{field}", so [slope.zones.{zone}] does '
                        "nothing. Letter case counts. The field holds: {values}.",
                        zone=name,
                        field=slope.zone,
                        values=", ".join(sorted(present)[:20]),
                    )
                )
        return zones

    def angles(self, slope: Slope, zones: np.ndarray | None) -> list[str]:
        """An angle is needed only in the rows whose zone reads it."""
        needed: dict[str, np.ndarray] = {}
        rest = self._used.copy()
        for zone, wall in slope.zones.items() if zones is not None else ():
            inside = self._used & (zones == zone)
            rest &= ~inside
            if isinstance(wall.angle, str):
                needed[wall.angle] = needed.get(wall.angle, False) | inside
        if isinstance(slope.angle, str):
            needed[slope.angle] = needed.get(slope.angle, False) | rest
        for name, rows in needed.items():
            column = self._read(name)
            valid = (column > 0) & (column <= 90)
            if (wrong := rows & ~valid).any():
                raise InputError(
                    tr(
                        '{source}, {where}: field "{field}" holds {value}, but a slope angle is '
                        "in degrees, above 0 and at most 90.",
                        **first_fault(self._table, name, wrong),
                    )
                )
            self.numbers[name] = np.where(valid, column, 90.0)
        return list(needed)

    def _read(self, name: str) -> np.ndarray:
        stop_if_cancelled(self._feedback)
        return np.where(self._used, self._table.numbers(name), 0.0)

    def _codes(self) -> np.ndarray:
        return missing_codes(self._scenario.blocks)

    def _grade(self, name: str, lowest: float) -> None:
        column = self._read(name)
        unknown = np.isnan(column) | np.isin(column, self._codes())
        if self._scenario.blocks.missing == "negative":
            unknown |= column < 0
        if (wrong := ~unknown & (column < lowest)).any():
            raise InputError(
                tr(
                    '{source}, {where}: field "{field}" holds {value}, but a grade cannot be '
                    "negative (rows at fault: {count:,}). If that means “not estimated”, set "
                    'missing = [{code:g}] or missing = "negative" under [blocks].',
                    count=int(wrong.sum()),
                    code=column[wrong.argmax()],
                    **first_fault(self._table, name, wrong),
                )
            )
        if unknown.any():
            self._feedback.info(
                tr(
                    'Missing or empty grades in field "{field}", which count as zero: {count:,}.',
                    count=int(unknown.sum()),
                    field=name,
                )
            )
        self.numbers[name] = np.where(unknown, 0.0, column)
