"""Schedules with the package oreblocks, at its defaults: oreblocks_cpit.py IN.cpit SOLUTION.sol"""

import sys
from pathlib import Path

import oreblocks

if __name__ == "__main__":
    source, solution = map(Path, sys.argv[1:])
    instance = oreblocks.read_cpit(source)
    precedence = oreblocks.read_prec(source.with_suffix(".prec"), instance.n_blocks)
    periods = oreblocks.solve_cpit(instance, precedence)[0].period_of_block
    solution.write_text("".join(f"{b} 0 {t} 1\n" for b, t in enumerate(periods) if t >= 0))
