"""The dock that steps through a result layer's benches and periods."""

from .widget import BenchDock

__all__ = ["BenchDock"]
