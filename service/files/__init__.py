"""From the bytes of a file to a table: sources, layout, dates, numbers."""

from importlib import import_module
from typing import TYPE_CHECKING

from service.files._headings.reading import Reading
from service.files.options import ReadOptions

if TYPE_CHECKING:
    from service.files.reader import read
else:

    def __getattr__(name):
        """The reader loads Arrow, which a process that only estimates can do without."""
        if name == "read":
            return import_module("service.files.reader").read
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = ["ReadOptions", "Reading", "read"]
