"""The tables of docs/benchmarks.md. A section yields a job for each of its rows."""
