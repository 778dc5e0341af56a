"""Where each output is to go, and whether it can."""

import os
import re
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterVectorDestination,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...solver.model.common.errors import InputError
from ...solver.model.common.feedback import Feedback
from ...solver.model.common.language import tr
from ..parameters import Definition, is_given
from .file_locks import locked
from .geopackage import check_writable, layer_names, legal_name
from .staging import Staging, check_replaceable

_LAYER_IN_FILE = re.compile(
    r"""ogr:dbname='(?P<path>(?:\\.|[^'\\])*)'\s+table="(?P<layer>(?:\\.|[^"\\])*)\"""", re.S
)
_NOT_A_FILE = re.compile(r"[a-z]{3,}:|/vsi")  # memory:, postgres:, and GDAL's virtual files


@dataclass(frozen=True)
class Destination:
    definition: Definition
    value: Any  # as Processing gave it
    path: Path | None = None  # None for a temporary layer or a database
    layer: str | None = None  # in a GeoPackage
    temporary: bool = False  # QGIS chose where it goes

    @property
    def name(self) -> str:
        return str(self.definition.name())

    @property
    def opens(self) -> bool:
        """Whether it is a layer that is to open in a project."""
        return (
            isinstance(self.value, QgsProcessingOutputLayerDefinition)
            and self.value.destinationProject is not None
            and not isinstance(self.definition, QgsProcessingParameterFileDestination)
        )

    def error(self, reason: object) -> InputError:
        return InputError(
            tr(
                "{parameter}: {path} cannot be written ({reason}). Choose another place. If it is "
                "open, remove its layer from the project, or close the program that has it.",
                parameter=self.name,
                path=self.path or self.definition.description(),
                reason=getattr(reason, "strerror", None) or reason,
            )
        )


def destination(
    definition: Definition, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> Destination | None:
    """None where the output is left out."""
    if not is_given(parameters, definition.name()):
        return None
    value = text = parameters[definition.name()]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        if value.useRemapping():  # "append to layer"
            return Destination(definition, value)
        text = value.sink
    if isinstance(text, QgsProperty):
        text = text.valueAsString(context.expressionContext())[0]
    text = str(text)
    if temporary := text == QgsProcessing.TEMPORARY_OUTPUT:
        text = definition.generateTemporaryDestination()
    if not text:
        return None
    kinds = QgsProcessingParameterFeatureSink, QgsProcessingParameterVectorDestination
    if not isinstance(definition, kinds):
        return Destination(definition, value, _absolute(text), temporary=temporary)

    if found := _LAYER_IN_FILE.match(text):
        file, layer = (re.sub(r"\\([\\'\"])", r"\1", part) for part in found.groups())
    else:
        file, _, layer = text.partition("|layername=")
    in_geopackage = file.lower().endswith(".gpkg")
    if _NOT_A_FILE.match(file) or (layer and not in_geopackage):
        return Destination(definition, value, temporary=file.startswith("memory:"))
    path = _absolute(file)
    if not path.suffix and not path.is_dir():
        path, in_geopackage = path.with_suffix(".gpkg"), True
    table = legal_name(layer or path.stem) if in_geopackage else None
    chosen = Destination(definition, value, path, table)
    if not path.is_dir() and not QgsVectorFileWriter.driverForExtension(path.suffix):
        raise chosen.error(tr("QGIS writes no layer with this ending; use .gpkg or .csv"))
    return chosen


def _absolute(text: str) -> Path:
    return Path(os.path.abspath(os.path.expanduser(text)))


def check_destination(target: Destination, feedback: Feedback) -> None:
    """Find out now, and not after an hour's work, that a file cannot be written."""
    if (path := target.path) is None:
        return
    try:
        if not path.parent.is_dir():
            raise target.error(tr("its folder does not exist"))
        if path.exists() and not path.is_file():
            raise target.error(tr("it is not a file"))
        if path.exists() and not os.access(path, os.W_OK):
            raise target.error(tr("it is read-only"))
        with closing(Staging(path)) as staging, locked(staging.target, feedback):
            if target.layer and path.exists() and layer_names(path) is not None:
                staging.check_size()
                check_writable(path, feedback)
            else:
                check_replaceable(staging.target)
    except (OSError, ValueError) as error:
        raise target.error(error) from None


def same_file(first: Path | None, second: Path | None) -> bool:
    if first is None or second is None:
        return False
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())
