"""Valuing a schedule and finding the rules that it breaks, apart from the search."""
