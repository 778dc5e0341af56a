"""Open-pit scheduling without QGIS."""
