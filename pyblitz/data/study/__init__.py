"""A table with its design: subjects, experimental conditions and time."""

from pyblitz.data.study.statement import Study

__all__ = ["Study"]
