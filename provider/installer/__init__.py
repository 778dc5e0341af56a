"""Gets the Python libraries that QGIS lacks. Only `dialog` needs QGIS; the rest runs in a shell."""
