"""The secrets that sign a model's webhooks."""

__all__ = ["former_secrets"]
