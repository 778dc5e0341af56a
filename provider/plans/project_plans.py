"""The schedules in a project, with the figures that they carry."""

import os
from dataclasses import dataclass

from qgis.core import QgsProject, QgsVectorLayer

from ...solver.model.common.errors import InputError
from ..layers.stored import Stored, read_stored
from .grouping import REPORT
from .naming import run_name


@dataclass(frozen=True)
class ProjectPlan:
    name: str
    layer: QgsVectorLayer
    stored: Stored
    report: str  # "" where there is none, or it is gone


def project_plans(project: QgsProject) -> list[ProjectPlan]:
    """In the order of the layers panel, which has the newest first."""
    plans = {}
    for node in project.layerTreeRoot().findLayers():
        layer = node.layer()
        if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
            continue
        try:
            stored = read_stored(layer)
        except InputError:
            continue
        if stored.npv is not None:
            report = str(node.customProperty(REPORT) or "")
            report = report if os.path.isfile(report) else ""
            plans[layer.id()] = ProjectPlan(run_name(layer), layer, stored, report)
    return [*plans.values()]
