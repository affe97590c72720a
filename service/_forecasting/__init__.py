"""Forecasts, scenarios and backtests, for any kind that supplies a `Forecaster`."""
