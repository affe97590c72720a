"""Running a VAR forward: its responses, its paths and its history."""

__all__ = ["future_paths", "histories"]
