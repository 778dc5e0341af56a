"""From a survey to the bands of an elevation raster."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.data.pixels import MOST_PIXELS, Pixels
from .gridding import pixels_over, sampled
from .survey import Survey, without_codes
from .triangulation import plan_areas, triangulate

_PIXELS_ACROSS = 400  # at least, along the longer side, unless CELL_SIZE says otherwise
_PIXELS_A_VERTEX = 3  # at least, from one vertex to the next
_USUAL_PIXELS = 16_000_000  # about the most that those two lead to
_OVERLAP = 0.02  # of a surface's area: less is a seam between its parts


@dataclass(frozen=True)
class ImportedSurfaces:
    source: str
    pixels: Pixels
    triangles: dict[str, np.ndarray]  # (n, 3, 3) of each band, by its name

    def bands(self, feedback: Feedback) -> Iterator[np.ndarray]:
        for number, (name, triangles) in enumerate(self.triangles.items(), 1):
            heights, several = sampled(triangles, self.pixels, feedback)
            if not (count := int(np.isfinite(heights).sum())):
                raise InputError(
                    tr(
                        "{name} covers no pixel of {size:g}. Give a smaller CELL_SIZE.",
                        name=name,
                        size=self.pixels.size[0],
                    )
                )
            feedback.info(
                tr(
                    "Band {band} is {name}, with elevations from {low:.6g} to {high:.6g}.",
                    band=number,
                    name=name,
                    low=np.nanmin(heights),
                    high=np.nanmax(heights),
                )
            )
            if several.sum() > _OVERLAP * count:
                feedback.warn(
                    tr(
                        "Over {share:.0%} of {name}, triangles lie above one another, and the "
                        "lowest is taken. That is right for the solid of a pit. For a topography, "
                        "export the ground's surface alone.",
                        share=several.sum() / count,
                        name=name,
                    )
                )
            yield heights
            feedback.progress(number / len(self.triangles))


def import_surfaces(survey: Survey, size: float | None, feedback: Feedback) -> ImportedSurfaces:
    """Triangles are kept as they are; lines and points are joined into some."""
    vertices = survey.vertices()
    if not len(vertices):
        raise InputError(tr("{source} holds no triangles, lines or points.", source=survey.source))
    if not np.nan_to_num(vertices[:, 2]).any():
        raise InputError(
            tr(
                "{source} has no elevations other than 0. Export it in three dimensions, or name "
                "the field that holds them with Z_FIELD.",
                source=survey.source,
            )
        )
    survey = without_codes(survey, feedback)
    layers = {name: kept for name, each in survey.triangles.items() if len(kept := _usable(each))}
    if not layers:
        layers = {survey.source: _usable(triangulate(replace(survey, triangles={}), feedback))}
    elif survey.lines or len(survey.points):
        feedback.warn(
            tr(
                "{source} has triangles, so its {count:,} lines and points are left out. To use "
                "those instead, name their layers in CAD_LAYERS.",
                source=survey.source,
                count=len(survey.lines) + len(survey.points),
            )
        )
    every = np.concatenate(list(layers.values()))
    if not len(every):
        raise InputError(tr("No part of {source} has elevations.", source=survey.source))
    pixels = _pixels(every, size or _usual_size(every), feedback)
    if len(layers) > 1 and _overlap(layers, every, feedback):
        layers = {name: layers[name] for name in sorted(layers, key=_in_counting_order)}
    else:
        layers = {survey.source: every}
    return ImportedSurfaces(survey.source, pixels, layers)


def _usable(triangles: np.ndarray) -> np.ndarray:
    return triangles[np.isfinite(triangles).all(axis=(1, 2)) & (plan_areas(triangles) != 0)]


def _usual_size(triangles: np.ndarray) -> float:
    """A round number."""
    sides = np.ptp(triangles[..., :2], axis=(0, 1))
    spacing = math.sqrt(2 * np.abs(plan_areas(triangles)).mean())
    wanted = min(sides.max() / _PIXELS_ACROSS, spacing / _PIXELS_A_VERTEX)
    size = max(wanted, 2 * math.sqrt(sides.prod() / _USUAL_PIXELS))
    power = 10.0 ** math.floor(math.log10(size))
    return max((step * power for step in (2, 2.5, 5) if step * power <= size), default=power)


def _pixels(triangles: np.ndarray, size: float, feedback: Feedback) -> Pixels:
    pixels = pixels_over(triangles.reshape(-1, 3), size)
    (west, north), (lines, width) = pixels.corner, pixels.shape
    extent = tr(
        "The raster has {width:,} by {lines:,} pixels of {size:g}, from x {west:.10g} to "
        "{east:.10g} and y {south:.10g} to {north:.10g}.",
        width=width,
        lines=lines,
        size=size,
        west=west,
        east=west + width * size,
        south=north - lines * size,
        north=north,
    )
    if lines * width > MOST_PIXELS:
        advice = tr("That is too many. Give a larger CELL_SIZE, or remove what lies far off.")
        raise InputError(f"{extent} {advice}")
    feedback.info(extent)
    return pixels


def _overlap(layers: dict[str, np.ndarray], every: np.ndarray, feedback: Feedback) -> bool:
    """Whether CAD layers are surfaces of their own, not parts of one such as walls and ramps."""
    size = np.ptp(every[..., :2], axis=(0, 1)).max() / _PIXELS_ACROSS
    pixels = pixels_over(every.reshape(-1, 3), size)
    covers = [np.isfinite(sampled(each, pixels, feedback)[0]) for each in layers.values()]
    shared = np.sum(covers, axis=0) > 1
    return any((cover & shared).sum() > cover.sum() / 2 for cover in covers) or bool(
        shared.sum() > _OVERLAP * np.any(covers, axis=0).sum()
    )


def _in_counting_order(name: str) -> list[int | str]:
    """So that PHASE2 comes before PHASE10."""
    return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", name.casefold())]
