"""Pit Scheduler: the plugin's entry."""
