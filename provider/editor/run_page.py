"""The page of what a run takes besides its scenario, and of what the runs said."""

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QSpinBox, QTextBrowser, QWidget

from ...solver.editing.review import Level
from ...solver.model.common.language import tr
from .background import schedule_algorithm
from .widgets import coloured, layer_box, page_column

_FOLDER = ("pit_scheduler", "plans_folder")  # in the project


class RunPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        column = page_column(self, tr("Run"), tr("These settings are not part of the scenario."))
        column.addLayout(form := QFormLayout())
        algorithm, kinds = schedule_algorithm(), QgsMapLayerProxyModel.Filter
        self._effort = QComboBox()
        self._effort.addItems(algorithm.parameterDefinition("EFFORT").options())
        self._effort.setCurrentIndex(algorithm.parameterDefinition("EFFORT").defaultValue())
        self._time_limit = QSpinBox()
        self._time_limit.setRange(0, 1_000_000)
        self._time_limit.setSpecialValueText(tr("none"))
        self._layers = {
            "TOPOGRAPHY": layer_box(kinds.RasterLayer),
            "KEEP_OUT": layer_box(kinds.PolygonLayer | kinds.LineLayer),
        }
        self._crs = QgsProjectionSelectionWidget()
        self._crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        widgets = {"EFFORT": self._effort, "TIME_LIMIT": self._time_limit, **self._layers}
        for name, widget in (widgets | {"CRS": self._crs}).items():
            widget.setObjectName(f"run:{name}")
            widget.setToolTip(algorithm.parameterDefinition(name).help())
            form.addRow(algorithm.parameterDefinition(name).description(), widget)
        self._folder = QgsFileWidget()
        self._folder.setObjectName("run:folder")
        self._folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self._folder.lineEdit().setPlaceholderText(tr("none: the plans are temporary"))
        self._folder.fileChanged.connect(self._keep_folder)
        form.addRow(tr("Folder for the plans"), self._folder)
        self._log = QTextBrowser()
        self._log.setObjectName("run:log")
        self._log.setMinimumHeight(120)
        column.addWidget(self._log, 1)
        self.follow_project()
        QgsProject.instance().readProject.connect(self.follow_project)

    def parameters(self) -> dict[str, Any]:
        given: dict[str, Any] = {"EFFORT": self._effort.currentIndex()}
        for name, box in self._layers.items():
            if box.currentLayer() is not None:
                given[name] = box.currentLayer().id()
        if self._time_limit.value():
            given["TIME_LIMIT"] = self._time_limit.value()
        if self._crs.crs().isValid():
            given["CRS"] = self._crs.crs()
        return given

    def take(self, parameters: dict[str, Any]) -> None:
        """What the Schedule dialog holds."""
        if isinstance(parameters.get("EFFORT"), int):
            self._effort.setCurrentIndex(parameters["EFFORT"])
        for name, box in self._layers.items():
            if layer := QgsProject.instance().mapLayer(str(parameters.get(name))):
                box.setLayer(layer)

    def folder(self) -> Path | None:
        return Path(text) if (text := self._folder.filePath().strip()) else None

    def follow_project(self) -> None:
        project = QgsProject.instance()
        kept = project.readEntry(*_FOLDER)[0]
        self._folder.blockSignals(True)
        self._folder.setFilePath(project.readPath(kept) if kept else "")
        self._folder.blockSignals(False)

    def begin(self, name: str) -> None:
        self._log.append(
            f"<br><b>{escape(name)}</b>" if self._log.toPlainText() else f"<b>{escape(name)}</b>"
        )

    def say(self, text: str, level: int) -> None:
        self._log.append(coloured(text, Level(level) if level else None))

    def _keep_folder(self, path: str) -> None:
        project = QgsProject.instance()
        project.writeEntry(*_FOLDER, project.writePath(path) if path else "")
