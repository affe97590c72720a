"""Whose request is being served: a key's name, or nothing without keys and outside a request."""

from contextvars import ContextVar

caller: ContextVar[str] = ContextVar("caller", default="")
