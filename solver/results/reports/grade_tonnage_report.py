"""The grade-tonnage curves and their tables, as one self-contained page."""

from collections.abc import Iterator, Sequence

from ...model.common.language import tr
from ..common.palette import distinct_colours
from ..plan import Recipe
from ..tables.grade_tonnage import Curve, GradeTonnage
from .charts import GAIN, INK, LOSS, Chart, Picture, scale_for
from .page import Column, numbers, render


def grade_tonnage_report(result: GradeTonnage, recipe: Recipe, warnings: Sequence[str]) -> str:
    """The page's HTML."""
    classes = [(name or tr("No class"), curve) for name, curve in result.by_class.items()]
    curves = [(tr("All blocks"), result.whole), *classes]
    return render(
        "grade_tonnage.html",
        recipe=recipe,
        warnings=warnings,
        settings=[(tr("Grade field"), result.field)],
        charts=[_both(result), *_apart(result, curves)],
        sheets=[(name, _columns(result, curve)) for name, curve in curves],
    )


def _units(result: GradeTonnage) -> tuple[str, str]:
    """The grade's and the metal's."""
    metal = result.metal
    return (metal.grade_unit, metal.price_per) if metal else ("", tr("t × grade"))


def _by_cutoff(result: GradeTonnage, title: str, unit: str, wide: bool = False) -> Chart:
    field = ", ".join(filter(None, [result.field, _units(result)[0]]))
    return Chart(title, unit, tr("Cut-off ({field})", field=field), wide, 2.8 if wide else 2.0)


def _both(result: GradeTonnage) -> Picture:
    scale, unit = scale_for(result.whole.tonnes, unit="t")
    chart = _by_cutoff(result, tr("Tonnes and grade at or above the cut-off"), "", wide=True)
    left = tr("Tonnes, on the left ({unit})", unit=unit)
    chart.line(left, GAIN, result.whole.tonnes / scale, result.cutoffs)
    chart.from_zero()
    chart.use_right_axis(LOSS)
    right = tr("Average grade, on the right ({unit})", unit=_units(result)[0] or result.field)
    chart.line(right, LOSS, result.whole.grade, result.cutoffs)
    chart.from_zero()
    return chart.finish()


def _apart(result: GradeTonnage, curves: list[tuple[str, Curve]]) -> Iterator[Picture]:
    """The metal and, where there are classes, their tonnes and grades."""
    grade_unit, metal_unit = _units(result)
    colours = [INK, *distinct_colours(len(curves))]
    kinds = [(tr("Contained metal"), "metal", metal_unit)]
    if result.by_class:
        kinds += [
            (tr("Tonnes by class"), "tonnes", "t"),
            (tr("Grade by class"), "grade", grade_unit),
        ]
    for title, name, unit in kinds:
        scale, unit = scale_for(getattr(result.whole, name), unit=unit)
        chart = _by_cutoff(result, title, unit, wide=name == "metal")
        for (label, curve), colour in zip(curves, colours, strict=False):
            chart.line(label, colour, getattr(curve, name) / scale, result.cutoffs)
        chart.from_zero()
        yield chart.finish()


def _columns(result: GradeTonnage, curve: Curve) -> list[Column]:
    grade_unit, metal_unit = _units(result)
    return [
        Column(tr("Cut-off"), [f"{cutoff:g}" for cutoff in result.cutoffs], grade_unit),
        numbers(tr("Tonnes"), curve.tonnes, "t"),
        numbers(tr("Average grade"), curve.grade, grade_unit, decimals=None),
        numbers(tr("Contained metal"), curve.metal, metal_unit, decimals=None),
    ]
