import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely import LineString, MultiPolygon, Point, affinity, box, force_3d

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.model.common.errors import InputError


def test_every_pandas_type_gives_numbers():
    frame = pd.DataFrame(
        {
            "nullable": pd.array([1, None], "Int64"),
            "text": pd.array(["1", None], "string"),
            "category": pd.Categorical(["1", None]),
            7: [1.0, np.nan],
        }
    )
    table = frame_table(frame)
    assert table.names == ("nullable", "text", "category", "7")
    for name in table.names:
        np.testing.assert_array_equal(table.numbers(name), [1, np.nan])
    assert table.placement.points is None


def test_points_and_the_crs_unit():
    shapes = [Point(1, 2, 3), None, Point(4, 5)]
    placement = frame_table(gpd.GeoDataFrame(geometry=shapes, crs=2229)).placement
    np.testing.assert_array_equal(placement.points, [[1, 2, 3], [np.nan] * 3, [4, 5, np.nan]])
    assert (placement.length_unit, placement.geographic) == ("ft", False)
    assert frame_table(gpd.GeoDataFrame(geometry=shapes, crs=4326)).placement.geographic


@pytest.mark.parametrize("angle", [0, 10, -30])
def test_footprints_give_their_middle_sides_and_rotation(angle):
    footprint = force_3d(affinity.rotate(box(100, 200, 120, 210), angle), 50)
    frame = gpd.GeoDataFrame(geometry=[footprint, MultiPolygon([footprint])])
    placement = frame_table(frame).placement
    np.testing.assert_allclose(placement.points, [[110, 205, 50]] * 2)
    np.testing.assert_allclose(placement.footprints, [[20, 10, angle]] * 2, atol=1e-9)


def test_what_is_not_a_block_model_is_refused():
    with pytest.raises(InputError, match=r"Row 2 .* LineString"):
        frame_table(gpd.GeoDataFrame(geometry=[Point(0, 0), LineString([(0, 0), (1, 1)])]))
    with pytest.raises(InputError, match="not str"):
        frame_table("blocks.csv")
    with pytest.raises(InputError, match='two fields called "a"'):
        frame_table(pd.DataFrame([[1, 2]], columns=["a", "a"]))


def test_a_row_is_named_by_its_label_too():
    with pytest.raises(InputError, match=r"row 2 \(index b7\)"):
        frame_table(pd.DataFrame({"t": ["1", "x"]}, index=["a", "b7"])).numbers("t")
