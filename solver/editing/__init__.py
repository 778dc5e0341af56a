"""The scenario editor's work, without its windows."""
