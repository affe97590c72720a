"""Summaries over many weighted draws."""
