"""The Processing provider and its list of algorithms."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.benchmaps import BenchMaps
from ..algorithms.blockvalues import BlockValues
from ..algorithms.checkschedule import CheckSchedule
from ..algorithms.compareplans import ComparePlans
from ..algorithms.definescenario import DefineScenario
from ..algorithms.designphases import DesignPhases
from ..algorithms.gradetonnage import GradeTonnage
from ..algorithms.importblocks import ImportBlocks
from ..algorithms.importsurface import ImportSurface
from ..algorithms.phasesfromsurfaces import PhasesFromSurfaces
from ..algorithms.pitshells import PitShells
from ..algorithms.pitsurfaces import PitSurfaces
from ..algorithms.samplemodel import SampleModel
from ..algorithms.schedule import Schedule
from ..algorithms.solveminelib import SolveMineLib
from ..algorithms.study import Study
from ..algorithms.ultimatepit import UltimatePit
from ..solver.model.version import VERSION
from .algorithm import ICON, PitAlgorithm
from .models import shipped_models

ALGORITHMS: tuple[type[PitAlgorithm], ...] = (
    SampleModel,
    ImportBlocks,
    ImportSurface,
    DefineScenario,
    Schedule,
    DesignPhases,
    UltimatePit,
    BlockValues,
    GradeTonnage,
    PitShells,
    PhasesFromSurfaces,
    CheckSchedule,
    SolveMineLib,
    Study,
    ComparePlans,
    BenchMaps,
    PitSurfaces,
)


class PitSchedulerProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "pitscheduler"

    def name(self) -> str:
        return "Pit Scheduler"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        """GeoPackage, whatever the user's default: it alone carries the grid and the scenario."""
        return "gpkg"

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this instead."""
        return [("GTiff", ending) for ending in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for model in shipped_models(self):
            self.addAlgorithm(model)
