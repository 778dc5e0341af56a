"""A planner's phases: how they are read, and which blocks then need which."""

import numpy as np
import pytest
from model_support import Log, arc_matrix, box, build, on_map, reachable, table

from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.ground import Ground
from pit_scheduler.solver.model.rules.formulation import build_problem

FIELD = {"field": "pb"}
SECTION = {"size": [10, 10, 10]}


def section(*benches, **columns):
    """One row of blocks, from each bench's phases. The top bench is first."""
    cells = [(i, 0, -k) for k, bench in enumerate(benches) for i in range(len(bench))]
    phases = [str(phase) for bench in benches for phase in bench]
    return table(on_map(cells), pb=phases, cu=1.0, **columns)


@pytest.mark.parametrize("seed", range(6))
def test_the_arcs_imply_every_need_in_a_design_steeper_than_the_cones_and_no_other(seed):
    rng = np.random.default_rng(seed)
    cells = box(7, 5, 5)
    downward = np.minimum(rng.choice(3, (7, 5, 5), p=[0.8, 0.15, 0.05]).cumsum(axis=2) + 1, 4)
    phase = downward[:, :, ::-1].ravel() % 4
    density = np.where(rng.random(len(cells)) < 0.1, 0, 2.0)
    rows = table(on_map(cells), pb=phase, cu=1.0, d=density)
    sections = {"phases": FIELD, "blocks": {"density": "d"}, "slope": {"benches": 3}}
    model, scenario = build(rows, **sections)
    assert (model.phase[model.row_block] == phase * (density > 0)).all()

    apart = model.cells[None] - model.cells[:, None]
    rise, own = apart[..., 2], model.phase
    needs = (rise > 0) & (rise <= 3) & (np.hypot(apart[..., 0], apart[..., 1]) <= rise)
    needs &= (own[None] > 0) & (own[None] <= own[:, None])
    problem = build_problem(model, scenario, Log())
    assert (reachable(arc_matrix(problem.precedence)) == reachable(needs)).all()
    assert (np.isinf(problem.values[0, :, 0]) == (own == 0)).all()


def test_air_has_no_arcs_when_phases_are_designed_and_sinking_passes_it_by():
    rows = table(on_map(box(1, 1, 4)), cu=1.0, d=[2, 2, 0, 2])
    blocks = SECTION | {"density": "d"}
    sections = {"blocks": blocks, "slope": {"benches": 1}, "mining": {"max_sinking": 2}}
    problem = build_problem(*build(rows, phases={"count": 2}, **sections), Log())
    assert np.argwhere(arc_matrix(problem.precedence)).tolist() == [[2, 0], [3, 0], [3, 2]]
    assert problem.precedence.lag.sum() == 1
    assert np.isinf(problem.values[0, 1]).all() and problem.phases.count == 2


@pytest.mark.parametrize(
    ("benches", "said"),
    [
        ([[1, "two", 1]], 'row 2: field "pb" holds "two"'),
        ([[1, 1, 1.5]], 'row 3: field "pb" holds "1.5"'),
        ([[-1, 1, 1]], 'row 1: field "pb" holds "-1"'),
        ([[0, "", 0]], "no block has a phase"),
        ([[1, 2, 1], [0, 1, 0]], r"row 5 .* phase 1, directly beneath row 2 .* phase 2"),
        ([[1, "", 1], [0, 1, 0]], r"row 5 .* directly beneath row 2 .* no phase"),
    ],
)
def test_a_wrong_phase_names_its_rows(benches, said):
    with pytest.raises(InputError, match=said):
        build(section(*benches), phases=FIELD, blocks=SECTION)


def test_a_warning_counts_what_the_design_leaves_in_our_cones():
    log = Log()
    build(section([0, 1, 1, 2], [0, 1, 1, 2]), log, phases=FIELD, blocks=SECTION)
    assert any("cones of 2 blocks hold 2 blocks" in each for each in log.warnings)


def test_kept_out_blocks_and_those_that_need_them_leave_their_phase():
    log, ground = Log(), Ground(keep_out=lambda corners: corners[..., 0].mean(axis=1) > 40)
    rows = section([1, 1, 1, 2, 2], [0, 1, 2, 2, 0])
    model, _ = build(rows, log, ground, phases=FIELD, blocks=SECTION)
    assert model.phase.tolist() == [1, 1, 1, 2, 0, 0, 1, 2, 0, 0]
    assert any(each.startswith("2 blocks of 4,000 t leave") for each in log.warnings)


def test_fill_takes_the_first_phase_that_needs_it():
    rows = table(on_map([(0, 0, 0), (1, 0, 0), (9, 0, 1)]), pb=[3, 7, 0], cu=1.0)
    model, _ = build(rows, phases=FIELD, blocks=SECTION | {"fill_density": 2})
    assert sorted(model.phase[model.filled]) == [3] * 5 + [7] * 3


def test_a_merged_block_takes_the_phase_of_most_of_its_tonnes_and_makes_no_overhang():
    blocks = SECTION | {"density": "d", "reblock": [3, 1, 1]}
    rows = section([1, 2, 2, 1, 1, 2], [1, 2, 3, 1, 1, 2], d=[2, 2, 2, 2, 2, 5, 3, 2, 2, 2, 2, 5])
    model, _ = build(rows, phases=FIELD, blocks=blocks)
    assert model.phase.tolist() == [2, 2, 2, 2]


def test_an_overhang_across_a_gap_is_refused_only_where_columns_are_mined_from_the_top():
    rows = table(on_map([(0, 0, 2), (0, 0, 0)]), pb=[2, 1], cu=1.0)
    assert build(rows, phases=FIELD, blocks=SECTION)[0].phase.tolist() == [2, 1]
    with pytest.raises(InputError, match="directly beneath"):
        build(rows, phases=FIELD, blocks=SECTION, mining={"max_sinking": 2})
