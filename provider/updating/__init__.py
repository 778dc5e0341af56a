"""Writing a schedule into the input layer."""
