"""Descriptions and checks that go with a panel's estimates."""

from core.panel._statistics.histogram import shares
from core.panel._statistics.reliability import captured_variance, effective_groups

__all__ = ["captured_variance", "effective_groups", "shares"]
