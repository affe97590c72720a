"""Passing heavy work from the process that answers HTTP to a subprocess."""

from service._offloading.tasks import Deferred, Done, OffloadedTask, deferring, run_in_subprocess

__all__ = ["Deferred", "Done", "OffloadedTask", "run_in_subprocess", "deferring"]
