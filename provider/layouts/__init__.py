"""The bench atlas: its themes, its layers, its pages and its export."""
