"""What reading and writing share: a layer's data as arrays, and what it carries."""
