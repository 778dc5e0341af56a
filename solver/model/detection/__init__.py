"""Finding the grid that a table's rows sit on."""
