"""The centuries of two-digit years."""

from datetime import date

import numpy as np

from core.arrays import Ints
from service.errors import Invalid
from service.files._dates.ambiguity import ambiguous

_SOON, _FORESEEN = 5, 15
"""How many years from now a series may begin, and end, without raising a doubt."""


def full_years(short: Ints, first: int | None, notes: list[str]) -> Ints:
    """[rows], in the order of the file."""
    now = date.today().year
    years = 1950 + (short - 50) % 100
    if first:
        run = _unbroken(short) if len(np.unique(short)) == 100 else None
        years = first + (short - first) % 100 if run is None else run
        years += first + (years.min() - first) % 100 - years.min()
    elif years.max() > now + _FORESEEN or years.min() > now + _SOON:
        years = _past(short, now)
    notes.append(
        f"Two-digit years were read as {years.min()} to {years.max()}; ?first_year= changes that."
    )
    return years


def _past(short: Ints, now: int) -> Ints:
    present = np.unique(short)
    if len(present) < 100:
        start = present[np.diff(present, prepend=present[-1] - 100).argmax()]
        run = start + (short - start) % 100
    elif (whole := _unbroken(short)) is not None:
        run = whole
    else:
        raise Invalid(
            "ambiguous_date",
            "Two-digit years fill a century, in no order. Sort the rows, or write years in full.",
        )
    years = run + (now + _SOON - run.max()) // 100 * 100
    first, last = years.min(), years.max()
    if first + 100 <= now + _FORESEEN and last <= 2000:
        raise ambiguous(
            f"The century is unclear: the years may be {first} to {last}, or {first + 100} to "
            f"{last + 100}. Send ?first_year={first} or ?first_year={first + 100}.",
            [{"first_year": int(year)} for year in (first, first + 100)],
        )
    return years


def _unbroken(short: Ints) -> Ints | None:
    """The years counted on from row to row, if they only rise or only fall."""
    steps = (np.diff(short) + 50) % 100 - 50
    if (steps > 0).any() and (steps < 0).any():
        return None
    return short[0] + np.concatenate([[0], np.cumsum(steps)])
