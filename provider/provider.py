"""The Processing provider and its list of algorithms."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.blockvalues import BlockValues
from ..algorithms.checkschedule import CheckSchedule
from ..algorithms.definescenario import DefineScenario
from ..algorithms.pitshells import PitShells
from ..algorithms.samplemodel import SampleModel
from ..algorithms.schedule import Schedule
from ..algorithms.ultimatepit import UltimatePit
from ..solver.model.version import VERSION
from .algorithm import ICON, PitAlgorithm

ALGORITHMS: tuple[type[PitAlgorithm], ...] = (
    SampleModel,
    DefineScenario,
    Schedule,
    UltimatePit,
    BlockValues,
    PitShells,
    CheckSchedule,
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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
