"""Grid, slopes, economics, the problem as arrays, and a schedule."""
