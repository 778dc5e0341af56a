"""Has QGIS read a layer's file again, after it was changed by other means."""

import os
import time
from contextlib import suppress

from qgis.core import QgsVectorLayer


def reload_layer(layer: QgsVectorLayer) -> None:
    """It keeps the selection, which QGIS would drop."""
    selected = layer.selectedFeatureIds()
    layer.reload()
    if selected:
        layer.selectByIds(selected)


def reload_tables(layer: QgsVectorLayer, path: object) -> None:
    """While QGIS has a GeoPackage open, it may not see a table that was added to it.

    It reads their list again when a layer is reloaded, if the file is newer than at its opening.
    """
    later = time.time() + 0.002  # QGIS counts in milliseconds
    for file in (str(path), f"{path}-wal"):
        with suppress(OSError):
            os.utime(file, (later, later))
    reload_layer(layer)
