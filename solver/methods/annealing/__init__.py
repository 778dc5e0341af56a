"""Simulated annealing of single blocks."""
