"""The searches and the bound. They see a Problem and nothing else."""
