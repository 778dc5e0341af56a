"""The outputs that Schedule and Check schedule share beyond the NPV."""

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...solver.model.common.language import tr
from ..dependencies import require
from . import TABLE, Definition, file_output, layer_output

if TYPE_CHECKING:
    from ...solver.results.plan import Valued
    from ..writing.outputs import Outputs


def table_outputs() -> list[Definition]:
    """OUTPUT_PERIODS, OUTPUT_PHASES, OUTPUT_RESERVES and OUTPUT_WORKBOOK."""
    workbooks = tr("Excel workbooks") + " (*.xlsx)"
    return [
        layer_output("OUTPUT_PERIODS", tr("Periods"), TABLE),
        layer_output("OUTPUT_PHASES", tr("Phases, benches and periods"), TABLE, by_default=False),
        layer_output("OUTPUT_RESERVES", tr("Reserves"), TABLE, by_default=False),
        file_output("OUTPUT_WORKBOOK", tr("Workbook"), workbooks, by_default=False),
    ]


def check_table_outputs(outputs: "Outputs") -> None:
    """Before the work starts."""
    if outputs.wanted("OUTPUT_WORKBOOK"):
        outputs.require_ending("OUTPUT_WORKBOOK", ".xlsx")
        require("openpyxl")


def write_tables(outputs: "Outputs", plan: "Valued", source: str) -> None:
    """`source` names the block model."""
    from ...solver.results.tables.phases import phase_table
    from ...solver.results.tables.reserves import reserve_table
    from ...solver.workbook import schedule_workbook
    from ..writing.layer_writing import table_layer

    outputs.write_layer("OUTPUT_PERIODS", lambda: table_layer(plan.periods))
    outputs.write_layer("OUTPUT_PHASES", lambda: table_layer(phase_table(plan.evaluation)))
    outputs.write_layer("OUTPUT_RESERVES", lambda: table_layer(reserve_table(plan.evaluation)))
    outputs.write_bytes("OUTPUT_WORKBOOK", lambda: schedule_workbook(plan, source))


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
