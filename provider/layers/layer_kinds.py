"""The layers that have a schedule's fields but are no schedule, known by their other fields."""

from qgis.core import QgsMapLayer, QgsVectorLayer


def is_offenders(layer: QgsMapLayer | None) -> bool:
    return _has(layer, "rule", "reason")


def is_outlines(layer: QgsMapLayer | None) -> bool:
    return _has(layer, "bench_toe", "ore", "waste")


def is_comparison(layer: QgsMapLayer | None) -> bool:
    return _has(layer, "change", "period_change", "other_period")


def _has(layer: QgsMapLayer | None, *names: str) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return False
    return {name.casefold() for name in layer.fields().names()}.issuperset(names)
