"""Telling callers that a model's run has ended."""
