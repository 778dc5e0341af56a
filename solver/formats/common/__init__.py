"""What the readers share: encodings, numbers written as text, and the Table."""
