"""What bench maps, outlines and surfaces are drawn from."""
