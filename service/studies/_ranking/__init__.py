"""Which of a study's variations does best."""

__all__ = ["standings"]
