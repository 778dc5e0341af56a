"""Scenario files, block model files, MineLib and data frames."""
