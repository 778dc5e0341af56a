"""On the desktop, messages name a parameter by its label. Elsewhere they keep its id."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm

from ...solver.model.common.language import parameters_labelled

_REFERRED_TO = ("schedule", "phasesfromsurfaces", "importsurface", "importblocks")
_desktop = False


def speak_in_labels(desktop: bool) -> None:
    global _desktop
    _desktop = desktop


def in_labels(method: Callable[..., Any]) -> Callable[..., Any]:
    """For an algorithm's methods that may say something."""

    @wraps(method)
    def labelled(algorithm: QgsProcessingAlgorithm, *arguments: Any) -> Any:
        with parameters_labelled(parameter_labels(algorithm) if _desktop else {}):
            return method(algorithm, *arguments)

    return labelled


def parameter_labels(algorithm: QgsProcessingAlgorithm) -> dict[str, str]:
    """Its own, and those of the algorithms to which messages send the user."""
    registry = QgsApplication.processingRegistry()
    others = [registry.algorithmById(f"pitscheduler:{name}") for name in _REFERRED_TO]
    labels = {}
    for each in *filter(None, others), algorithm:
        for definition in each.parameterDefinitions():
            # A MineLib file has a DISCOUNT_RATE of its own.
            if each is algorithm or definition.name() != "DISCOUNT_RATE":
                labels[definition.name()] = re.sub(r"\s*\(.*\)$", "", definition.description())
    return labels
