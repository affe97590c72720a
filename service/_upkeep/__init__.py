"""What an idle worker asks of the database, and tells it."""

__all__ = ["due_work", "heartbeats"]
