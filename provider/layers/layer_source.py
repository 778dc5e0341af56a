"""A layer parameter, taken hold of on the layer's own thread so that another may read it."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr
from ..parameters import block_model, is_given
from ..plans.naming import run_name
from .gdal_files import opened
from .stored import geopackage_place, read_stored

_TEXT_ENDINGS = (
    *(".csv", ".tsv", ".psv", ".txt", ".dat", ".out", ".prn", ".asc"),
    *(".xyz", ".gslib", ".str", ".blocks", ""),
)


def is_text_path(value: object) -> bool:
    """Whether a parameter's value names a file that may be a block model in text."""
    return (
        isinstance(value, str)
        and os.path.splitext(value)[1].lower() in _TEXT_ENDINGS
        and os.path.isfile(value)
    )


def only_we_can_read(value: object) -> bool:
    """Whether it names a text file that GDAL cannot open, and at which QGIS would log an error."""
    if not is_text_path(value):
        return False
    with opened(value) as dataset:
        return dataset is None


def no_rows() -> QgsVectorLayer:
    """Stands in for the layer of a text file that QGIS cannot open."""
    return QgsVectorLayer("None", "", "memory")


class _Reader(QgsProcessingAlgorithm):
    """Never run. Only an algorithm can make a layer into a Processing source."""

    def __init__(self) -> None:
        super().__init__()
        self.addParameter(block_model())


class LayerSource:
    @classmethod
    def of(cls, layer: QgsVectorLayer, context: QgsProcessingContext) -> "LayerSource":
        """Outside a run. The context must outlive the result."""
        return cls(_Reader(), {"INPUT": layer}, "INPUT", context)

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        name: str,
        context: QgsProcessingContext,
    ) -> None:
        value = parameters.get(name)
        narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
            value.selectedFeaturesOnly
            or value.featureLimit != -1
            or getattr(value, "filterExpression", "")  # from QGIS 3.32
        )
        named = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        layer = None
        if not only_we_can_read(named):
            layer = algorithm.parameterAsVectorLayer({name: named}, name, context)
        if not is_given(parameters, name):
            raise InputError(tr("{parameter} is empty. Choose a layer.", parameter=name))
        unopened = None
        if (layer is None or not layer.isValid()) and name == "INPUT":
            path = algorithm.parameterAsString({name: named}, name, context)
            if is_text_path(path):
                unopened, layer = Path(path), no_rows()
                context.temporaryLayerStore().addMapLayer(layer)
                parameters = {name: layer}
        if layer is None or not layer.isValid():
            raise InputError(
                tr(
                    "{parameter}: {value} cannot be opened as a layer. Check its name. A block "
                    "model in a form that QGIS does not read goes through Import block model.",
                    parameter=name,
                    value=algorithm.parameterAsString({name: named}, name, context),
                )
            )
        self.parameter = name
        self.layer = layer  # only for its own thread
        self.features = algorithm.parameterAsSource(parameters, name, context)
        self.provider: str = layer.providerType()
        self.storage: str = layer.dataProvider().storageType()
        self.encoding: str = layer.dataProvider().encoding()
        self.code_page = None if self.encoding.upper() in ("UTF-8", "SYSTEM", "") else self.encoding
        self.is_text_file = (
            bool(unopened) or self.storage == "CSV" or self.provider == "delimitedtext"
        )
        self.uri: str = layer.source()
        edits = layer.editBuffer()
        self.edited_ids: list[int] = list(edits.changedAttributeValues()) if edits else []

        parts = QgsProviderRegistry.instance().decodeUri(self.provider, layer.source())
        self.path = Path(parts["path"]) if parts.get("path") else unopened
        self.table: str | int = parts.get("layerName") or parts.get("layerId") or 0
        self.name: str = self.path.name if self.path and self.table == 0 else layer.name()
        self.run_name = unopened.stem if unopened else run_name(layer)
        self.in_geopackage = geopackage_place(layer) is not None
        self.stored = read_stored(layer)

        self.partial: bool = narrowed or bool(layer.subsetString())  # may lack some of its rows
        fields = layer.fields()
        self.as_saved: bool = (  # the file alone says what each row holds
            self.provider == "ogr"
            and not layer.isModified()
            and not parts.get("openOptions")
            and not parts.get("geometryType")
            and not layer.subsetString().lstrip().upper().startswith("SELECT")
            and all(
                fields.fieldOrigin(at) == QgsFields.FieldOrigin.OriginProvider
                for at in range(fields.count())
            )
        )
        self.is_plain_text: bool = bool(unopened) or (  # and the user told QGIS nothing about it
            self.storage == "CSV"
            and self.as_saved
            and not self.partial
            and layer.wkbType() == QgsWkbTypes.Type.NoGeometry
            and self.path is not None
            and self.path.is_file()
            and not self.path.with_suffix(".csvt").exists()
            and self.path.suffix.lower() in _TEXT_ENDINGS
        )
