"""Improving a schedule by small integer programs."""
