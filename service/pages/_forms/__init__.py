"""The forms on the pages, and their answers."""

__all__ = ["questions", "templates", "upload_form"]
