"""The kind's forecaster and warnings."""
