"""What a layer carries besides its rows: its grid, and the scenario as it was run.

It is one JSON text: an item of the layer's metadata in a GeoPackage, and a custom property of a
temporary layer.
"""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...solver.formats.scenario.renaming import with_fields_renamed
from ...solver.formats.scenario.scenario_file import scenario_from_mapping, scenario_to_mapping
from ...solver.model.common.errors import InputError
from ...solver.model.common.language import tr
from ...solver.model.data.grid import Grid
from ...solver.model.data.scenario import Scenario
from ...solver.results.common.rows import PHASE_FIELD
from .gdal_files import checked, opened

FORMAT = 1
KEY = "PIT_SCHEDULER"


@dataclass(frozen=True)
class Figures:
    """A schedule's totals as it was written, for the list of plans."""

    gap: float | None  # per cent
    life: int  # periods
    ore: float  # tonnes
    waste: float


@dataclass(frozen=True)
class Stored:
    grid: Grid | None = None  # of the rows: before any `reblock`
    settings: dict[str, Any] | None = None  # the scenario, laid out as its file is
    ground: tuple[str, ...] = ()  # which of TOPOGRAPHY and KEEP_OUT the run had
    npv: float | None = None  # of a schedule as it was written, before any edits
    reclaimed: Mapping[str, Sequence[float]] | None = None  # its tonnes by period, by stockpile
    figures: Figures | None = None
    decisions: Mapping[str, Any] | None = None  # what each row was given, to find edits by

    @classmethod
    def of(
        cls,
        grid: Grid | None,
        scenario: Scenario | None = None,
        npv: float | None = None,
        reclaimed: Mapping[str, Sequence[float]] | None = None,
    ) -> "Stored":
        settings = None if scenario is None else scenario_to_mapping(scenario)
        return cls(grid, settings, npv=npv, reclaimed=reclaimed or None)

    def scenario(self, source: str = "") -> Scenario | None:
        """Checked only when asked for, so that a given SCENARIO wins over a damaged one too."""
        return None if self.settings is None else scenario_from_mapping(self.settings, source)

    def with_ground(self, names: tuple[str, ...]) -> "Stored":
        return replace(self, ground=names)

    def with_fields_renamed(self, names: Mapping[str, str]) -> "Stored":
        """The scenario must go on naming an input field that is now kept as old_NAME."""
        if self.settings is None:
            return self
        settings = with_fields_renamed(self.settings, names)
        if self.settings.get("phases", {}).get("field") == PHASE_FIELD:
            settings["phases"] = self.settings["phases"]  # whatever displaced it is the new design
        return replace(self, settings=settings)

    def text(self) -> str:
        record: dict[str, Any] = {
            "format": FORMAT,
            "grid": None if self.grid is None else asdict(self.grid),
            "scenario": self.settings,
            "ground": self.ground,
            "npv": self.npv,
        }
        if self.reclaimed is not None:
            record["reclaimed"] = self.reclaimed
        if self.figures is not None:
            record["figures"] = asdict(self.figures)
        if self.decisions is not None:
            record["decisions"] = self.decisions
        return json.dumps(record, default=str)


def read_stored(layer: QgsVectorLayer) -> Stored:
    """What any layer carries; an empty Stored where that is nothing."""
    if place := geopackage_place(layer):
        with opened(place[0]) as dataset:
            table = None if dataset is None else dataset.GetLayer(place[1])
            text = None if table is None else table.GetMetadataItem(KEY)
    else:
        # Only a temporary layer: a file may have changed since a project saved the property.
        text = layer.customProperty(KEY) if layer.providerType() == "memory" else None
    return _parse(text, layer.name()) if text else Stored()


def store(layer: QgsVectorLayer, stored: Stored) -> None:
    """Make an existing layer carry this, where its format allows. Raises OSError."""
    if place := geopackage_place(layer):
        with opened(place[0], update=True) as dataset:
            if dataset is not None:
                checked(dataset.StartTransaction)
                dataset.GetLayer(place[1]).SetMetadataItem(KEY, stored.text())
                checked(dataset.FlushCache)
                checked(dataset.CommitTransaction)
    elif layer.providerType() == "memory":
        # Each named style holds its own copy of the properties, and puts it back when chosen.
        styles = layer.styleManager()
        current = styles.currentStyle()
        for style in [*(name for name in styles.styles() if name != current), current]:
            styles.setCurrentStyle(style)
            layer.setCustomProperty(KEY, stored.text())


def geopackage_place(layer: QgsVectorLayer) -> tuple[str, str | int] | None:
    """The file, and the layer's name or number in it; None for any other format."""
    if layer.providerType() != "ogr" or layer.dataProvider().storageType() != "GPKG":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    return parts["path"], parts.get("layerName") or parts.get("layerId") or 0


def _parse(text: str, source: str) -> Stored:
    try:
        record = json.loads(text)
        if record["format"] > FORMAT:
            raise InputError(
                tr(
                    "{source} was written by a later version of Pit Scheduler. Update the plugin.",
                    source=source,
                )
            )
        grid = record["grid"] and _grid(record["grid"])
        npv = None if record["npv"] is None else float(record["npv"])
        ground = tuple(map(str, record["ground"]))
        reclaimed, figures = _reclaimed(record.get("reclaimed")), _figures(record.get("figures"))
        decisions = record.get("decisions")
        return Stored(grid, record["scenario"], ground, npv, reclaimed, figures, decisions)
    except (ValueError, KeyError, TypeError):
        raise InputError(
            tr(
                "The grid and scenario that {source} carries are damaged. Export the layer "
                "without its metadata, and give the scenario file again.",
                source=source,
            )
        ) from None


def _grid(record: dict[str, Any]) -> Grid:
    x, y, z = map(float, record["origin"])
    along, across, up = map(float, record["size"])
    rotation = float(record["rotation"])
    if not (
        math.isfinite(x + y + z + along + across + up + rotation) and min(along, across, up) > 0
    ):
        raise ValueError(record)
    return Grid((x, y, z), (along, across, up), rotation)


def _figures(record: Any) -> Figures | None:
    if record is None:
        return None
    gap = None if record["gap"] is None else float(record["gap"])
    return Figures(gap, int(record["life"]), float(record["ore"]), float(record["waste"]))


def _reclaimed(record: Any) -> dict[str, list[float]] | None:
    if record is None:
        return None
    reclaimed = {name: [*map(float, tonnes)] for name, tonnes in dict(record).items()}
    if not all(0 <= each < math.inf for tonnes in reclaimed.values() for each in tonnes):
        raise ValueError(record)
    return reclaimed
