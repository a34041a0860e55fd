"""What in a table may mislead an analysis. No check changes the data."""
