"""What a worker does besides its runs."""

from jobs._worker.forced_exit import ForcedExit

__all__ = ["ForcedExit"]
