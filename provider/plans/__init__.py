"""The project's plans: their names, their groups in the layers panel, and their list."""
