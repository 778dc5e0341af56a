"""The check, held against a separate program on random schedules with every kind of rule."""

import itertools
import re

import numpy as np
import pandas as pd
import pytest
from model_support import load_audit
from result_support import Log

from pit_scheduler.solver.formats.common.frames import frame_table
from pit_scheduler.solver.formats.scenario.scenario_file import scenario_from_mapping
from pit_scheduler.solver.model.rules.formulation import build_problem
from pit_scheduler.solver.planning import run_check

PERIODS = 5
OUR_KEYS = {
    "before a block above": "slope",
    "not accepted": "accepts",
    "outside every phase": "phases",
    "there are": "phases.count",
    "under a later phase": "phases.slope",
    "upper benches": "phases.bench_order",
    "min_lead": "phases.min_lead",
    "max_lead": "phases.max_lead",
    r"works \d+ phases": "phases.max_active",
    "benches of phase": "phases.max_benches",
    "^low.*holds": "stockpiles.low.capacity",
    "sinks": "mining.max_sinking",
    "^mining": "mining.capacity",
    "^mill,": "plants.mill.capacity",
    "^mill cu": "plants.mill.blend.cu",
    "^refining": "metals.cu.capacity",
    "^limit hours": "limits.hours.capacity",
    "^limit acid": "limits.acid.minimum",
    "^limit dump": "limits.dump.total",
}


def random_scenario(rng):
    def some(low, high):
        return rng.uniform(low, high, 3).tolist()

    def whole(low, high):
        return int(rng.integers(low, high + 1))

    slopes = [{"pattern": "1:9"}, {"angle": "dip"}, {"by_azimuth": [[20, 35], [200, 65]]}]
    rules = {"max_benches": whole(1, 4), "max_active": whole(1, 3)}
    rules |= {"min_lead": whole(0, 1), "max_lead": whole(0, 3)}
    rules["min_lead"] = min(rules["min_lead"], rules["max_lead"])
    return {
        "schedule": {
            "periods": PERIODS,
            "discount_rate": 9,
            "years": some(0.25, 2),
            "discount_first_period": bool(whole(0, 1)),
        },
        "blocks": {"x": "x", "y": "y", "z": "z", "size": [10, 15, 10], "tonnes": "t"},
        "slope": slopes[whole(0, 2)] | {"benches": 3},
        "mining": {
            "cost": 2,
            "capacity": some(4e4, 15e4),
            "dilution": "dil",
            "ore_loss": 4,
            "min_width": 20,
            "max_sinking": whole(1, 4),
        },
        "phases": rules | ({"field": "phase"} if whole(0, 1) else {"count": whole(2, 3)}),
        "metals": {
            "cu": {"grade": "cu", "grade_unit": "%", "price": some(3, 5), "price_per": "lb"}
            | {"refining_cost": 0.4, "payable": 96, "royalty": 3, "capacity": some(1e5, 1e6)}
        },
        "plants": {
            "mill": {"cost": "hard", "recovery": {"cu": [[0.3, 60], [1, 90]]}}
            | {"capacity": some(1e4, 5e4), "blend": {"cu": [0.6, 1.6]}, "cutoff": {"cu": 0.02}},
            "leach": {"cost": 3, "recovery": {"cu": 50}, "accepts": {"rock": [1, 2]}},
        },
        "stockpiles": {
            "low": {"plant": "mill", "cost": 0.7, "capacity": some(1e4, 5e4)},
            "oxide": {"plant": "leach"},
        },
        "limits": {
            "hours": {"amount": "hard", "to": ["mill", "leach"], "capacity": some(2e5, 9e5)},
            "acid": {"amount": "acid", "where": {"rock": [1]}, "minimum": 0},
            "dump": {"to": ["waste"], "total": rng.uniform(2e4, 9e4)},
        },
        "finance": {
            "initial_capital": 1e5,
            "fixed_cost": some(0, 1e4),
            "capital": some(0, 1e4),
            "closure_cost": 3e4,
        },
    }


