import itertools
import random

import numpy as np
import pytest
from fuzzing import Listener, mutated

from pit_scheduler.solver.formats.minelib.problem_files import read_minelib, solution_text
from pit_scheduler.solver.minelib import check_minelib, run_minelib
from pit_scheduler.solver.model.common.errors import InputError
from pit_scheduler.solver.model.data.schedule import Effort, Method, Schedule, Settings

# Block 0 lies under blocks 1 and 2; block 3 stands beside them.
FILES = {
    "blocks": "0 0 0 0 ORE 1.5\n1 0 0 1 OX 0\n2 1 0 1 OX 0\n3 2 0 1 ORE 1\n",
    "prec": "% block, count, needs\n0 2 1 2\n1 0\n2 0\n3 0\n",
    "upit": "NAME: tiny\nTYPE: UPIT\nNBLOCKS: 4\nOBJECTIVE_FUNCTION:\n0 10\n1 -1\n2 -2\n3 -4\n",
    "cpit": """\
NAME: tiny
TYPE: CPIT
NBLOCKS: 4
NPERIODS: 2
NRESOURCE SIDE CONSTRAINTS: 1
DISCOUNT RATE: 0.25
OBJECTIVE FUNCTION:
0 10
1 -1
2 -2
3 4
RESOURCE CONSTRAINT COEFFICIENTS:
0 0 1
1 0 1
2 0 1
3 0 1
RESOURCE CONSTRAINT LIMITS:
0 0 L 2
0 1 I 1 2
EOF
""",
    "pcpsp": """\
NAME: tiny
TYPE: PCPSP
NBLOCKS: 4
NPERIODS: 2
NDESTINATIONS: 2
NRESOURCE_SIDE_CONSTRAINTS: 1
NGENERAL_SIDE_CONSTRAINTS: 3
DISCOUNT_RATE: 0.25
RESOURCE_CONSTRAINT_LIMITS:
0 0 L 3
0 1 G 0
OBJECTIVE_FUNCTION:
0 -1 10
1 -1 -5.36E+19  % never to the plant
2 -2 -3
3 -1 4
RESOURCE_CONSTRAINT_COEFFICIENTS:
0 1 0 2
2 1 0 1
3 1 0 2
GENERAL_CONSTRAINT_COEFFICIENTS:
0 1 0 0 1
2 1 0 0 -1
0 1 1 1 1
2 1 1 1 -1
3 1 0 2 3
3 1 1 2 1
0 1 0 2 1
0 1 1 2 1
GENERAL_CONSTRAINT_LIMITS:
0 L 0
1 L 0
2 I 0 2
EOF
""",
}


@pytest.fixture
def write(tmp_path):
    def write(kind, **changed):
        for suffix, content in (FILES | changed).items():
            content = content.encode() if isinstance(content, str) else content
            (tmp_path / f"tiny.{suffix}").write_bytes(content)
        return tmp_path / f"tiny.{kind}"

    return write


def schedule(periods, destinations=(0, 0, 0, 0)):
    return Schedule(np.array(periods), np.array(destinations))


def arcs_by_id(minelib):
    precedence = minelib.problem.precedence
    blocks = np.repeat(np.arange(4), np.diff(precedence.start))
    assert (precedence.needs < blocks).all()
    return set(zip(minelib.ids[blocks], minelib.ids[precedence.needs], strict=True))


def test_blocks_are_numbered_from_the_top(write):
    minelib = read_minelib(write("cpit"))
    assert list(minelib.ids) == [1, 2, 3, 0]
    assert list(minelib.problem.values[0, :, 0]) == [-1, -2, 4, 10]
    assert list(minelib.problem.discount) == pytest.approx([1, 0.8])
    assert arcs_by_id(minelib) == {(0, 1), (0, 2)}
    (resource,) = minelib.problem.resources
    assert (list(resource.lower), list(resource.upper)) == ([-np.inf, 1], [2, 2])


def test_needs_that_do_not_point_upward(write):
    minelib = read_minelib(write("cpit", prec="3 1 0\n1 1 3\n2 2 1 0\n0 0\n"))
    assert arcs_by_id(minelib) == {(3, 0), (1, 3), (2, 1), (2, 0)}


