"""What surrounds every call into the mathematics."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

import numpy as np
from threadpoolctl import threadpool_limits

from service import memory
from service.errors import Invalid, model_errors

_queries = threading.BoundedSemaphore(2)
"""A query may hold some hundred megabytes, so few run at once."""


@contextmanager
def querying() -> Iterator[None]:
    with _queries, mathematics():
        memory.release()
        try:
            yield
        finally:
            memory.release()


@contextmanager
def mathematics() -> Iterator[None]:
    """Around every call into a family, so that its failures reach callers with their cause."""
    _one_blas_thread()
    try:
        with model_errors():
            yield
    except np.linalg.LinAlgError as error:
        raise Invalid(
            "numerical_failure",
            f"A matrix could not be factored ({error}). Series that are nearly collinear or of "
            "very different sizes cause this: rescale them, or use fewer lags.",
        ) from error
    except ArithmeticError as error:
        detail = (
            "A number overflowed or vanished. Rescale the data, or use less extreme parameters."
        )
        raise Invalid("numerical_failure", detail) from error


@cache
def _one_blas_thread() -> None:
    """Our own threads share out the work. BLAS's would make sums depend on their number."""
    threadpool_limits(1)
