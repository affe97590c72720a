"""Linear algebra that several models share."""

from core._linalg.spans import net

__all__ = ["net"]
