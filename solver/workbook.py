"""A schedule as an Excel workbook."""

from .formats.common.xlsx import xlsx_file
from .formats.scenario.scenario_file import scenario_to_mapping
from .results.plan import Valued
from .results.statements.workbook_sheets import workbook_sheets


def schedule_workbook(plan: Valued, source: str) -> bytes:
    """The .xlsx file's contents. `source` names the block model."""
    return xlsx_file(workbook_sheets(plan, source, scenario_to_mapping(plan.scenario)))
