"""What is shown besides a run's report: a dataset's series, a study and the workbook."""

__all__ = ["series", "study_page", "workbook_sheets"]
