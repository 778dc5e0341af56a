"""The measurements of docs/benchmarks.md: `scripts/run python -m benchmarks --help`."""
