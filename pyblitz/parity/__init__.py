"""Checks of pyblitz against the original R packages, live through rpy2 or from recordings."""

from pyblitz.parity.api import check_suites, check_table
from pyblitz.parity.bridge import RUnavailableError
from pyblitz.parity.reports.report import Report

__all__ = ["RUnavailableError", "Report", "check_suites", "check_table"]
