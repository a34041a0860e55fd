"""Constraint-based causal discovery: PC, FCI and RFCI."""
