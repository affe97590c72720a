"""What is shown besides a run's report: a model, a dataset's series, a study, the workbook."""

__all__ = ["health", "model_page", "series", "served_report", "study_page", "workbook_sheets"]
