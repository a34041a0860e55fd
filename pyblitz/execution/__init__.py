"""Running many tasks: threads, Dask, checkpoints and progress. Knows nothing of statistics."""
