"""How well a variable's parents explain it: one fit in each file, which score.py blends."""
