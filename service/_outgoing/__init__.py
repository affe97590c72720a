"""What feeds and webhooks share in calling other machines."""

__all__ = ["certificates", "retry_after"]
