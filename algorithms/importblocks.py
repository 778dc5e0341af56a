"""A block model's file as a layer of 3D points with numeric fields."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ..provider import parameters as shared
from ..provider.algorithm import Parameters, PitAlgorithm
from ..provider.dependencies import require
from ..provider.parameters.text_file import detected, file_parameters, listed, read_options, text
from ..solver.model.common.errors import InputError
from ..solver.model.common.feedback import Feedback, Stage
from ..solver.model.common.language import tr

if TYPE_CHECKING:
    from ..solver.formats.blocks.block_places import PlaceOptions

# What each position of a list stands for. The first always leaves it to detection.
_LISTS: dict[str, tuple[Any, ...]] = {
    "COORDINATES": (None, False, True),  # whether they are indices
    "ANCHOR": (None, False, True),  # whether it is a corner
}


class ImportBlocks(PitAlgorithm):
    ID = "importblocks"
    GROUP = "prepare"

    def displayName(self) -> str:
        return tr("Import block model")

    def help(self) -> list[str]:
        return [
            tr("Turns a block model's file into a layer of 3D points with numeric fields."),
            tr(
                "It reads delimited text, GSLIB, Surpac strings, Excel (.xlsx), Parquet and "
                "MineLib's .blocks. "
                "Read the log: it says what the file was taken to be, with each field's range. "
                "Everything that was detected can be set under Advanced."
            ),
            tr(
                "Every row is kept. Where a file can be read in two ways, the import stops and "
                "names the choice. A GeoPackage or a temporary layer carries the block size and "
                "the rotation to the next algorithm."
            ),
            tr(
                "Indices need the block size, and an origin to put them on the map. The origin is "
                "the centroid of the cell with the first index on every axis, or its outer corner."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = "*.csv *.txt *.tsv *.dat *.out *.prn *.asc *.gslib *.str *.xlsx *.parquet *.blocks"
        files = f"{tr('Block models')} ({kinds});;{tr('All files')} (*)"
        self.addParameter(
            QgsProcessingParameterFile("INPUT", tr("Block model file"), fileFilter=files)
        )
        self.addParameter(
            QgsProcessingParameterCrs("CRS", tr("CRS (empty for a mine grid)"), optional=True)
        )
        for parameter in (*file_parameters(), *_grid_parameters()):
            self.addParameter(shared.advanced(parameter))
        self.addParameter(shared.layer_output("OUTPUT", tr("Block model"), shared.POINTS))
        self.addOutput(QgsProcessingOutputNumber("BLOCKS", tr("Number of rows")))
        for axis in "XYZ":
            self.addOutput(QgsProcessingOutputNumber(f"SIZE_{axis}", _size_label(axis)))
        self.addOutput(QgsProcessingOutputNumber("ROTATION", tr("Rotation")))

    def execute(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        from ..provider.styles import style_deposit
        from ..provider.writing.layer_writing import block_layer
        from ..solver.formats.blocks.block_file import needed_modules
        from ..solver.formats.blocks.block_import import import_blocks
        from ..solver.model.data.scenario import BlockSettings
        from ..solver.model.detection.strays import holds_most
        from ..solver.results.maps.grades import grade_classes
        from ..solver.results.maps.weighing import bare_scenario

        path = self.parameterAsFile(parameters, "INPUT", context)
        require(*needed_modules(path))
        if self._crs is not None and self._crs.isGeographic():
            raise InputError(
                tr(
                    "The CRS is in degrees, but blocks need metres or feet. Choose a projected "
                    "CRS, or leave it empty."
                )
            )
        given = self._given(parameters, context)
        imported = import_blocks(
            path,
            read_options(self, parameters, context),
            _placing(given),
            Stage(feedback, 0, 0.95),
            _counts(given),
        )
        location = imported.location
        # A size that was only assumed must not pass for a known one in the next algorithm.
        grid = None if location.guessed or not holds_most(location.on_grid) else location.grid
        classes = grade_classes(imported.columns, None)
        sized = replace(bare_scenario(), blocks=BlockSettings(sub_size=location.sub_size_fields))
        self.outputs.write_layer(
            "OUTPUT",
            lambda: block_layer(imported.columns, location.points, self._crs, grid),
            lambda output: style_deposit(output, location.grid, sized, classes),
        )
        sizes = {
            f"SIZE_{axis}": float(side)
            for axis, side in zip("XYZ", location.grid.size, strict=True)
        }
        return {"BLOCKS": len(location.points), **sizes, "ROTATION": float(location.grid.rotation)}

    def _given(self, parameters: Parameters, context: QgsProcessingContext) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for definition in self.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not shared.is_given(parameters, name):
                continue
            if name in _LISTS:
                given[name] = _LISTS[name][self.parameterAsEnum(parameters, name, context)]
            elif kind == "boolean":
                given[name] = self.parameterAsBoolean(parameters, name, context)
            elif kind == "string":
                given[name] = self.parameterAsString(parameters, name, context).strip() or None
            elif kind == "number":
                value = self.parameterAsDouble(parameters, name, context)
                if not math.isfinite(value) or (name.startswith("SIZE_") and value <= 0):
                    raise InputError(
                        tr(
                            "{parameter} cannot be {value:g}. Correct or clear it.",
                            parameter=name,
                            value=value,
                        )
                    )
                given[name] = int(value) if name.startswith(("COUNT_", "FIRST_")) else value
        return given


def _size_label(axis: str) -> str:
    return tr("Block size along {axis}", axis=axis.lower())


def _grid_parameters() -> list[shared.Definition]:
    return [
        *(text(f"{axis}_FIELD", tr("Field with {axis}", axis=axis.lower())) for axis in "XYZ"),
        *(shared.number(f"SIZE_{axis}", _size_label(axis), low=0) for axis in "XYZ"),
        shared.number(
            "ROTATION", tr("Rotation (degrees anticlockwise from east)"), low=-360, high=360
        ),
        text("SUB_SIZE_FIELDS", tr("Sub-block size fields, such as dx,dy,dz")),
        detected("COORDINATES", tr("The coordinates are"), tr("Map coordinates"), tr("Indices")),
        detected(
            "ANCHOR", tr("The coordinates, or the origin, mark"), tr("Centroids"), tr("Corners")
        ),
        QgsProcessingParameterBoolean("LEVELS_FROM_TOP", tr("z counts levels from the top"), False),
        shared.number("FIRST_INDEX", tr("First index (0 or 1)"), whole=True, low=0, high=1),
        *(
            shared.number(f"ORIGIN_{axis}", tr("Origin of the indices: {axis}", axis=axis.lower()))
            for axis in "XYZ"
        ),
        *(
            shared.number(
                f"COUNT_{axis}",
                tr("Cells along {axis} (files with no coordinates)", axis=axis.lower()),
                whole=True,
                low=1,
            )
            for axis in "XYZ"
        ),
    ]


def _axes(given: dict[str, Any], form: str) -> tuple[Any, Any, Any]:
    x, y, z = (given.get(form.format(axis)) for axis in "XYZ")
    return x, y, z


def _placing(given: dict[str, Any]) -> "PlaceOptions":
    from ..solver.formats.blocks.block_places import PlaceOptions

    sizes = listed(given.get("SUB_SIZE_FIELDS"))
    if len(sizes) not in (0, 3):
        raise InputError(tr("SUB_SIZE_FIELDS needs three names, such as dx,dy,dz."))
    return PlaceOptions(
        fields=_axes(given, "{}_FIELD"),
        size=_axes(given, "SIZE_{}"),
        rotation=given.get("ROTATION"),
        sub_size=(sizes[0], sizes[1], sizes[2]) if sizes else None,
        indices=given.get("COORDINATES"),
        first_index=given.get("FIRST_INDEX"),
        origin=_axes(given, "ORIGIN_{}"),
        corners=given.get("ANCHOR"),
        from_top=bool(given.get("LEVELS_FROM_TOP")),
    )


def _counts(given: dict[str, Any]) -> tuple[int, int, int] | None:
    counts = _axes(given, "COUNT_{}")
    if any(counts) and not all(counts):
        raise InputError(tr("Set all of COUNT_X, COUNT_Y and COUNT_Z, or none."))
    return counts if all(counts) else None
