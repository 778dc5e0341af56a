"""Scenario files, and the parameters that stand in for one."""
