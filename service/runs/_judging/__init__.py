"""Judging a model's run by its gates."""

from service.runs._judging.verdicts import Gates, Range, judge, judge_again

__all__ = ["Gates", "Range", "judge", "judge_again", "verdicts"]
