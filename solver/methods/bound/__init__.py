"""The upper bound: the linear relaxation, and what tightens it."""
