"""Method 0: one period at a time, as published."""
