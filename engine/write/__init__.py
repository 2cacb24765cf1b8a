"""Reports in each format. Writers know the report and nothing else."""
