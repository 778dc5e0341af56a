"""Stockpiles: the bound, the shares to reclaim, and the search with them."""
