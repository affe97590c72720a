"""The routes of pages, under `/ui`."""

__all__ = ["browsing", "run_pages"]
