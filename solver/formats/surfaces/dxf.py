"""DXF drawings of surfaces, read and written by ezdxf."""

import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import recover
from ezdxf.addons.r12writer import r12writer
from ezdxf.filemanagement import read, readfile
from ezdxf.lldxf.const import DXFError
from ezdxf.path import make_path
from ezdxf.render import MeshBuilder

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback, stop_if_cancelled
from ...model.common.language import tr
from ..common.text_files import read_bytes, read_text
from .survey import Survey, face_triangles

_CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")
_SAG = 0.05  # map units by which a straight piece may leave its curve
_DEEPEST_BLOCK = 8  # blocks within blocks; one that holds itself never ends


def read_dxf(path: Path, cad_layers: Sequence[str], feedback: Feedback) -> Survey:
    """What is drawn on these CAD layers, or on all. Text, hatches and dimensions are left out."""
    wanted = {name.casefold() for name in cad_layers}
    triangles: dict[str, list[Any]] = defaultdict(list)
    lines, points = [], []
    skipped: Counter[str] = Counter()
    found: dict[str, str] = {}
    try:
        for layer, entity in _entities(_drawing(path).modelspace()):
            stop_if_cancelled(feedback)
            layer, kind = found.setdefault(layer.casefold(), layer), entity.dxftype()
            if wanted and layer.casefold() not in wanted:
                continue
            if (faces := _faces(entity)) is not None:
                triangles[layer].extend(each for face in faces for each in face_triangles(face))
            elif kind == "POINT":
                points.append(entity.dxf.location.xyz)
            elif kind in _CURVES:
                lines.append(_array(make_path(entity).flattening(_SAG)))
            else:
                skipped[kind] += 1
    except (DXFError, ValueError, IndexError, StopIteration) as error:
        raise InputError(
            tr(
                "{source} cannot be read as a DXF drawing ({reason}). Export it again.",
                source=path.name,
                reason=str(error) or tr("it is cut short"),
            )
        ) from None
    names = ", ".join(sorted(found.values()))
    for name in cad_layers:
        if name.casefold() not in found:
            raise InputError(
                tr(
                    'CAD_LAYERS: {source} has nothing on a layer "{name}". It has: {names}.',
                    source=path.name,
                    name=name,
                    names=names,
                )
            )
    feedback.info(tr("DXF drawing. Its CAD layers: {names}.", names=names))
    if skipped:
        kinds = ", ".join(f"{kind} ({count})" for kind, count in skipped.most_common())
        feedback.info(tr("Left out, as no triangles, lines or points: {kinds}.", kinds=kinds))
    return Survey(
        path.name,
        {layer: np.array(each) for layer, each in triangles.items() if each},
        [line for line in lines if len(line)],
        np.reshape(points, (-1, 3)),
    )


def write_dxf(path: Path, surfaces: Iterable[tuple[str, np.ndarray]]) -> None:
    """Each name's (n, 3, 3) triangles on a CAD layer, as the R12 faces that every program reads."""
    with r12writer(str(path)) as drawing:
        for number, (name, triangles) in enumerate(surfaces):
            for triangle in triangles.round(4).tolist():
                drawing.add_3dface(triangle, layer=name, color=1 + number % 6)


def _drawing(path: Path) -> Any:
    if read_bytes(path, 18) == b"AutoCAD Binary DXF":
        return readfile(path)
    content = read_text(path).content.strip()
    if b"EOF" not in content[-1000:]:  # ezdxf would take what there is for the whole
        raise ValueError(tr("it is cut short"))
    content = re.sub(rb"[ \t]+\n", b"\n", content) + b"\n"
    try:
        return read(io.StringIO(content.decode()))
    except DXFError:
        return recover.read(io.BytesIO(content))[0]  # slower, but it mends what exports get wrong


def _entities(group: Iterable[Any], above: str = "0", depth: int = 0) -> Iterator[tuple[str, Any]]:
    """Each entity with its CAD layer, and what blocks hold in their place."""
    for entity in group:
        layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
        layer = above if layer == "0" else layer
        if entity.dxftype() == "INSERT" and depth < _DEEPEST_BLOCK:
            yield from _entities(entity.virtual_entities(), layer, depth + 1)
        else:
            yield layer, entity


def _faces(entity: Any) -> list[np.ndarray] | None:
    """The corners of each face; None for an entity of another kind."""
    kind = entity.dxftype()
    if kind == "3DFACE":
        return [_array(entity.wcs_vertices())]
    if kind == "MESH":
        mesh = MeshBuilder.from_mesh(entity)
    elif kind == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh):
        mesh = MeshBuilder.from_polyface(entity)
    else:
        return None
    return [_array(face) for face in mesh.faces_as_vertices()]


def _array(vertices: Iterable[Any]) -> np.ndarray:
    return np.array([vertex.xyz for vertex in vertices], dtype=float).reshape(-1, 3)
