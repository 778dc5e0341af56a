"""Named styles in a GeoPackage. QGIS stores them all there, but opens only the default one."""

from qgis.core import QgsVectorLayer

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr


def save_styles(layer: QgsVectorLayer) -> None:
    """Store each named style, the current one as the default. Other formats have no place."""
    if not (_is_geopackage(layer) and layer.isSpatial()):
        return
    styles = layer.styleManager()
    default = styles.currentStyle()
    names = styles.styles()
    # QGIS 3.22 asks, in a message box, before it replaces a style.
    for key, name in _stored(layer):
        if name in names:
            layer.deleteStyleFromDatabase(key)
    for name in sorted(names, key=lambda name: name == default):
        styles.setCurrentStyle(name)
        if reason := layer.saveStyleToDatabase(name, "Pit Scheduler", name == default, ""):
            raise SchedulerError(
                tr("The style {name} could not be saved: {reason}", name=name, reason=reason)
            )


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
