"""Method 2, and the published models in Pyomo."""
