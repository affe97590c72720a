"""The kind `combination`: from a daily price to forecasts of its monthly averages."""
