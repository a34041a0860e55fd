"""The mean of y when x is set to given values. Nothing here knows a graph or a name."""
