"""Steers round two faults of QGIS that follow when an idle worker thread ends, after 30 seconds.

1. A CRS loses its definition with the thread that first built it. It stays valid, and in QGIS's
   cache, but has no WKT, so every file that is then written in it has no CRS.
2. A thread that opened the authentication database, as the news feed does at every start, keeps a
   slot that closes it. If the thread has once ended and is used again, QGIS forgets to disconnect
   that slot. It then runs as QGIS exits, after the database is gone, and crashes.
"""

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QThreadPool

from ...solver.model.common.errors import SchedulerError
from ...solver.model.common.language import tr

_WAIT_AT_EXIT = 5000  # ms, for a task that is slow to cancel


def keep_workers_until_exit() -> None:
    """The threads that run tasks now end as QGIS begins to quit: neither sooner, nor later.

    Unloading the plugin does not undo this, as its layers may stay in the project.
    """
    # Before 3.34, tasks run in Qt's global pool.
    pool = QgsApplication.taskManager().findChild(QThreadPool) or QThreadPool.globalInstance()
    pool.setExpiryTimeout(-1)
    QgsApplication.instance().aboutToQuit.connect(lambda: pool.waitForDone(_WAIT_AT_EXIT))


def with_definition(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, built again if it was lost with another's thread, or before the plugin loaded."""
    if not crs.isValid() or crs.toWkt():
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    rebuilt = QgsCoordinateReferenceSystem(crs.authid())
    if not rebuilt.toWkt():
        raise SchedulerError(
            tr(
                "QGIS has lost the definition of the coordinate system {name}, so the outputs "
                "would have none. Save the project, start QGIS again, and repeat this run.",
                name=crs.description(),
            )
        )
    return rebuilt
