"""The check, the tables, the surfaces and the report. Nothing here comes from the search."""
