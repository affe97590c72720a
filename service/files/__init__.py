"""From the bytes of a file to a table."""

from service.files.reader import Reading, ReadOptions, read

__all__ = ["ReadOptions", "Reading", "read"]
