"""The errors and warnings that users can catch or filter."""


class InputError(ValueError):
    """Data or an option that cannot be used. The message says what arrived and what to do."""


class BlitzWarning(UserWarning):
    """An answer was given, but it deserves doubt."""


class SmallSampleWarning(BlitzWarning):
    """There are too few rows for the null approximation."""


class DegenerateVariableWarning(BlitzWarning):
    """A variable is constant, repeats another, or is determined by the conditioning set."""


class IllConditionedWarning(BlitzWarning):
    """A regression was numerically singular, so rounding affects the answer."""


class GraphWarning(BlitzWarning):
    """A graph contradicts itself, or has an edge or a gap that no test could judge."""


class DependentRowsWarning(BlitzWarning):
    """The rows look like a time series or repeated measures, yet are taken to be independent."""


class FileWarning(BlitzWarning):
    """Part of a file was left out or guessed at, or a table holds what may not be data."""
