"""A temporary table would be empty when the project is opened again, beside a layer that is not."""

from dataclasses import replace

from qgis.core import QgsProcessingParameterFeatureSink

from ..layers.layer_data import free_name
from ..parameters import TABLE
from .destinations import Destination
from .geopackage import layer_names, legal_name


def beside_the_layer(table: Destination, layer: Destination | None) -> Destination:
    """Where both are to open in a project, a temporary table goes where the saved layer does.

    That is its GeoPackage, or for another format NAME_tables.gpkg.
    """
    if not (
        layer is not None
        and layer.path is not None
        and layer.opens
        and isinstance(layer.definition, QgsProcessingParameterFeatureSink)
        and table.temporary
        and table.opens
        and isinstance(table.definition, QgsProcessingParameterFeatureSink)
        and table.definition.dataType() == TABLE
    ):
        return table
    path = layer.path if layer.layer else layer.path.with_name(f"{layer.path.stem}_tables.gpkg")
    name = f"{layer.layer or layer.path.stem}_{table.name.removeprefix('OUTPUT_').lower()}"
    there = {each.lower() for each in (layer_names(path) if path.exists() else None) or ()}
    # Only beside the layer that is being replaced is a table of this name an earlier run's.
    is_rerun = layer.layer is None or layer.layer.lower() in there
    name = free_name(legal_name(name), set() if is_rerun else there)
    return replace(table, path=path, layer=name, temporary=False)