def keeps_limits(problem, periods, destinations):
    loads = np.zeros((len(problem.resources), 2))
    for block in np.flatnonzero(periods >= 0):
        loads[:, periods[block]] += [r.use[block, destinations[block]] for r in problem.resources]
    totals = [
        sum(loads[r, t] for t, r in enumerate(total.resources) if r >= 0)
        for total in problem.totals
    ]
    return all(
        np.all((limit.lower <= load) & (load <= limit.upper))
        for limit, load in zip(
            (*problem.resources, *problem.totals), (*loads, *totals), strict=True
        )
    )


def test_the_problem_allows_exactly_what_the_file_does(write):
    minelib = read_minelib(write("pcpsp", prec="0 0\n1 0\n2 0\n3 0\n"))
    problem, verdicts = minelib.problem, set()
    assert len(problem.totals) == 1
    for choices in itertools.product([(-1, -1), (0, 0), (0, 1), (1, 0), (1, 1)], repeat=4):
        periods, destinations = np.array(choices).T
        allowed = np.isfinite(problem.values[0, np.arange(4), destinations][periods >= 0]).all()
        _, faults = check_minelib(minelib, minelib.by_file_id(Schedule(periods, destinations)))
        assert (allowed and keeps_limits(problem, periods, destinations)) == (not faults)
        verdicts.add(not faults)
    assert verdicts == {True, False}


def test_the_check_values_and_finds_each_fault(write):
    minelib = read_minelib(write("cpit"))
    assert check_minelib(minelib, schedule([1, 0, 1, 0])) == (pytest.approx(3 + 8 * 0.8), [])
    assert "before block 2" in check_minelib(minelib, schedule([0, 0, 1, 1]))[1][0]
    assert "before block 2" in check_minelib(minelib, schedule([1, 0, -1, 0]))[1][0]
    assert "3.00 in period 0" in check_minelib(minelib, schedule([1, 0, 0, 0]))[1][0]
    assert "0.00 in period 1" in check_minelib(minelib, schedule([-1, -1, -1, 0]))[1][0]
    assert "does not exist" in check_minelib(minelib, schedule([2, 0, 0, 1]))[1][0]


@pytest.mark.parametrize(
    ("kind", "npv", "lines"),
    [
        ("upit", 7, ["0 0 0", "1 0 0", "2 0 0"]),
        ("cpit", 4 - 1 + (10 - 2) * 0.8, ["0 0 1", "1 0 0", "2 0 1", "3 0 0"]),
        # The blend sends block 2 to the plant with block 0; the total keeps block 3 from period 0.
        ("pcpsp", 10 - 1 - 3 + 4 * 0.8, ["0 1 0", "1 0 0", "2 1 0", "3 1 1"]),
    ],
)
def test_instances_worked_by_hand(write, kind, npv, lines):
    settings = Settings(Method.EXACT, Effort.QUICK)
    solution = run_minelib(write(kind), settings, Listener()).solution
    assert solution.npv == pytest.approx(npv)
    assert solution_text(solution.schedule) == "".join(f"{line} 1.000000\n" for line in lines)


