"""The order of a model's runs."""

from service.runs._ordering.order import WITHDRAWN

__all__ = ["WITHDRAWN", "order"]
