"""Background knowledge: as users state it, as files hold it, and as a search obeys it."""

from pyblitz.discovery.knowledge.statement import Knowledge

__all__ = ["Knowledge"]
