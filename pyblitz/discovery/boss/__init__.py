"""The best order score search. Start at `find_dag` in stages.py."""
