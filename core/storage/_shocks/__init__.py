"""Telling the storage model's shocks apart."""

__all__ = ["sensitivity"]
