"""Wall slopes as arcs between blocks."""
