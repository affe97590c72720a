"""Doing it later: the queue, the worker, and its supervised compute process."""
