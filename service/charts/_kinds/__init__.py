"""A file for each kind of chart."""
