"""What every method builds on: the instance, its programs, the tuning and the threads."""
