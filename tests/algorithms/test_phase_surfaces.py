"""Phases to CAD and back. The figures are those of map_support.phased_records."""

from collections import Counter

import ezdxf
import numpy as np
import pytest
import tiny_mine as tiny
from map_support import ORIGIN, centre, phased_records, pit_layer, pit_records
from osgeo import gdal
from qgis_support import Log, column, failure, memory_layer, open_layer, rows, run

from pit_scheduler.provider.layers.stored import read_stored


def surface(path, heights, corner=(ORIGIN[0] - 5, ORIGIN[1] + 50), pixel=(10, 60)):
    """Level along y: a height for each i."""
    raster = gdal.GetDriverByName("GTiff").Create(str(path), len(heights), 1, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((corner[0], pixel[0], 0, corner[1], 0, -pixel[1]))
    raster.GetRasterBand(1).WriteArray(np.array([heights], float))
    return str(path)


def test_surfaces_and_outlines_by_phase_show_the_whole_design(tmp_path):
    layer = pit_layer(phased_records())
    made = run(
        "pitsurfaces", INPUT=layer, BY=1, OUTPUT=tmp_path / "s.tif", OUTPUT_OUTLINES="memory:"
    )
    assert gdal.Open(made["OUTPUT"]).ReadAsArray()[:, 1].tolist() == [
        [110, 105, 110, 115, 115],
        [110, 105, 105, 105, 110],
    ]
    assert [tuple(row.values()) for row in rows(made["OUTPUT_OUTLINES"])] == [
        (110, 1, 9000, 3000, 6000),
        (110, 2, 6000, 1000, 2000),
        (105, 1, 1000, 1000, 0),
        (105, 2, 2000, 0, 1000),
    ]
    run("pitsurfaces", INPUT=layer, BY=1, OUTPUT_OUTLINES=tmp_path / "o.dxf")
    assert column(tmp_path / "o.dxf", "Layer") == [
        "PH01_B110",
        "PH02_B110",
        "PH01_B105",
        "PH02_B105",
    ]


def test_a_mesh_has_no_gap_no_vertical_face_and_the_volume_mined(tmp_path):
    run("pitsurfaces", INPUT=pit_layer(), OUTPUT_MESH=tmp_path / "m.dxf")
    assert set(column(tmp_path / "m.dxf", "Layer")) == {"P01", "P02", "P03"}  # as GDAL reads it
    drawing = ezdxf.readfile(tmp_path / "m.dxf").modelspace()
    for name, blocks in (("P01", 9), ("P02", 13), ("P03", 14)):
        faces = [[v.xyz for v in f.wcs_vertices()] for f in drawing.query(f'*[layer=="{name}"]')]
        corners = np.array(faces)
        areas = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 2] / 2
        assert areas.min() > 0
        assert areas @ (115 - corners[..., 2].mean(axis=1)) == pytest.approx(
            1000 * blocks, rel=0.002
        )
        edges = Counter(frozenset((face[n - 1], face[n])) for face in faces for n in range(3))
        assert {z for edge, count in edges.items() if count != 2 for *_, z in edge} == {115}


@pytest.mark.parametrize(("seed", "rotation"), [(0, 0), (1, 30), (2, -50)])
def test_the_round_trip_gives_any_phases_back(seed, rotation, tmp_path):
    columns = np.sort(np.random.default_rng(seed).integers(1, 6, (7, 6, 5)))  # from the top down
    records = [
        dict(zip("xy", centre(i, j, rotation), strict=True))
        | {"z": 22.5 - 5 * k, "tonnes": 1.0, "phase": int(phase) if phase < 4 else 0}
        for (i, j, k), phase in np.ndenumerate(columns)
    ]
    layer, mesh, raster = pit_layer(records), tmp_path / "m.dxf", tmp_path / "own.tif"
    run("pitsurfaces", INPUT=layer, BY=1, OUTPUT=raster, OUTPUT_MESH=mesh)
    imported = run("importsurface", INPUT=mesh, CRS="EPSG:32719", OUTPUT=tmp_path / "s.tif")
    for pits in (imported["OUTPUT"], str(raster)):
        back = run("phasesfromsurfaces", INPUT=layer, SURFACES=[pits], OUTPUT="memory:")["OUTPUT"]
        assert column(back, "phase") == [row["phase"] or None for row in records]


@pytest.mark.parametrize("hole", [np.nan, -9999, 0])
def test_a_block_takes_the_first_surface_under_its_centroid(hole, tmp_path):
    inner = surface(tmp_path / "a.tif", [hole, 105, 112.4, 112.5, hole])
    outer = surface(tmp_path / "b.tif", [110, 100, 110, 105])
    layer = pit_layer()
    made = run("phasesfromsurfaces", INPUT=layer, SURFACES=[inner, outer], OUTPUT="memory:")
    section = {
        (row["z"], row["x"]): row["phase"] or 0
        for row in rows(made["OUTPUT"])
        if row["y"] == ORIGIN[1]
    }
    assert [section[key] for key in sorted(section)] == [
        0,
        2,
        0,
        0,
        0,
        0,
        1,
        0,
        2,
        0,
        2,
        1,
        1,
        2,
        0,
    ]
    assert made["OUTPUT"].styleManager().currentStyle() == "By phase"


@pytest.mark.gdal_errors
def test_surfaces_that_cannot_be_right_are_named(tmp_path):
    layer, log = pit_layer(), Log()
    deep, shallow, high = (surface(tmp_path / f"{z}.tif", [z] * 5) for z in (105, 110, 400))
    run("phasesfromsurfaces", log, INPUT=layer, SURFACES=[deep, shallow])
    assert "110.tif lies within the pits before it" in log.warnings[-1]
    (tmp_path / "pit.dxf").write_text("0\nEOF\n")
    for surfaces, words in (
        ([deep, str(tmp_path / "pit.dxf")], "importsurface"),
        ([deep, surface(tmp_path / "far.tif", [105], (0, 0))], "far.tif has no elevation"),
        ([high], "from 102.5 to 112.5, is above any"),
    ):
        assert words in failure("phasesfromsurfaces", INPUT=layer, SURFACES=surfaces)
    assert "has no phases" in failure("pitsurfaces", INPUT=pit_layer(pit_records()), BY=1)


def test_the_layer_carries_a_scenario_that_keeps_its_phases(tmp_path):
    records = [row | {"phase": "oxide"} for row in tiny.attributes()]
    scenario = tiny.scenario_file(tmp_path, blocks="[phases]\ncount = 3\nmax_benches = 2")
    made = run(
        "phasesfromsurfaces",
        INPUT=memory_layer("PointZ", records, tiny.points()),
        SCENARIO=scenario,
        SURFACES=[
            surface(tmp_path / "a.tif", [120], (tiny.EAST - 99, tiny.NORTH + 99), (300, 300))
        ],
        OUTPUT=tmp_path / "phases.gpkg",
    )
    rules = read_stored(open_layer(made["OUTPUT"])).scenario().phases
    assert (rules.count, rules.field, rules.max_benches) == (None, "phase", 2)
    assert Counter(column(made["OUTPUT"], "phase")) == {1: 25, None: 50}
    assert set(column(made["OUTPUT"], "old_phase")) == {"oxide"}
