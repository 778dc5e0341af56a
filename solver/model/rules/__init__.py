"""A scenario's economics and rules as a Problem."""
