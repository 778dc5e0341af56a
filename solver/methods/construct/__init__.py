"""Starting schedules, built from the relaxation."""
