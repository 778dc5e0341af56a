"""From layers to the solver's Table and Ground."""
