"""The outputs that Schedule and Check schedule share beyond the NPV."""

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...solver.model.common.language import tr
from . import TABLE, Definition, layer_output

if TYPE_CHECKING:
    from ...solver.results.plan import Valued


def phase_table_output() -> Definition:
    """OUTPUT_PHASES."""
    return layer_output("OUTPUT_PHASES", tr("Phases, benches and periods"), TABLE, by_default=False)


def project_outputs() -> list[QgsProcessingOutputNumber]:
    return [
        QgsProcessingOutputNumber("NPV_AFTER_TAX", tr("NPV after tax")),
        QgsProcessingOutputNumber("IRR", tr("IRR before tax (% a year)")),
        QgsProcessingOutputNumber("PAYBACK", tr("Payback (years)")),
        QgsProcessingOutputNumber("LIFE", tr("Life (periods)")),
    ]


def project_figures(plan: "Valued") -> dict[str, float | None]:
    return {
        "NPV_AFTER_TAX": plan.returns.npv_after_tax,
        "IRR": plan.returns.irr,
        "PAYBACK": plan.returns.payback,
        "LIFE": plan.evaluation.ledger.life,
    }
