"""The dock at work: it follows one of the project's layers, and shows a part of it."""

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtGui import QCloseEvent, QShowEvent

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr
from ..layers.layer_kinds import is_comparison, is_offenders, is_outlines
from ..plans.actions import check_plan
from ..styles.saving import shown_style, style_documents
from .controls import Controls
from .followed import Followed
from .scene import Scene
from .steps import NO_STEPS, is_steppable


def leads(layer: QgsMapLayer | None) -> bool:
    """Whether the dock turns to it when it opens. The others are drawn over a plan."""
    return is_steppable(layer) and not (is_offenders(layer) or is_outlines(layer))


def show_alone(layer: QgsMapLayer, iface: QgisInterface) -> None:
    """Other plans and models would show through where this one mines nothing."""
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        if node.layer() is layer:
            node.setItemVisibilityCheckedParentRecursive(True)
            node.setExpanded(True)
        elif not leads(layer) or not node.itemVisibilityChecked():
            continue
        elif is_steppable(node.layer()) and (
            leads(node.layer()) or node.parent().findLayer(layer.id()) is None
        ):
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
    iface.setActiveLayer(layer)


class BenchDock(Controls):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface)
        self._iface, self._scene = iface, Scene(iface)
        self._followed: Followed | None = None
        self._watching = False
        project = QgsProject.instance()
        self._connections = (
            (project.layersAdded, self._layers_added),
            (project.layersWillBeRemoved, self._layers_leaving),
            (project.readProject, self._open_on_visible),
            (project.cleared, self._forget_steps),
            (project.layerTreeRoot().nameChanged, self._renamed),
        )
        self.layers.activated.connect(lambda: self.show_layer(self._chosen()))
        self.colours.activated.connect(self._recolour)
        for stepper in (self.benches, self.phases, self.periods):
            stepper.changed.connect(self._draw)
        self.earlier_too.toggled.connect(self._draw)
        self.in_3d.clicked.connect(self._open_3d)
        self.check.clicked.connect(lambda: check_plan(self._chosen(), iface))
        self._watch()

    def showEvent(self, event: QShowEvent) -> None:
        self._watch()
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        """A closed dock leaves the whole layer on the map, and no connection behind it."""
        if self._watching:
            self._watching = False
            for signal, slot in self._connections:
                signal.disconnect(slot)
            self._follow(None)
        super().closeEvent(event)

    def show_layer(self, layer: QgsVectorLayer) -> None:
        """Alone on the map, at the bench and period that are chosen."""
        show_alone(layer, self._iface)
        if self._watching:
            self._follow(None)
            self._list_layers(layer.id())

    def layer_opened(self, layer: QgsMapLayer) -> None:
        """A run's output has its style. After a check, the plan stays on view and in hand."""
        if leads(layer):
            self.show_layer(layer)
        elif self._followed is not None and is_offenders(layer):
            self._followed.drop_overlays()
            self._draw()
            self._iface.setActiveLayer(self._followed.layer)

    def _watch(self) -> None:
        if not self._watching:
            self._watching = True
            for signal, slot in self._connections:
                signal.connect(slot)
            self._open_on_visible()

    def _open_on_visible(self) -> None:
        visible = QgsProject.instance().layerTreeRoot().checkedLayers()
        layer = next(filter(leads, [self._iface.activeLayer(), *visible]), None)
        self._list_layers(None if layer is None else layer.id())

    def _forget_steps(self) -> None:
        for stepper in (self.benches, self.phases, self.periods):
            stepper.wanted = None

    def _layers_added(self, layers: list[QgsMapLayer]) -> None:
        """A new schedule is the one that the planner wants to see."""
        if new := [layer.id() for layer in layers if leads(layer)]:
            self._list_layers(new[-1])
        elif any(map(is_steppable, layers)):
            self._list_layers(self.layers.currentData())

    def _layers_leaving(self, leaving: list[str]) -> None:
        if self._followed is not None:
            self._followed.drop_overlays()
            self._followed.leaving = set(leaving)
        self._list_layers(self.layers.currentData(), leaving)
        self._draw()

    def _renamed(self) -> None:
        for at in range(self.layers.count()):
            if (layer := QgsProject.instance().mapLayer(self.layers.itemData(at))) is not None:
                self.layers.setItemText(at, layer.name())

    def _list_layers(self, wanted: str | None, leaving: list[str] | None = None) -> None:
        layers = QgsProject.instance().mapLayers()
        self.layers.clear()
        for key in sorted(layers, key=lambda key: (not leads(layers[key]), layers[key].name())):
            if is_steppable(layers[key]) and key not in (leaving or ()):
                self.layers.addItem(layers[key].name(), key)
        self.layers.setCurrentIndex(max(self.layers.findData(wanted), 0))
        if self._followed is None or self._followed.layer is not self._chosen():
            self._follow(self._chosen(), leaving)

    def _chosen(self) -> QgsVectorLayer:
        return QgsProject.instance().mapLayer(self.layers.currentData() or "")

    def _follow(self, layer: QgsVectorLayer | None, leaving: list[str] | None = None) -> None:
        if self._followed is not None:
            self._followed.leave()
        self._followed = None
        self.colours.clear()
        self.offer(NO_STEPS)
        self.totals.show_view(None, self.view)
        for control in (self.layers, self.colours, self.in_3d, self.check):
            control.setEnabled(layer is not None)
        if layer is None:
            self.say(tr("Import a block model or run Schedule, to step through its benches."))
            return
        self._followed = followed = Followed(layer, leaving or ())
        followed.changed.connect(self._refresh)
        followed.weighed.connect(self._weighed)
        self._refresh()

    def _refresh(self) -> None:
        if self._followed is None:
            return
        layer = self._followed.layer
        if not is_steppable(layer):  # a field was deleted
            self._list_layers(None)
            return
        self._followed.read()
        documents = style_documents(layer)
        self.colours.clear()
        self.colours.addItems(list(documents))
        self.colours.setCurrentIndex(self.colours.findText(shown_style(layer, documents)))
        self._weighed()

    def _weighed(self) -> None:
        if self._followed is not None:
            layer, steps = self._followed.layer, self._followed.steps
            is_plan = leads(layer) and not is_comparison(layer)
            has_pit = is_plan and bool(steps.life or steps.phases)
            self.in_3d.setEnabled(has_pit and self._followed.tally is not None)
            self.check.setEnabled(is_plan and layer.fields().lookupField("destination") >= 0)
            self.offer(steps)
            self._draw()

    def _recolour(self) -> None:
        if self._followed is not None:
            layer, name = self._followed.layer, self.colours.currentText()
            before = layer.styleManager().currentStyle()
            self._followed.lens.colour(name, style_documents(layer).get(name, ""))
            if layer.styleManager().currentStyle() == before:  # else its signal has done this
                self._refresh()

    def _draw(self) -> None:
        if (followed := self._followed) is None:
            return
        self.totals.show_view(followed.tally, self.view)
        self.say(followed.note)
        if not followed.draw(self.view, self.legend_title()):
            self.say(tr("This kind of symbology cannot be shown by bench. Choose other colours."))
        if self.in_3d.isEnabled():
            self._scene.show(followed, self.view)

    def _open_3d(self) -> None:
        if self._followed is not None:
            try:
                self._scene.open(self._followed, self.view)
            except SchedulerError as error:
                self.say(str(error))
