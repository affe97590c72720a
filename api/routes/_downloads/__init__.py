"""Routes that give results as files."""

from api.routes._downloads.result_files import as_files

__all__ = ["as_files"]
