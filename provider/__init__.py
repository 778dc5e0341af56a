"""All that is QGIS and shared between the algorithms."""
