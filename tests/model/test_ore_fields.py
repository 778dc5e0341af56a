"""The fields that filters, cut-offs, dilution and limits read."""

import numpy as np
import pytest
from model_support import Log, box, build, on_map, table

from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.rules.economics import accepted
from pit_scheduler.solver.model.slopes.precedence import cones
from pit_scheduler.solver.results.check.cones import whole_cones

ROW = on_map(box(4, 1, 1))
SIZE = {"size": [10, 10, 10]}


def taken(rows, blocks=SIZE, **mill):
    return accepted(*build(rows, blocks=blocks, mill=mill))[:, 1].tolist()


def test_a_number_matches_however_it_is_written_and_a_text_letter_for_letter():
    rows = table(ROW, cu=1.0, rock=["1", "1.0", "01", "ox"])
    assert taken(rows, accepts={"ROCK": [1]}) == [True, True, True, False]
    assert taken(rows, accepts={"rock": ["01", "OX"]}) == [False, False, True, False]


def test_a_merged_block_takes_the_value_of_most_of_its_tonnes():
    rows = table(ROW, cu=1.0, cat=["inferred", "measured"] * 2, d=[3, 2, 2, 3])
    blocks = SIZE | {"density": "d", "reblock": [2, 1, 1]}
    assert taken(rows, blocks, accepts={"cat": ["measured"]}) == [False, True]


def test_a_cutoff_may_be_on_a_field_that_falls_below_zero():
    rows = table(ROW, cu=1.0, nsr=[-5, 9, 10, np.nan])
    assert taken(rows, cutoff={"nsr": 10}) == [False, False, True, False]


@pytest.mark.parametrize(
    ("sections", "said"),
    [
        ({"mill": {"accepts": {"class": ["measured"]}}}, '"class"'),
        ({"mining": {"ore_loss": "odd"}}, 'row 2: field "odd" holds "120", but mining.ore_loss'),
        ({"mining": {"dilution": "gap"}}, 'row 3: field "gap" holds NULL'),
        ({"limits": {"hours": {"amount": "gap", "total": 1}}}, 'row 3: field "gap" holds NULL'),
    ],
)
def test_a_wrong_field_is_named(sections, said):
    rows = table(ROW, cu=1.0, odd=[5, 120, 5, 5], gap=[5, 5, np.nan, 5])
    with pytest.raises(InputError, match=said):
        build(rows, Log(), blocks=SIZE, **sections)


@pytest.mark.parametrize("rotation", [0, 30, -90])
def test_the_checks_cones_are_the_searchs(rotation):
    cells = box(13, 9, 5)
    columns = {"dip": 30.0 + 5 * cells[:, 0], "rock": np.where(cells[:, 1] < 3, "clay", "fresh")}
    rows = table(on_map(cells, (10, 15, 10), rotation), cu=1.0, **columns)
    clay = {"by_azimuth": [[0, 45], [100, 28], [250, 60]]}
    slope = {"angle": "dip", "benches": 4, "zone": "rock", "zones": {"clay": clay}}
    model, scenario = build(rows, slope=slope)

    def by_block(groups):
        shapes = [(blocks, {*map(tuple, offsets.tolist())}) for blocks, offsets in groups]
        return {block: shape for blocks, shape in shapes for block in blocks.tolist()}

    assert by_block(whole_cones(model, scenario.slope)) == by_block(cones(model, scenario))
