"""Surfaces as surveyors and CAD programs give them, and as elevation rasters."""
