"""Puts the layers of one run in a group of the layers panel, under the run's name."""

import sys
from dataclasses import dataclass, field
from functools import cache

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from .naming import RUN_GROUP, free_of, is_run_group, layer_name

REPORT = "pitscheduler/report"  # a property of a layer's node: the path of its run's report
_ALGORITHM = "pitscheduler/algorithm"  # likewise: what made it


class Arrivals(QObject):
    opened = pyqtSignal(str)  # the id of an output that now has its name, place and style


@cache
def arrivals() -> Arrivals:
    return Arrivals()


@dataclass
class RunLayers:
    """One run's outputs, as QGIS opens them one by one."""

    algorithm: str
    name: str = ""  # without one, layers stay as QGIS names and places them
    of_a_plan: bool = False  # they join the group of the plan that they were made from
    report: str = ""
    addresses: set[str] = field(default_factory=set)
    _group: QgsLayerTreeGroup | None = None

    def place(self, layer: QgsMapLayer, label: str, keep_name: bool) -> None:
        project = layer.project()
        node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
        if node is None or not self.name:
            return
        if self._group is None or sip.isdeleted(self._group):
            self._group = self._group_for(node, project.layerTreeRoot())
            self._name_report(self._group.name())
        group, left = self._group, node.parent()
        if not keep_name:
            taken = {each.name() for each in group.findLayers() if each.layerId() != layer.id()}
            layer.setName(free_of(layer_name(group.name(), label), taken.__contains__))
        moved = node.clone()
        moved.setCustomProperty(_ALGORITHM, self.algorithm)
        moved.setCustomProperty(REPORT, self.report)
        # QGIS drops a layer whose last node is removed, so the new node comes first.
        group.insertChildNode(0 if layer.isSpatial() else -1, moved)
        left.removeChildNode(node)
        if is_run_group(left) and not left.children():
            left.parent().removeChildNode(left)

    def _group_for(self, node: QgsLayerTreeLayer, root: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        groups = {group.name(): group for group in run_groups(root)}
        name = self.name
        if not self.of_a_plan:
            name = free_of(name, lambda each: each in groups and bool(self._earlier(groups[each])))
        if name not in groups:
            parent = node.parent()
            while is_run_group(parent):
                parent = parent.parent()
            groups[name] = parent.insertGroup(0, name)
            groups[name].setCustomProperty(RUN_GROUP, 1)
        for earlier in self._earlier(groups[name]):  # such as the last check's offending blocks
            earlier.setItemVisibilityChecked(False)
            earlier.setExpanded(False)
        return groups[name]

    def _earlier(self, group: QgsLayerTreeGroup) -> list[QgsLayerTreeLayer]:
        """What the same algorithm made before, but for the files that this run has replaced."""
        return [
            node
            for node in group.findLayers()
            if node.customProperty(_ALGORITHM) == self.algorithm
            and (node.layer() is None or node.layer().source() not in self.addresses)
        ]

    def _name_report(self, name: str) -> None:
        """Processing's Results Viewer calls every report "Report"."""
        if results := sys.modules.get("processing.core.ProcessingResults"):
            for entry in results.resultsList.getResults()[-1:]:
                if entry.filename == self.report:
                    entry.name = layer_name(name, entry.name)
                    results.resultsList.resultAdded.emit()


def run_groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    found = []
    for group in parent.findGroups():
        found += [group] * is_run_group(group) + run_groups(group)
    return found
