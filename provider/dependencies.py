"""Says which Python libraries an algorithm lacks, and how to get them."""

from pathlib import Path

from qgis.core import QgsApplication

from ..solver.model.common.errors import SchedulerError
from ..solver.model.common.language import tr
from .installer.libraries import LIBRARIES, Library, folder_in, put_on_path


def library_folder() -> Path:
    """The plugin's own folder in the user's profile."""
    return folder_in(Path(QgsApplication.qgisSettingsDirPath()))


def use_installed_libraries() -> None:
    put_on_path(library_folder())


def require(*modules: str) -> None:
    """Call this before importing a module that QGIS may lack."""
    wanted = [LIBRARIES.get(name, Library(name, "0", from_system=True)) for name in modules]
    missing = [library for library in wanted if not library.is_usable()]
    advice = [_from_system(library) for library in missing if library.from_system]
    if installable := [library for library in missing if not library.from_system]:
        advice.append(_from_installer(installable))
    if advice:
        raise SchedulerError("\n".join(advice))


def _from_system(library: Library) -> str:
    return tr(
        "This needs {name} {version} or later, which must come from the same place as QGIS: the "
        "package python3-{name}, from OSGeo4W Setup on Windows or the package manager on Linux. "
        "Do not install it with pip, whose build can crash QGIS.",
        name=library.name,
        version=library.oldest,
    )


def _from_installer(libraries: list[Library]) -> str:
    from .installer.install import shell_command

    return tr(
        "Pit Scheduler needs Python libraries that are missing or too old: {names}. In QGIS, "
        "choose Plugins > Pit Scheduler > Install libraries. Or run this in a terminal (the "
        "OSGeo4W Shell on Windows):\n{command}",
        names=", ".join(library.name for library in libraries),
        command=shell_command(library_folder()),
    )
