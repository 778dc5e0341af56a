"""Named styles in a GeoPackage. QGIS stores them all there, but opens only the default one."""

from collections.abc import Collection
from typing import Any

from osgeo import ogr
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ..layers.gdal_files import checked, opened
from ..layers.reloading import reload_tables
from ..layers.stored import geopackage_place

_TABLE = "layer_styles"
_TEXT_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def save_styles(layer: QgsVectorLayer) -> None:
    """Store each named style, the current one as the default. Other formats have no place.

    QGIS's own way takes a transaction for each, and changes the file's journal mode under the
    layers that have it open, whose next query then fails.
    """
    if not (layer.isSpatial() and (place := geopackage_place(layer))):
        return
    styles, documents = layer.styleManager(), {}
    default = styles.currentStyle()
    for name in sorted(styles.styles(), key=lambda name: name == default):
        styles.setCurrentStyle(name)
        document = QDomDocument()
        layer.exportNamedStyle(document)
        documents[name] = document.toString()
    try:
        _write(*place, documents, default)
    except OSError as error:
        raise SchedulerError(
            tr("The style {name} could not be saved: {reason}", name=default, reason=error)
        ) from None
    reload_tables(layer, place[0])


def remove_styles(dataset: Any, table: str, names: Collection[str] | None = None) -> None:
    """Those of a table in an open GeoPackage: all of them, or the named ones."""
    if (stored := _style_table(dataset)) is not None:
        for row in _rows_of(stored, table):
            if names is None or row["styleName"] in names:
                checked(stored.DeleteFeature, row.GetFID())


def _write(path: str, layer: str | int, documents: dict[str, str], default: str) -> None:
    """In one transaction: closing the file before the commit undoes it."""
    with opened(path, update=True) as dataset:
        if dataset is None:
            raise OSError(tr("it is read-only"))
        styled = dataset.GetLayer(layer)
        table = styled.GetName()
        checked(dataset.StartTransaction)
        remove_styles(dataset, table, documents)
        if (stored := _style_table(dataset)) is None:
            stored = _new_style_table(dataset)
        for row in _rows_of(stored, table):
            row["useAsDefault"] = 0
            checked(stored.SetFeature, row)
        for name, document in documents.items():
            row = ogr.Feature(stored.GetLayerDefn())
            texts = ("", "", table, styled.GetGeometryColumn(), name, document, "", "Pit Scheduler")
            for field, text in zip(_TEXT_FIELDS, texts, strict=False):
                row[field] = text
            row["useAsDefault"] = int(name == default)
            checked(stored.CreateFeature, row)
        checked(dataset.CommitTransaction)


def _style_table(dataset: Any) -> Any:
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    return next((layer for layer in layers if layer.GetName() == _TABLE), None)


def _new_style_table(dataset: Any) -> Any:
    """With the fields that QGIS looks for."""
    stored = checked(dataset.CreateLayer, _TABLE, None, ogr.wkbNone, ["FID=id"])
    is_default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    is_default.SetSubType(ogr.OFSTBoolean)
    updated = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    updated.SetDefault("CURRENT_TIMESTAMP")
    texts = [ogr.FieldDefn(name, ogr.OFTString) for name in _TEXT_FIELDS]
    for field in (*texts[:7], is_default, *texts[7:], updated):
        checked(stored.CreateField, field)
    return stored


def _rows_of(stored: Any, table: str) -> list[Any]:
    return [row for row in stored if (row["f_table_name"] or "").lower() == table.lower()]


def style_documents(layer: QgsVectorLayer) -> dict[str, str]:
    """The QML of each style by name: on the layer's Styles menu, or else in its GeoPackage."""
    styles = layer.styleManager()
    if len(styles.styles()) == 1 and _is_geopackage(layer) and (stored := _stored(layer)):
        return {name: layer.getStyleFromDatabase(key)[0] for key, name in stored}
    return {name: styles.style(name).xmlData() for name in styles.styles()}


def shown_style(layer: QgsVectorLayer, documents: dict[str, str]) -> str:
    """Which of `style_documents` is on the map. One from a file is known by its field alone."""
    if (current := layer.styleManager().currentStyle()) in documents:
        return str(current)
    field = getattr(layer.renderer(), "classAttribute", str)()
    return next((name for name, qml in documents.items() if f' attr="{field}"' in qml), "")


def _is_geopackage(layer: QgsVectorLayer) -> bool:
    return layer.providerType() == "ogr" and layer.storageType() == "GPKG"


def _stored(layer: QgsVectorLayer) -> list[tuple[str, str]]:
    """The key and name of the styles that belong to this layer, which QGIS lists first."""
    count, keys, names, _, _ = layer.listStylesInDatabase()
    return list(zip(keys, names, strict=True))[: max(count, 0)]
