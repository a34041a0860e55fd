"""R's random numbers and R's rounding."""
