"""Datasets on their way in and out."""

__all__ = ["csv_export", "intake"]
