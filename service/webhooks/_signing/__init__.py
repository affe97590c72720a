"""The secrets that sign a model's webhooks."""
