"""Every tuning constant of the search, and how much work each effort allows.

None can make a schedule infeasible or a bound wrong. They were set on the scenarios, MineLib,
buried, corners and resource models of docs/benchmarks.md, and on a dozen of its sweep's cases. The
ablation checks them on other generated deposits.
"""

from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

from ...model.data.schedule import Effort


@dataclass(frozen=True)
class Budget:
    """Work is counted in visits to blocks and in nodes, never in seconds, so a seed repeats."""

    tolerance: float  # of the relaxation, as a share of its optimum
    gaps: tuple[float, ...]  # one for each round, which is run only while the gap is wider
    patience: int  # the search stops when so many rounds have not closed a hundredth of the gap
    annealings: int  # by each worker in each round
    visits: float  # of one annealing
    recombination_solves: int  # linear programs
    nodes: int  # of any other search by HiGHS
    knapsack_visits: float  # to find one period's pit
    cut_visits: float  # to prove one knapsack cut, or one period's ceiling
    ceiling_gap: float  # beyond it the whole-block ceiling is worked out
    lives: int  # that are searched, at most; four times as many get a relaxation
    designs: int  # of phases, that are scheduled
    periods: int  # up to so many, phases get their full work; more periods share it
    races: bool  # whether method 0 runs beside it, so that it never ends below

    def for_blocks(self, blocks: int) -> "Budget":
        """Rounds after the first gain little in a very large pit, and are cheap in a small one."""
        later = [gap * _large(blocks) for gap in self.gaps[1:]]
        if self.races:
            later[1:] = [gap * min(max(blocks / 4000, 0.3), 1) for gap in later[1:]]
        return replace(self, gaps=(*self.gaps[:1], *later))

    def share(self, periods: int) -> float:
        """Of the work that would otherwise grow with the square of the periods."""
        return min(self.periods / periods, 1)


BUDGETS = {
    Effort.QUICK: Budget(
        tolerance=5e-4, gaps=(1e-2, 3e-2, 3e-2), patience=1, annealings=1, visits=5e6,
        recombination_solves=0, nodes=10, knapsack_visits=0, cut_visits=0,
        ceiling_gap=inf, lives=1, designs=12, periods=12, races=False,
    ),
    Effort.NORMAL: Budget(
        tolerance=5e-5, gaps=(2e-4, 3e-3, 1e-2), patience=1, annealings=2, visits=2e7,
        recombination_solves=100, nodes=50, knapsack_visits=2e6, cut_visits=4e7,
        ceiling_gap=2.5e-3, lives=3, designs=72, periods=24, races=True,
    ),
    Effort.THOROUGH: Budget(
        tolerance=5e-6, gaps=(1e-5,) * 10, patience=3, annealings=3, visits=8e7,
        recombination_solves=500, nodes=300, knapsack_visits=6e6, cut_visits=2e8,
        ceiling_gap=1e-5, lives=5, designs=240, periods=60, races=True,
    ),
}  # fmt: skip

WORKERS = 2  # however many cores there are, so that the cores do not change the schedule


def bound_tolerance(budget: Budget, blocks: int, periods: int, piles: bool = False) -> float:
    """Wider where rounds are dear: in very large pits, and over many periods of few blocks.

    There whole blocks lose far more against the relaxation than its last rounds would gain.
    """
    large = _large(blocks)
    few = (1 + piles) * 400 * min(periods, 3 * (periods - 8)) / max(blocks, 1)
    return min(budget.tolerance * max(large, few), 0.01 if few > large else 0.003)


def _large(blocks: int) -> float:
    return max((blocks / 120_000) ** 2, 1)


# The relaxation
ROUGH_TOLERANCE = 5e-4  # where it is only a guide, or the gap is wide anyway
DUAL_SMOOTHING = 0.4  # the weight of the best duals so far in the next ones
CLASSES_A_SLOT = 32  # beyond this or the next, classes of equal value are merged
CLASSES_IN_ALL = (1500, 400)  # the second for a rough bound of a small pit, whose pricing is cheap
HEURISTIC_FROM_BLOCKS = 4000  # below this, exact pricing is as quick as heuristic pricing
MERGED_PERIODS = 12  # with over twice as many, the first duals come from a copy with this many
COARSE_FROM_BLOCKS = 120_000  # from here the first duals come sooner from a coarse copy
WALL_ROUNDS = 15  # at most, of pricing near a coarse copy's walls
WALL_SHORTFALL = 0.005  # of the copy's optimum, within which those end
TRUST_RADII = (0.3, 0.1)  # at first, around duals from merged periods and from a coarse copy
WIDE_WINDOW = 0.2  # of the periods: with a wider mean, restricted pricing is no quicker than exact

