"""Times PyMineFlow from arrays to the pit: mineflow_pit.py GRAPH.npz PIT.npy REPEATS"""

import sys
import timeit

import numpy as np
from pymineflow import ExplicitPit

if __name__ == "__main__":
    graph = dict(np.load(sys.argv[1]))
    graph["values"] = np.rint(graph["values"] * 10_000).astype(np.int64)  # it takes whole numbers

    def pit() -> np.ndarray:
        return ExplicitPit.from_csr(graph["start"], graph["needs"], graph["values"]).solve()[0]

    np.save(sys.argv[2], pit())
    print(min(timeit.repeat(pit, number=1, repeat=int(sys.argv[3]))))
