"""Mining in phases: designing them, scheduling in them, and the bound that holds for them."""
