"""The running process: its code, its resources and its numerical settings."""

__all__ = ["thread_limit"]