def random_plan(rng):
    cells = np.array([*itertools.product(range(8), range(5), range(4))])
    cells = cells[cells[:, 2] < 4 - (rng.random((8, 5)) < 0.2)[cells[:, 0], cells[:, 1]]]
    (i, j, k), count = cells.T, len(cells)
    phase = 1 + (i + j // 3 + rng.integers(0, 3) * (3 - k)) // 3
    period = np.ceil(phase * rng.uniform(0, 1.2) + (3 - k) * rng.uniform(0, 1) + 0.01).astype(int)
    period += rng.random(count) < rng.choice([0, 0.05])
    mined = (period <= PERIODS) & ((phase <= 3) | (rng.random(count) < 0.01))
    blocks = pd.DataFrame(cells * (10.0, 15, 10) + 1000, columns=[*"xyz"])
    return blocks.assign(
        t=rng.uniform(1000, 3000, count),
        cu=rng.uniform(0, 2, count),
        dip=rng.choice([40, 45, 70], count),
        dil=rng.uniform(0, 20, count),
        hard=rng.uniform(5, 15, count),
        acid=rng.uniform(-1, 2, count),
        rock=rng.choice([1, 2, 3], count, p=[0.5, 0.49, 0.01]),
        phase=np.where(phase <= 3, phase.astype(str), ""),
        period=np.where(mined, period.astype(str), ""),
        destination=rng.choice(["waste", "mill", "leach", "low", "oxide"], count),
    )


def test_random_schedules_have_the_same_value_faults_and_measures(shared):
    audit, broken = load_audit(shared), []
    for seed in range(30):
        rng = np.random.default_rng(seed)
        settings, blocks = random_scenario(rng), random_plan(rng)
        scenario, rows = scenario_from_mapping(settings), frame_table(blocks)
        # Ask for too much, and take what the piles could give as the plan.
        wished = {name: rng.choice([0, 5e3, 1e9], PERIODS) for name in settings["stockpiles"]}
        reclaimed = run_check(rows, scenario, Log(), reclaimed=wished).reclaimed
        check = run_check(rows, scenario, Log(), reclaimed=reclaimed)

        table = {name: blocks[name].astype(str).tolist() for name in blocks}
        periods = {f"reclaimed_{name}": tonnes for name, tonnes in reclaimed.items()}
        npv, faults = audit.audit(table, settings, periods | {"period": range(1, PERIODS + 1)})
        assert check.npv == pytest.approx(npv, rel=1e-9), seed
        theirs = {
            next(key for words, key in OUR_KEYS.items() if re.search(words, fault))
            for fault in faults
        }
        ours = {
            re.sub(".*(accepts|cutoff).*", "accepts", v.key) for v in check.evaluation.violations
        }
        # It takes the blocks that are mined outside every phase for one phase more.
        excused = {"phases.max_active", "phases.max_benches"} if "phases" in ours else set()
        assert ours <= theirs <= ours | excused, seed
        broken.append(ours)
        for violation in check.evaluation.violations:
            if violation.key == "slope":
                assert f"{violation.count} blocks are mined before a block above them" in faults
        leads = [v for v in check.evaluation.violations if re.search("lead|order", v.key)]
        assert len(leads) == sum("ahead of" in fault for fault in faults)

        measures = check.measures
        ours = [measures.wide_share / 100, measures.cuts_a_period, measures.large_cut_share / 100]
        assert ours == pytest.approx([audit.wide(table, settings), *audit.cuts(table, settings)])

        mine, block = audit.build_mine(table, settings), check.model.row_block
        problem = build_problem(check.model, scenario, Log())
        allowed = (
            mine.allowed
            & ((blocks["phase"] != "") | ("count" in settings["phases"])).to_numpy()[:, None]
        )
        values = problem.values[problem.price_set][:, block]
        assert np.allclose(values, np.where(allowed, mine.values, -np.inf))
        uses = {resource.key: resource.use[block] for resource in problem.resources}
        for key in "limits.hours.capacity", "limits.acid.minimum", "limits.dump.total":
            assert np.allclose(uses[key], mine.limits[f"limit {key.split('.')[1]}"].use)
    for key in OUR_KEYS.values():
        assert 0 < sum(key in keys for keys in broken) < len(broken), key
