"""MineLib's instance and solution files."""
