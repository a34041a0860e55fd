"""The searches by tests alone: PC, FCI and RFCI. They know a test only by its p-values."""
