"""Leaves the atlas in the user's project, as a print layout with its layers."""

from dataclasses import fields
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsProject, QgsVectorFileWriter, QgsVectorLayer

from ...solver.model.common.language import tr
from .atlas import bench_layout
from .drawings import Drawings
from .layers import AtlasLayers, atlas_layers, style_layers


def save_layers(layers: AtlasLayers, path: Path) -> None:
    """As a new GeoPackage. Raises OSError."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    for role in fields(layers):
        options.layerName = role.name
        outcome, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            getattr(layers, role.name), str(path), QgsCoordinateTransformContext(), options
        )
        if outcome != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(reason)
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )


def add_to_project(project: QgsProject, drawings: Drawings, saved: str | None) -> str:
    """Gives the layout's name. An earlier layout, which may have been edited, is never replaced.

    `saved` is where `save_layers` put the layers; without it they are temporary.
    """
    layers = atlas_layers(drawings)
    if saved is not None:
        layers = _reopened(layers, saved)
        style_layers(layers, drawings)
    manager = project.layoutManager()
    name = first = tr("Bench maps of {source}", source=drawings.caption.source)
    copies = 1
    while manager.layoutByName(name) is not None:
        copies += 1
        name = f"{first} ({copies})"

    # Outside the layout there is no sheet to draw, so the group is switched off.
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for layer in layers.every:
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    layout = bench_layout(project, drawings, layers)
    layout.setName(name)
    manager.addLayout(layout)
    return name


def _reopened(layers: AtlasLayers, path: str) -> AtlasLayers:
    opened = {}
    for role in fields(layers):
        temporary = getattr(layers, role.name)
        opened[role.name] = QgsVectorLayer(f"{path}|layername={role.name}", temporary.name(), "ogr")
        opened[role.name].setCrs(temporary.crs())
    return AtlasLayers(**opened)
