"""A study's tables and report."""
