"""A plant's break-even grades, in words."""

import math
from html import escape

from ...solver.editing.break_even import break_even_grades
from ...solver.model.common.language import tr
from .state import State
from .widgets import coloured


def break_even_html(state: State, plant: str) -> str:
    found = break_even_grades(state.draft.values, plant, state.deposit)
    title = f"<b>{escape(tr('Break-even grade'))}</b> &nbsp; "
    if not found:
        return title + coloured(tr("It needs a price, a processing cost and a recovery."))

    def grade(span: tuple[float, float], unit: str) -> str:
        low, high = (state.notation.rounded(g) if g < math.inf else "∞" for g in span)
        return f"{low} {unit}" if low == high else f"{low}–{high} {unit}"

    lines = []
    for each in found:
        text = tr(
            "{grade} {metal} pays for processing",
            grade=grade(each.processing, each.unit),
            metal=each.metal,
        )
        if each.processing[0] == math.inf:
            text = tr("no grade of {metal} pays for processing", metal=each.metal)
        elif each.with_mining:
            text += "; " + tr("{grade} for mining too", grade=grade(each.with_mining, each.unit))
        lines.append(escape(text))
    remarks = [tr("Each metal is taken alone.")] * (len(state.draft.values["metals"]) > 1)
    if any(each.processing[0] != each.processing[1] for each in found):
        remarks.append(tr("A range follows the prices of the periods."))
    if any(each.averaged for each in found):
        remarks.append(tr("Fields count with their means."))
    if state.draft.get(("mining", "haul_cost")):
        remarks.append(tr("Haulage is left out."))
    gap = "<br>" if len(lines) > 1 else ""
    return f"{title}{gap}{'<br>'.join(lines)} &nbsp; {coloured(' '.join(remarks))}"
