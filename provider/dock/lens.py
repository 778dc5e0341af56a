"""Shows a part of a layer by changing only how it is drawn.

A filter on the layer would be simpler, but Processing would then read one bench for the model.
"""

from qgis.core import (
    QgsFeatureRenderer,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsReadWriteContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..styles.symbols import new_rule

_RENDERER = "renderer-v2"
_RULE_KEY = "pitscheduler-step"


class Lens:
    """While it narrows, the layer's own renderer is kept aside, and is what a project saves."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.layer = layer
        self._own: QgsFeatureRenderer | None = None
        self._style = layer.styleManager().currentStyle()
        layer.styleManager().currentStyleChanged.connect(self._style_changed)
        QgsProject.instance().writeMapLayer.connect(self._layer_written)

    def narrow(self, condition: str, label: str) -> bool:
        """Draw only the rows that meet a condition. False if the renderer is of no use for it."""
        if self._rule() is None and not self._wrap():
            return False
        rule = self._rule()
        rule.setFilterExpression(condition)
        rule.setLabel(label)
        self.layer.legendChanged.emit()
        self.layer.triggerRepaint()
        return True

    def widen(self) -> None:
        if self._own is not None and self._rule() is not None:
            self.layer.setRenderer(self._own)
            self.layer.triggerRepaint()
        self._own = None

    def colour(self, style: str, document: str) -> None:
        """Switch to a named style, or borrow the renderer of one that is only in the file."""
        self.widen()
        if not self.layer.styleManager().setCurrentStyle(style):
            element = _parsed(document).documentElement().firstChildElement(_RENDERER)
            if renderer := QgsFeatureRenderer.load(element, QgsReadWriteContext()):
                self.layer.setRenderer(renderer)
        self.layer.triggerRepaint()

    def remove(self) -> None:
        self.widen()
        self.layer.styleManager().currentStyleChanged.disconnect(self._style_changed)
        QgsProject.instance().writeMapLayer.disconnect(self._layer_written)

    def _rule(self) -> QgsRuleBasedRenderer.Rule:
        """The rule that narrows; None where the layer has another renderer by now."""
        renderer = self.layer.renderer()
        if not isinstance(renderer, QgsRuleBasedRenderer):
            return None
        return renderer.rootRule().findRuleByKey(_RULE_KEY)

    def _wrap(self) -> bool:
        own = self.layer.renderer()
        rules = QgsRuleBasedRenderer.convertFromRenderer(own)
        if rules is None:
            return False
        step = new_rule()
        step.setRuleKey(_RULE_KEY)
        for rule in rules.rootRule().children():
            step.appendChild(rule.clone())
        entries = own.legendSymbolItems()
        if own.legendSymbolItemsCheckable() and len(entries) == len(step.children()):
            for rule, entry in zip(step.children(), entries, strict=True):  # QGIS 3.22 forgets this
                rule.setActive(own.legendSymbolItemChecked(entry.ruleKey()))
        root = new_rule()
        root.appendChild(step)
        narrowed = QgsRuleBasedRenderer(root)
        narrowed.setOrderBy(own.orderBy())
        narrowed.setOrderByEnabled(own.orderByEnabled())
        self._own = own.clone()
        node = QgsProject.instance().layerTreeRoot().findLayer(self.layer.id())
        if node is not None:
            node.setCustomProperty("expandedLegendNodes", [_RULE_KEY])  # or it hides the colours
            node.setExpanded(True)  # QGIS folds a long legend when it adds the layer
        self.layer.setRenderer(narrowed)
        return True

    def _style_changed(self, current: str) -> None:
        """QGIS has just stored the narrowed renderer in the style that the user left."""
        styles, left, self._style = self.layer.styleManager(), self._style, current
        if left == current or left not in styles.styles():
            return
        qml = styles.style(left).xmlData()
        if self._own is not None and _RULE_KEY in qml:
            document = _parsed(qml)
            self._put_back(document.documentElement(), document)
            styles.removeStyle(left)
            styles.addStyle(left, QgsMapLayerStyle(document.toString()))
        self._own = None

    def _layer_written(
        self, layer: QgsMapLayer, element: QDomElement, document: QDomDocument
    ) -> None:
        if layer is self.layer and self._rule() is not None:
            self._put_back(element, document)

    def _put_back(self, parent: QDomElement, document: QDomDocument) -> None:
        if self._own is not None:
            own = self._own.save(document, QgsReadWriteContext())
            parent.replaceChild(own, parent.firstChildElement(_RENDERER))


def _parsed(qml: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(qml)
    return document
