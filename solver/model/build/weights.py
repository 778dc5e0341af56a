"""What each row weighs: its tonnes or its density, checked."""

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.language import tr
from ..data.density import (
    DENSEST_DEPOSIT,
    DENSEST_ROCK,
    LIGHTEST_ROCK,
    tonnes_per_cubic_metre,
    unit_advice,
)
from ..data.scenario import BlockSettings
from ..data.table import Table
from ..detection.coordinates import first_fault


def missing_codes(settings: BlockSettings) -> np.ndarray:
    """The codes for "not estimated", also as a single-precision field would hold them."""
    codes = np.array(() if isinstance(settings.missing, str) else settings.missing, dtype=float)
    codes = codes[codes != 0]  # zero is what a missing grade becomes, and a fair cost or value
    with np.errstate(over="ignore"):
        return np.concatenate([codes, codes.astype(np.float32)])


def read_weights(
    table: Table, settings: BlockSettings, used: np.ndarray, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """(rows,) tonnes or t/m³, whichever the scenario gives, and (rows,) bool: it is missing."""
    setting = settings.density if settings.tonnes is None else settings.tonnes
    if setting is None:
        raise InputError(tr("Give tonnes or density under [blocks]."))
    if isinstance(setting, str):
        weight = np.where(used, table.numbers(setting), 0.0)
        missing = _missing(table, setting, weight, settings, feedback)
        weight[missing] = 0.0
    else:
        weight, missing = np.where(used, float(setting), 0.0), np.zeros(len(used), dtype=bool)
    if settings.tonnes is not None:
        return weight, missing
    if isinstance(setting, str):
        _warn_of_density(table, setting, weight, settings.density_unit, feedback)
    return tonnes_per_cubic_metre(weight, settings.density_unit), missing


def _missing(
    table: Table, name: str, weight: np.ndarray, settings: BlockSettings, feedback: Feedback
) -> np.ndarray:
    missing = np.isin(weight, missing_codes(settings))
    if settings.missing:
        missing |= np.isnan(weight)
    if settings.missing == "negative":
        missing |= weight < 0
    if (wrong := ~(weight >= 0) & ~missing).any():
        code = weight[wrong.argmax()]
        raise InputError(
            tr(
                '{source}, {where}: field "{field}" holds {value}, but tonnes and densities must '
                "be numbers from zero up (rows at fault: {count:,}). If these rows are rock, fill "
                "them in. If they are all air, write 0, or add {code:g} to missing = […] under "
                "[blocks], which makes air of that code and of empty cells.",
                count=int(wrong.sum()),
                code=-99 if np.isnan(code) else code,
                **first_fault(table, name, wrong),
            )
        )
    if missing.any() and not (weight[~missing] > 0).any():
        raise InputError(
            tr(
                '{source}: field "{field}" is missing or zero in every row, so the model is all '
                "air. Name the field with the tonnes or density under [blocks].",
                source=table.source,
                field=name,
            )
        )
    if missing.any():
        feedback.info(
            tr(
                'Rows where field "{field}" is missing or empty, which count as air: {count:,}.',
                field=name,
                count=int(missing.sum()),
            )
        )
    return missing


def _warn_of_density(
    table: Table, name: str, given: np.ndarray, unit: str, feedback: Feedback
) -> None:
    density = tonnes_per_cubic_metre(given, unit)
    if not density.any():
        return
    # Air may have a token density, so light rows say nothing of the unit beside heavier ones.
    solid = np.flatnonzero(density >= min(LIGHTEST_ROCK, density.max() / 2))
    middle = solid[np.argsort(density[solid])[len(solid) // 2]]
    if density.max() < LIGHTEST_ROCK or density[middle] > DENSEST_DEPOSIT:
        holds = tr(
            '{source}, {where}: field "{field}" holds {value}.',
            **first_fault(table, name, given == given[middle]),
        )
        feedback.warn(f"{holds} {unit_advice(given[middle], unit)}")
    elif (dense := density > DENSEST_ROCK).any():
        feedback.warn(
            tr(
                '{source}, {where}: field "{field}" holds {value}, which is denser than rock with '
                'density_unit = "{unit}" (rows at fault: {count:,}). Correct these rows.',
                unit=unit,
                count=int(dense.sum()),
                **first_fault(table, name, dense),
            )
        )


def warn_of_missing_rock(
    table: Table, cells: np.ndarray, weight: np.ndarray, missing: np.ndarray, feedback: Feedback
) -> None:
    """Models often have a density only where grades were estimated, and air is mined for free."""
    if not missing.any():
        return
    _, column = np.unique((cells[:, 0].astype(np.int64) << 32) + cells[:, 1], return_inverse=True)
    tops = np.full(column.max() + 1, -np.inf)
    np.maximum.at(tops, column[weight > 0], cells[weight > 0, 2])
    if (buried := missing & (cells[:, 2] < tops[column])).any():
        feedback.warn(
            tr(
                "{source}, {where}: this row has no tonnes or density, so it counts as air, but "
                "it lies under rock (such rows: {count:,}). If they are waste and not voids, fill "
                "in their weight, or the pit will look too good.",
                source=table.source,
                where=table.where(int(buried.argmax())),
                count=int(buried.sum()),
            )
        )
