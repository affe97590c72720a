"""Putting a run in the queue."""
