"""From results to files and layers, all or nothing."""
