"""Judging a model's run by its gates."""

from service.runs._judging.rejudging import Rejudging
from service.runs._judging.verdicts import Gates, Range, judge

__all__ = ["Gates", "Range", "Rejudging", "judge", "verdicts"]
