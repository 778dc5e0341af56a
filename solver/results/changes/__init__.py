"""What differs: between two plans, and between a plan as it was scheduled and as it is now."""
