"""The input of Import surface: a layer, or a file that QGIS itself may not be able to open."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterVectorLayer

from . import TABLE


class SurveyParameter(QgsProcessingParameterVectorLayer):
    def __init__(self, name: str, label: str) -> None:
        super().__init__(name, label, [TABLE])

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        """Any name passes: the run says what is wrong with it, which QGIS would not."""
        return (isinstance(value, str) and value != "") or bool(
            super().checkValueIsAcceptable(value, context)
        )
