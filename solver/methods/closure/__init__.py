"""Maximum closures: the ultimate pit, pricing over periods, and the pit of a given size."""
