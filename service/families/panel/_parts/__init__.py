"""The kind's descriptions, warnings, results and report."""
