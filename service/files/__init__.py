"""From the bytes of a file to a table: sources, layout, dates, numbers."""

from service.files.options import ReadOptions
from service.files.reader import Reading, read

__all__ = ["ReadOptions", "Reading", "read"]
