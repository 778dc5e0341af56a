import numpy as np
import pytest
from result_support import Log, Page, scenario, section

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.grade_tonnage import run_grade_tonnage
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.results.reports.grade_tonnage_report import grade_tonnage_report

BLOCKS = section([0, 0.3, 0.6, 1.2]).assign(
    tonnes=[1000, 1000, 2000, 1000], kind=["", "<i>", "measured", "measured"], s=[1, 2, -99, 4]
)


def curves(cutoffs, field=None, rows=BLOCKS, **sections):
    return run_grade_tonnage(frame_table(rows), scenario(**sections), field, cutoffs, Log())


def test_the_curve_counts_rock_as_it_lies_at_or_above_each_cut_off():
    sections = {"blocks": {"class": "kind"}, "mining": {"dilution": 10}, "cu": {"price_per": "kg"}}
    found = curves([0.6, 2, 0, 0.3, 0.3], "CU", phases={"field": "none_yet"}, **sections)
    expected = {
        "cutoff": [0, 0.3, 0.6, 2],
        "tonnes": [5000, 4000, 3000, 0],
        "grade": [0.54, 0.675, 0.8, np.nan],
        "metal": [27_000, 27_000, 24_000, 0],
        "tonnes_measured": [3000, 3000, 3000, 0],
        "metal_<i>": [3000, 3000, 0, 0],
        "tonnes_no_class": [1000, 0, 0, 0],
    }
    for name, column in expected.items():
        assert found[0].table[name].tolist() == pytest.approx(column, nan_ok=True), name
    page = Page(grade_tonnage_report(*found))
    assert page.tables[0][2] == ["0.3", "4,000", "0.675", "27,000"]
    assert "<i>" in page.words and "i" not in {tag for tag, _ in page.tags}
    assert "blend" not in found[1].scenario_text


def test_fill_has_no_grade_and_is_left_out():
    rows = section([1, None, 1], [1, 1, 1])
    assert curves([0], rows=rows, blocks={"fill_density": 2})[0].whole.tonnes.tolist() == [5000]


def test_cut_offs_are_chosen_to_suit_the_grades():
    assert curves([])[0].cutoffs.tolist() == [step / 10 for step in range(1, 12)]
    assert curves([], rows=section([0]))[0].cutoffs.tolist() == [0]


def test_any_other_field_is_read_as_a_grade():
    with pytest.raises(InputError, match=r'row 3.*"s" holds "-99".*missing = \[-99\]'):
        curves([1], "s")
    found, _, [warning] = curves([2], "s", blocks={"missing": [-99]})
    assert found.whole.metal.tolist() == [6000] and "unit is not known" in warning
    assert curves([-100], "s")[0].whole.tonnes.tolist() == [5000]


@pytest.mark.parametrize(
    ("cutoffs", "field", "said"),
    [([np.nan], None, "CUTOFFS"), ([0], "zinc", "zinc"), ([0], "kind", "kind")],
)
def test_bad_input_is_named(cutoffs, field, said):
    with pytest.raises(InputError, match=said):
        curves(cutoffs, field)
