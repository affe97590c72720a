"""What depends on the request being served: its caller, its links, what it may see."""

from service._requests.callers import caller
from service._requests.links import prefixed
from service._requests.redaction import HIDDEN, is_reader

__all__ = ["HIDDEN", "caller", "is_reader", "prefixed", "retry_after"]
