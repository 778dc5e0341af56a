"""The scenario editor's window. What needs no Qt is in solver/editing."""