@pytest.mark.parametrize(
    ("suffix", "old", "new", "message"),
    [
        ("prec", "0 2 1 2", "0 3 1 2", "line 2: .* announces 3 .* lists 2"),
        ("prec", "0 2 1 2", "0 2 1 7", "line 2: There is no block 7"),
        ("prec", "2 0\n", "2 1 0\n", "line 2: .* cycle: 0 → 2 → 0"),
        ("prec", "3 0\n", "3 1 3\n", "line 5: .* cycle: 3 → 3"),
        ("prec", "3 0\n", "3\n", "line 5: .* count"),
        ("prec", "3 0\n", "", "line 4: NBLOCKS is 4.* 3 blocks.* block 3"),
        ("prec", "3 0\n", "1 0\n", "line 5: .* before, on line 3"),
        ("blocks", "2 1 0 1 OX 0", "2 1 0", "line 3: .* 3 numbers where 4"),
        ("blocks", "2 1 0 1", "2 1 east 1", 'line 3: "east" is not a number'),
        ("cpit", "NBLOCKS: 4", "NBLOCKS: 5", "line 11: NBLOCKS is 5"),
        ("cpit", "NBLOCKS: 4", "NBLOCKS: 3", "line 11: There is no block 3"),
        ("cpit", "NBLOCKS: 4", "NBLOKS: 4", "line 3: .* nearest is NBLOCKS"),
        ("cpit", "NPERIODS: 2\n", "", "line 19: .* without NPERIODS"),
        ("cpit", "NPERIODS: 2", "NPERIODS: 3", 'line 17: .* starts with "0 2"'),
        ("cpit", "NPERIODS: 2", "NPERIODS: 1", "line 19: There is no period 1"),
        ("cpit", "CPIT", "LPIT", "line 2: TYPE"),
        ("cpit", "0.25", "25", "line 6: DISCOUNT_RATE"),
        ("cpit", "1 -1\n", "1 -1,5\n", 'line 9: "-1,5"'),
        ("cpit", "3 0 1", "3 1 1", "line 16: There is no constraint 1"),
        ("cpit", "3 0 1", "2 0 1", "line 16: .* before, on line 15"),
        ("cpit", "L 2", "X 2", "line 18: A limit"),
        ("cpit", "I 1 2", "I 2 1", "line 19: The lower limit"),
        ("cpit", "EOF", "EOF\n0 0 1", "line 21: .* no section"),
    ],
)
def test_a_fault_names_its_file_and_line(write, suffix, old, new, message):
    assert old in FILES[suffix]
    with pytest.raises(InputError, match=f"tiny.{suffix}, {message}"):
        read_minelib(write("cpit", **{suffix: FILES[suffix].replace(old, new)}))


@pytest.mark.parametrize("suffix", [".prec", ".blocks"])
def test_a_missing_companion(write, suffix):
    path = write("cpit")
    path.with_suffix(suffix).unlink()
    with pytest.raises(InputError, match=f"needs tiny{suffix}"):
        read_minelib(path)


def test_a_file_that_may_be_cut_short_is_doubted(write):
    listener = Listener()
    read_minelib(write("cpit", cpit=FILES["cpit"].replace("EOF\n", "")), listener)
    assert "EOF" in listener.warnings[0]


@pytest.mark.parametrize("suffix", FILES)
def test_any_damage_ends_in_a_problem_or_in_our_error(write, suffix):
    chance, outcomes = random.Random(suffix), set()
    kind = "cpit" if suffix in ("blocks", "prec") else suffix
    for _ in range(200):
        try:
            arcs_by_id(
                read_minelib(write(kind, **{suffix: mutated(FILES[suffix].encode(), chance)}))
            )
            outcomes.add("read")
        except InputError as error:
            assert "tiny." in str(error)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize(
    ("name", "npv"),
    [("newman1.cpit", 23_483_671), ("newman1.pcpsp", 23_658_230), ("kd.cpit", 396_858_193)],
)
def test_published_schedules_have_their_published_value(shared, name, npv):
    minelib = read_minelib(shared / "minelib" / name)
    block, where, when, _ = (
        np.loadtxt(shared / "minelib" / f"{name.replace('.', '_')}.sol").astype(int).T
    )
    published = schedule(*np.full((2, minelib.problem.blocks), -1))
    published.period[block], published.destination[block] = when, where
    assert check_minelib(minelib, published) == (pytest.approx(npv, abs=1), [])


def test_the_default_method_finds_the_proven_optimum_of_newman1(shared):
    result = run_minelib(shared / "minelib/newman1.cpit", Settings(), Listener())
    assert result.solution.npv == pytest.approx(24_176_865, abs=1)


@pytest.mark.parametrize(
    ("name", "value"), [("newman1", 26_086_899), ("zuck_small", 1_422_726_898), ("kd", 652_195_037)]
)
def test_published_pits(shared, name, value):
    result = run_minelib(shared / "minelib" / f"{name}.upit", Settings(), Listener())
    assert result.solution.npv == pytest.approx(value, abs=1)
