"""The Python entry's `topography` and `keep_out` as the solver's Ground."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...model.build.keep_out import PIECES, are_degrees, degrees_error, points_error, rings
from ...model.common.errors import InputError
from ...model.common.language import tr
from ...model.data.ground import Ground, is_no_data

Topography = Callable[[np.ndarray, np.ndarray], np.ndarray]


def frame_ground(blocks: Any, topography: Topography | None, keep_out: Any) -> Ground:
    """The ground, in the blocks' CRS."""
    return Ground(
        None if topography is None else _elevation(topography),
        None if keep_out is None else _overlap(keep_out, getattr(blocks, "crs", None)),
    )


def _elevation(topography: Topography) -> Callable[[np.ndarray], np.ndarray]:
    wrong = tr("topography must be a function of arrays x and y that gives an elevation for each.")
    if not callable(topography):
        raise InputError(wrong)

    def elevation(places: np.ndarray) -> np.ndarray:
        heights = np.ma.asarray(topography(places[:, 0], places[:, 1]), dtype=float).filled(np.nan)
        if heights.shape not in ((), (len(places),)):
            raise InputError(wrong)
        return np.full(len(places), np.where(is_no_data(heights), np.nan, heights))

    return elevation


def _overlap(keep_out: Any, crs: Any) -> Callable[[np.ndarray], np.ndarray]:
    import shapely

    shapes = _parts(keep_out, crs)
    kinds = shapely.get_dimensions(shapes)
    if (kinds == 0).any():
        raise points_error("keep_out")
    outlines = rings(map(shapely.get_coordinates, shapes[kinds == 1]), "keep_out")
    areas = np.array([*shapes[kinds == 2], *map(shapely.Polygon, outlines)], dtype=object)
    tree = shapely.STRtree(shapely.make_valid(areas))

    def overlaps(corners: np.ndarray) -> np.ndarray:
        hit = np.zeros(len(corners), dtype=bool)
        hit[tree.query(shapely.polygons(corners), predicate="intersects")[0]] = True
        return hit

    return overlaps


def _parts(keep_out: Any, crs: Any) -> np.ndarray:
    """Single shapely geometries in the blocks' CRS."""
    import shapely

    areas = getattr(keep_out, "geometry", None)
    if areas is None:
        raise InputError(
            tr("keep_out must be a GeoDataFrame or a GeoSeries of polygons or closed lines.")
        )
    areas = areas[shapely.is_geometry(np.asarray(areas)) & ~areas.is_empty]
    in_degrees = areas.crs is not None and areas.crs.is_geographic
    has_crs = areas.crs is not None and (not in_degrees or are_degrees(*areas.total_bounds))
    if has_crs and crs is not None and areas.crs != crs:
        lengths = np.maximum(shapely.length(np.asarray(areas)), 1e-9)
        areas = areas.segmentize(lengths / PIECES).to_crs(crs)
    elif has_crs and in_degrees:
        raise degrees_error("keep_out")
    parts = shapely.get_parts(shapely.get_parts(np.asarray(areas)))
    return parts[~shapely.is_empty(parts)]