# The rounds of exact pricing that may follow a copy
EXACT_NODES = 1e7  # after a coarse one: those rounds × blocks × periods
LARGE_ROUNDS = 0.04  # or, if that allows more, those rounds × √tolerance
LONG_ROUNDS = 25  # after merged periods: those rounds × periods × √tolerance
RESTRICTED_ROUNDS = 5  # of restricted pricing, for each of them

# Ground that is priced out
LEFT_OUT_BLOCKS = 10_000  # at least, and a fifth of the model: fewer would save no time
LEFT_OUT_GAIN = 1e-5  # that it may still have, as a share of the kept blocks' gains and losses
PRICING_IN_MARGIN = 1.5  # ground that pays at so many times the duals is kept too, if it is little
PRICING_IN_ROUNDS = 6  # after so many, the whole model is kept

# The whole-block ceiling and knapsack cuts. Shares are of the bound.
LOOSE_GAP = 0.02  # after the first round: from here tighter bounds come before more rounds
BURIED_GAP = 0.04  # of the rounded relaxation: from here the ceiling's pits start the search
REDRAWS = 2  # of those starts, at most, while the gap to the ceiling is loose too
CEILING_TOLERANCE = 0.002  # above the periods' pits together; less as the gap is below LOOSE_GAP
CEILING_SIZE_TOLERANCE = 5e-3  # of a pit's size; likewise
CEILING_DUAL_STEP = 0.25  # from the relaxation's duals to those of a loose schedule's routing
CEILING_FULL_WORK_BLOCKS = 100_000  # a smaller model should not wait as long
CUT_GAP = 0.005  # cuts follow if the ceiling leaves so much
CUT_GAP_BLOCKS = 40_000  # beyond this they need a wider gap, in proportion
MOST_CUTS = 8
CUT_LEAD = 0.002  # of the relaxation's ore over a schedule's, from which a period gets a cut
CUT_TOLERANCE = 5e-4  # of a cut above the best pit found, and of a pit's size
CUT_FULL_WORK_BLOCKS = 12_000  # a smaller model should not wait as long

# Starts
CONE_START_GAP = 0.01  # a start that is further from the bound is compared with cone starts
CONE_TIPS = 1024  # paying blocks, drawn at random, whose cones are compared; a multiple of 64
PIT_SIZE_TOLERANCE = 1.5  # typical blocks by which a knapsack start's pit may miss its size
REDRAWN_PERIODS = 3  # at most, on each side of the period that is chosen to be drawn anew
REDRAW_CLOSURES = 300  # where the work allows so many over all blocks, a pit may move anywhere

# Annealing
COOLING_STAGES = 50
DUAL_SHIFTS = (0.02, 0.08)  # pits at duals so much higher and lower give the wider windows


class Recipe(NamedTuple):
    """One annealing. Temperatures are in what a typical block loses by a period's delay."""

    restart: bool  # from the relaxation, cone by cone; otherwise from the worker's best
    window: int  # 0 the relaxation's fractional band, 1 and 2 wider, 3 every period
    temperature: float
    quadratic_weight: float  # a typical block over a limit costs half of so many temperatures
    multiplier_step: float  # a small one keeps the relaxation's duals, which pay for stripping


RECIPES = (
    Recipe(True, 0, 10.0, 0.5, 0.05),  # melts the fractional band, to choose another side of it
    Recipe(False, 1, 4.0, 0.5, 0.05),  # reshapes the pits in the ground that is cheap to move
    Recipe(False, 3, 0.2, 2.0, 0.003),  # polishes every wall, and keeps the stripping
    Recipe(False, 3, 0.7, 4.0, 0.003),  # the same, warmer, where whole blocks are coarse
)
SETTLING = Recipe(False, 3, 0.3, 0.5, 0.05)  # for a start that is far from its limits
RECIPE_SPREAD = 0.7  # after the first round, of the lognormal noise on temperature and weight

# Exchanges. Temperatures are as in the recipes.
FEW_BLOCKS_A_PERIOD = 60  # up to here they also start the search, and join every round
EXCHANGE_SEARCH, EXCHANGE_REPAIR, EXCHANGE_END = 0.5, 0.06, 0.006  # temperatures
EXCHANGE_SHARE = 0.075  # of an annealing's visits, for a repair; a visit costs more here
WEIGHT_RISE = 0.6  # of a broken row's weight in one stage, as a logarithm
MARGINAL_LOSS = 0.2  # of a typical gain: a block that loses less is offered other destinations

