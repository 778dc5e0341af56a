"""Nested pits by revenue factor."""

import re
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterString

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..solver.model.common.errors import InputError
from ..solver.model.common.feedback import Feedback
from ..solver.model.common.language import tr

_FACTORS = "0.3:1.5:0.1"
_MOST_STEPS = 10_000  # more than the solver takes, and few enough to list


class PitShells(PitAlgorithm):
    ID = "pitshells"

    def displayName(self) -> str:
        return tr("Pit shells")

    def help(self) -> list[str]:
        return [
            tr("Finds the ultimate pit at each of several revenue factors: the nested pit shells."),
            tr(
                "A factor multiplies the last period's metal prices, so the shell at 1 is the "
                "ultimate pit. List factors (0.5, 0.75, 1), or give first:last:step (0.3:1.5:0.1)."
            ),
            tr(
                "The field shell holds the smallest shell that takes each block. The pit-by-pit "
                "table values every shell at the scenario's own prices: the best case mines shell "
                "after shell, and the worst case bench after bench. The report charts them."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (
            shared.block_model(),
            shared.scenario_file(),
            QgsProcessingParameterString(
                "REVENUE_FACTORS", tr("Revenue factors (a list, or first:last:step)"), _FACTORS
            ),
            *shared.ground(),
            shared.crs(),
            shared.layer_output("OUTPUT", tr("Pit shells")),
            shared.layer_output("OUTPUT_SHELLS", tr("Pit-by-pit table"), shared.TABLE),
            shared.report_output(),
        ):
            self.addParameter(parameter)

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        report = ("matplotlib", "jinja2") if self.outputs.wanted("OUTPUT_REPORT") else ()
        require("numba", "scipy", "tomli_w", *report)
        from ..provider.styles import style_shells
        from ..provider.writing.layer_writing import result_layer, table_layer
        from ..solver.shells import run_shells

        given = parameters.get("REVENUE_FACTORS")
        factors = read_factors(
            " ".join(map(str, given))
            if isinstance(given, list | tuple)
            else self.parameterAsString(parameters, "REVENUE_FACTORS", context)
        )
        layer = self.read_input(feedback)
        scenario = self.read_scenario(parameters, context, layer, feedback)
        ground = self.ground(layer, feedback)
        shells = run_shells(layer.table, scenario, factors, self.solving(feedback), ground)
        grid, scenario = shells.model.row_grid, shells.scenario

        def page() -> str:
            from ..solver.results.reports.shell_report import shell_report

            return shell_report(shells)

        self.outputs.write_layer(
            "OUTPUT",
            lambda: result_layer(layer, shells, feedback),
            lambda output: style_shells(output, grid, scenario),
        )
        self.outputs.write_layer("OUTPUT_SHELLS", lambda: table_layer(shells.shells))
        self.outputs.write_text("OUTPUT_REPORT", page)
        return {}


def read_factors(text: str) -> list[float]:
    """Numbers and first:last:step ranges, between commas, semicolons or spaces."""
    text = re.sub(r"\s*:\s*", ":", text.strip("[] "))
    # With no point anywhere, 0,5 has a decimal comma, and is not the factors 0 and 5.
    if "." not in text and re.search(r"(?<!\d)0,\d|\d,\d+[\s;:]", text):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    factors = []
    for entry in filter(None, re.split(r"[\s,;]+", text)):
        try:
            factors.extend(_expanded([float(part) for part in entry.split(":")]))
        except ValueError:
            raise InputError(
                tr(
                    'REVENUE_FACTORS: "{entry}" is neither a factor, such as 0.8, nor a rising '
                    "range first:last:step, such as 0.3:1.5:0.1.",
                    entry=entry,
                )
            ) from None
    return factors


def _expanded(numbers: list[float]) -> list[float]:
    if len(numbers) == 1:
        return numbers
    first, last, step = numbers
    if not (step > 0 and 0 <= (last - first) / step < _MOST_STEPS):
        raise ValueError(numbers)
    return [
        round(first + count * step, 9) for count in range(int((last - first) / step + 1e-9) + 1)
    ]
