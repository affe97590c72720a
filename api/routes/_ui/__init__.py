"""The routes of pages, under `/ui`."""

__all__ = ["browsing", "dataset_pages", "model_pages", "new_run", "run_pages"]
