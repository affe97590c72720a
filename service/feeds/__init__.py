"""Dataset columns that come from FRED and the EIA."""
