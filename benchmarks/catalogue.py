"""Every case by its name. To write some into a folder:

scripts/run python -m benchmarks.catalogue FOLDER NAME ...
"""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from . import cases, large
from .cases import Case
from .generated import RULES, generated

Maker = Callable[[Path], Case]

GENERATED = {  # blocks, periods and rules
    "generated_mill": (3000, 10, ()),
    "generated_fleet": (3000, 10, ("fleet only",)),
    "generated_two_plants": (3000, 10, ("leach", "refinery")),
    "generated_blend": (3000, 10, ("blend", "minimum")),
    "generated_cover": (3000, 10, ("cover",)),
    "generated_small": (400, 6, ()),
}


def _from(source: str, change: Callable[..., Case], *settings: object) -> Maker:
    return lambda folder: change(folder, make(source, folder), *settings)


def _drawn(folder: Path, seed: int) -> Case:
    """Blocks and periods are log-uniform, and a case has about a third of the rules."""
    rng = np.random.default_rng([seed, 1])
    blocks, periods = np.exp(rng.uniform(np.log([300, 1]), np.log([30_000, 61])))
    rules = [rule for rule in RULES if rng.random() < 0.3] + ["fleet only"] * (rng.random() < 0.1)
    return generated(folder, f"sweep_{seed}", seed, int(blocks), int(periods), rules)


MAKERS: dict[str, Maker] = {
    **{f"buried_{body}": partial(cases.buried, body=body) for body in cases.ORE_BODIES},
    **{f"{name}_covered": _from(name, cases.covered) for name in ("kd", "p4hd")},
    **{f"{name}_wide": _from(name, cases.mineable) for name in ("p4hd", "mclaughlin")},
    "p4hd_phases": _from("p4hd", cases.in_phases, 4, 8),
    "buried_stock_phases": _from("buried_stock", cases.in_phases, 3, 8),
    "kd_idle_rules": _from("kd", cases.idle_rules),
    "kd_mineable_no_width": _from("kd_mineable", cases.without_width),
    "mclaughlin_by_8": _from("mclaughlin", cases.merged, (2, 2, 2)),
    "mclaughlin_by_2": _from("mclaughlin", cases.merged, (1, 2, 1)),
    "mclaughlin_by_2_in_3": _from("mclaughlin_by_2", cases.cut, (1, 3, 1)),
    "mclaughlin_in_2": _from("mclaughlin", cases.cut, (2, 1, 1)),
    "mclaughlin_in_4": _from("mclaughlin", cases.cut, (2, 2, 1)),
    "mclaughlin_in_8": _from("mclaughlin", cases.cut, (2, 2, 2)),
    "mclaughlin_box": _from("mclaughlin", large.boxed, (140, 296, 68), 1041.67),
    "mclaughlin_box_blend": _from("mclaughlin_box", large.blended, 3e6, {"au": [0.04, 0.15]}),
    "porphyry": partial(large.porphyry, shape=(250, 250, 80), periods=30),
    **{f"kd_{n}_periods": _from("kd", cases.with_periods, n) for n in (6, 24, 48)},
    **{f"kd_{n}": _from("kd", cases.cut_out, n) for n in (100, 400, 1600, 6400)},
    **{
        name: partial(generated, name=name, seed=seed, blocks=blocks, periods=periods, rules=rules)
        for seed, (name, (blocks, periods, rules)) in enumerate(GENERATED.items(), start=1001)
    },
}


def make(name: str, folder: Path) -> Case:
    """A published case as it lies, or a generated one written into `folder`."""
    if name.startswith("sweep_"):
        return _drawn(folder, int(name.removeprefix("sweep_")))
    if name in MAKERS:
        return MAKERS[name](folder)
    return (cases.published() | cases.projects() | cases.corners())[name]


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(f"{__doc__}\nNames: {', '.join(MAKERS)}, sweep_SEED")
    for wanted in sys.argv[2:]:
        made = make(wanted, Path(sys.argv[1]))
        print(made.blocks, made.scenario)