# Integer programs over a few blocks
PIECE_ARCS = 8000  # at most, in a recombination: its linear programs' time grows with them
PIECE_NODES = 400_000  # and blocks × periods in its pieces, for the sake of memory
ROUNDED_BLOCKS = 5  # in fractional pieces, at which a dive ends
SWITCHES_A_PERIOD = 20  # changes of destination on offer
EDGE_BLOCKS = 24  # single blocks on offer at each face, each way
EDGE_BLOCKS_A_NODE = 12  # and at all faces together, for each node that HiGHS may search
WHOLE_MODEL_VARIABLES = 700  # up to here HiGHS gets the whole model

# Routing and stockpiles
MATERIAL_TYPES = 96  # at most; over many periods there are fewer, as the next line says
TYPES_IN_ALL_PERIODS = 1500
TYPES_FULL_PERIODS = 20  # where fewer types are asked for, they too fall in proportion beyond this
SHARE_STEPS = 12  # of the successive linear programs for the shares reclaimed
SHARE_STEP, SHARE_STEP_DECAY = 0.25, 0.72  # how far the first may move a share, and each next one
ROUTING_OPTIONS = 30  # changes of destination on offer in each period
ROUTING_GAP = 5e-5  # of the NPV, at which HiGHS stops
SMALL_PILE_GAIN = 0.03  # in the relaxation: below it, a plan in phases without piles is tried too
PILE_LOSS = 3e-4  # a plan that may be this far below one without piles is compared with one

# Phases. These and the next were set on kd and mclaughlin in phases.
SEGMENTS = 3000  # about how many the phases are cut into, for annealing the faces
FACE_MOVES = 1500  # of one annealing, for each phase and period
FACE_TEMPERATURES = (1e-2, 1e-3, 1e-5)  # as shares of the value: cold start, warm start, and end
FACE_LOAD_SPREAD = 0.1  # of a period's load: the excess that costs one temperature at a cold start
DUAL_GRID, BENDERS_CUTS = 14, 12  # in each period: for each resource, and from the programs solved
ACTIVE_CHARGE = 4e-5  # of the value, for working a phase in a period
PHASE_BOUND_LEEWAYS = (
    0.01,
    0.002,
)  # by which the free bound and that in phases may be loose over lives
FACE_REACH = 0.15  # of a period's segments, by which the routing program may move a face
FACE_BLOCKS = 900  # at most on offer to HiGHS at the end, along all the faces together

# Designing phases. Rewards and charges are in a block's mean value, discounted.
SHELLS = 14  # nested pits from which a first design is cut
DESIGN_VISITS = 3e6  # of one annealing of the blocks' phases
WIDE_TARGET = 0.957  # of the tonnes: the reward for width rises until it is met
WIDE_REWARD = 0.12  # for a block in a full square, and for each neighbour of its own phase
SMOOTHING = (0.08, 0.4)  # the range, for a block whose surroundings are all of its phase
SMALL_PIECES = 0.01  # likewise the most that may lie in pieces of a bench smaller than a square
VALUE_MEMORY = 0.75  # the weight of the earlier steps in the values, as the duals swing
WORSE_STEPS = 5  # in a row, after which a search goes back to its best design
REWARD_DECAY = 0.8  # of the reward for width in each step
WIDENINGS = 3  # annealings in a step at most, each with half as much reward again
NARROW_CHARGE = 1.0  # of the NPV, for each share of the tonnes that is not wide
CUT_CHARGE = 0.5  # for each separate piece of a bench
LOWER_CREST = 0.4  # how often a step tries a lower crest for a phase that max_benches holds up
BODY_SHARE = 0.25  # a body with less of its phase's tonnes than this joins another phase

# The life
LIFE_TOLERANCE = 5e-4  # of the operating value: another life must promise so much more

# Method 0
PERIOD_TEMPERATURES = (8.0, 2.0, 3.0, 6.0)  # of a period's annealings
PERIOD_VISITS = 1e7
ORE_CHARGE = 0.02  # of the value of the ore dug, so that a near-tie leaves more in the ground
CASH_TOLERANCE = 1e-3  # HiGHS stops within this share of a period's best cash
SMALL_PERIOD = 150  # blocks: HiGHS gets the whole period
MIDDLING_PERIOD = 400  # it does too, after the search of its faces, at five times the tolerance

# Working width without phases
WORKABLE_TARGET = 0.9  # of the mined tonnes
WIDTH_REWARDS = (1.0, 2.5, 6.0)  # for a workable block, in what a typical one loses by a delay
WIDTH_MOST_LOSS = 0.15  # of the NPV: a width that costs more is not forced
