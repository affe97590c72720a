"""Compute processes, held to limits of time and memory."""

from jobs._processes.pool import Pool

__all__ = ["Pool"]
