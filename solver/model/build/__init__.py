"""From a table's rows to the blocks that are scheduled."""
