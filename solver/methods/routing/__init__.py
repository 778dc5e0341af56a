"""Choosing destinations for a sequence that is fixed, or nearly so."""
