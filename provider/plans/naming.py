"""A run is named after its scenario, and its layers after the run, as in "kd: Periods"."""

import re
from collections.abc import Callable, Mapping
from itertools import count
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer, QgsProviderRegistry
from qgis.PyQt.QtCore import QThread

RUN_GROUP = "pitscheduler/run"  # a property of a run's group
_MOST_CHANGES = 2


def scenario_name(path: str) -> str:
    return re.sub(r"(?i)(\.toml)?(\.txt)?$", "", Path(path).name) or Path(path).name


def with_changes(name: str, changes: Mapping[str, object]) -> str:
    """Such as "kd, metal price 2200", from the labels and values of what overrides a scenario."""
    parts = [name]
    for label, value in [*changes.items()][:_MOST_CHANGES]:
        label = re.split(r" \(|,", label)[0]
        text = f"{value:.10g}" if isinstance(value, float) else value
        parts.append(f"{label[:1].lower()}{label[1:]} {text}")
    more = len(changes) - _MOST_CHANGES
    return ", ".join(parts) + (f" +{more}" if more > 0 else "")


def layer_name(run: str, label: str) -> str:
    return f"{run}: {label}"


def run_name(layer: QgsMapLayer) -> str:
    """That of its run's group, unless the planner has given the layer a name of their own."""
    project = layer.project()
    if project is None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        return str(parts.get("layerName") or Path(parts.get("path") or "").stem or layer.name())
    if project.thread() == QThread.currentThread():
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None and is_run_group(node.parent()) and ": " in layer.name():
            return str(node.parent().name())
    return str(layer.name())


def is_run_group(node: QgsLayerTreeNode | None) -> bool:
    return isinstance(node, QgsLayerTreeGroup) and bool(node.customProperty(RUN_GROUP))


def free_of(name: str, is_taken: Callable[[str], bool]) -> str:
    """The name, else the first that is free of "name (2)", "name (3)"…"""
    if not is_taken(name):
        return name
    bare = re.sub(r" \(\d{1,3}\)$", "", name)
    return next(each for number in count(2) if not is_taken(each := f"{bare} ({number})"))


def file_name(run: str) -> str:
    """Without what some system forbids in one."""
    return re.sub(r'[\x00-\x1f<>:"/\\|?*#%]', "-", run)[:60].strip(" .") or "report"
