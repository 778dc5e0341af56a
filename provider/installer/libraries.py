"""What the plugin imports beyond QGIS, whether it is there, and the folder for what is not."""

import importlib
import importlib.util
import re
import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Library:
    name: str  # both the module and the distribution
    oldest: str
    from_system: bool = False  # its wheel brings compiled libraries that clash with QGIS's own

    @property
    def requirement(self) -> str:
        return f"{self.name}>={self.oldest}"

    def is_usable(self) -> bool:
        """Whether it is there and new enough, found out without the cost of importing it."""
        if importlib.util.find_spec(self.name) is None:
            return False
        version = installed_version(self.name)
        return version is None or release(version) >= release(self.oldest)


LIBRARIES = {
    library.name: library
    for library in (
        Library("numba", "0.60"),
        Library("highspy", "1.16"),
        Library("pyomo", "6.11"),
        Library("scipy", "1.10"),
        Library("pandas", "1.5"),
        Library("tomli_w", "1.0"),
        Library("tomlkit", "0.13"),
        Library("matplotlib", "3.6"),
        Library("jinja2", "3.0"),
        Library("openpyxl", "3.0"),
        Library("ezdxf", "1.1"),
        Library("dask", "2025.1"),
        Library("distributed", "2025.1"),
        Library("numpy", "1.23", from_system=True),
        Library("shapely", "2.0", from_system=True),
        Library("geopandas", "0.14", from_system=True),
        Library("pyogrio", "0.7", from_system=True),
        Library("pyarrow", "10.0", from_system=True),
    )
}


def missing_libraries() -> list[Library]:
    """Those that the installer can get."""
    return [each for each in LIBRARIES.values() if not each.from_system and not each.is_usable()]


def installed_version(name: str) -> str | None:
    from importlib import metadata

    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return None


def folder_in(profile: Path) -> Path:
    """Compiled libraries fit one Python and one numpy, so an upgraded QGIS gets a new folder."""
    import numpy

    python = "{}.{}".format(*sys.version_info)
    return profile / "pit_scheduler" / "py{}-numpy{}.{}".format(python, *release(numpy.__version__))


def finished_installs(folder: Path) -> list[Path]:
    """Oldest first. Each has a numbered folder, as Windows cannot replace a library in use."""
    numbered = [path for path in folder.glob("*") if path.name.isdecimal()]
    return sorted(numbered, key=lambda path: int(path.name))


def put_on_path(folder: Path) -> None:
    """They go first, because they hold only what QGIS lacks or has in too old a version."""
    for install in map(str, finished_installs(folder)):
        if install not in sys.path:
            sys.path.insert(0, install)
    importlib.invalidate_caches()


def release(version: str) -> tuple[int, ...]:
    return tuple(int(number) for number in re.findall(r"\d+", version)[:2])
