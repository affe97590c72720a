"""The VAR engine: estimators and identifications, the table of what combines, and their
pipeline."""
