"""A block model, coloured by each of its grades."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from qgis.core import QgsVectorLayer

from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import Scenario
from ...solver.results.common.rows import PHASE_FIELD
from .painter import Painter, install
from .symbols import AMOUNT_COLOURS, UNMINED_COLOUR, as_label, whole_values

_BELOW_EVERY_CODE = -1e38
_MOST_PHASES = 100


def style_deposit(
    layer: QgsVectorLayer, grid: Grid, scenario: Scenario, classes: Mapping[str, Sequence[float]]
) -> None:
    """`classes` are those of `grade_classes`. Richer blocks show through poorer ones."""
    if not layer.isSpatial():
        return
    painter = Painter(layer, grid, scenario)
    units = {metal.grade: metal.grade_unit for metal in scenario.metals}
    styles = {}
    for field, edges in classes.items():
        name = as_label(f"{field} ({units[field]})" if field in units else field)
        ranges = [(_BELOW_EVERY_CODE, 0.0, UNMINED_COLOUR, tr("None, or not estimated"))]
        for (low, high), colour in zip(pairwise(edges), AMOUNT_COLOURS, strict=False):
            label = (
                tr("{grade} above {low:g}", grade=name, low=low)
                if high == edges[-1]
                else tr("{grade} {low:g} to {high:g}", grade=name, low=low, high=high)
            )
            ranges.append((low, high, colour, label))
        styles[tr("By {field}", field=field)] = painter.ranges(field, ranges, painter.column(field))
    if len(whole_values(layer, painter.field(PHASE_FIELD))) <= _MOST_PHASES:
        styles |= painter.phases(PHASE_FIELD)
    install(layer, styles or {tr("Blocks"): painter.plain(AMOUNT_COLOURS[0])})
