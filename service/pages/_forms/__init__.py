"""The forms on the pages, and their answers."""

__all__ = ["faults", "matching", "model_form", "questions", "row_form", "templates", "upload_form"]
