"""Regressions with fixed effects, and durations, on many entities."""
