"""The tables and the fields that the algorithms write."""
