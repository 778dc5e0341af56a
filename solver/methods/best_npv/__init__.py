"""Method 1: the search for the highest NPV."""
