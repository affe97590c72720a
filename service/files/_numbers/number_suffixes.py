"""Letters beside a number: a flag, as in `52.25 p`, or a magnitude, as in `1.25M`."""

from collections.abc import Callable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from service.errors import Invalid
from service.files._numbers import markers
from service.files._numbers.decimal_mark import matches
from service.files.grid import quoted

_NUMBER = "(?P<number>[-+(\u2212\u2013$\u20ac\u00a3]*[.,]?[0-9](?:.*[0-9])?(?: ?%|\\))??)"
_FLAGGED = (
    f"^(?P<before>{markers.FLAG_BEFORE})?{_NUMBER}"
    f"(?P<size>[ \u00a0]?(?:{markers.MAGNITUDE}))?(?P<after>{markers.FLAG_AFTER})?$"
)


def bare(cells: pa.Array) -> pa.Array:
    """Without flags and magnitudes, whichever they are."""
    return pc.replace_substring_regex(cells, _FLAGGED, r"\2")


def without_suffixes(
    cells: pa.Array,
    series: Callable[[], np.ndarray],
    suffixes: str | None,
    where: Callable[[int], str],
    notes: list[str],
) -> tuple[pa.Array, np.ndarray | None]:
    """The bare numbers, and the power of ten of each if any has one."""
    plain = bare(cells)
    changed = pc.not_equal(plain, cells).fill_null(False).to_numpy(zero_copy_only=False)
    if not len(places := np.flatnonzero(changed)):
        return cells, None
    parts = pc.extract_regex(cells.take(places), _FLAGGED)
    sizes = np.array(parts.field("size").to_pylist(), dtype="U3")
    sized = sizes != ""
    scaled = sized & (suffixes == "magnitudes")
    if suffixes is None and sized.any():
        owners = series()
        counts = np.bincount(owners, pc.is_valid(cells).to_numpy(zero_copy_only=False))
        fractional = matches(parts.field("number"), "[.,]")
        order = np.flatnonzero(sized)[np.argsort(owners[places[sized]], kind="stable")]
        for own in np.split(order, np.flatnonzero(np.diff(owners[places[order]])) + 1):
            first = int(places[own[0]])
            every = len(own) == counts[owners[first]]
            verdict = _are_magnitudes(set(sizes[own]), every, bool(fractional[own].any()))
            if verdict is None:
                raise Invalid(
                    "ambiguous_number",
                    f"{where(first)}: in {quoted(cells[first])} the letter may be a magnitude, "
                    "such as millions, or a flag. Send ?suffixes=magnitudes or ?suffixes=flags, "
                    "or keep other columns only with ?columns=.",
                )
            scaled[own] = verdict
    letters = np.char.strip(sizes, " \u00a0")
    flags = {f.strip() for part in ("before", "after") for f in parts.field(part).unique().tolist()}
    if ignored := sorted((flags | set(letters[~scaled].tolist())) - {""}):
        notes.append(
            f"Kept the numbers that are flagged {', '.join(map(quoted, ignored[:10]))}, and "
            "ignored the flags."
            + (
                " If they are magnitudes, send ?suffixes=magnitudes."
                * bool((sized & ~scaled).any())
            )
        )
    if not scaled.any():
        return plain, None
    powers = np.zeros(len(cells), dtype=np.int64)
    meanings = []
    for letter in np.unique(letters[scaled]).tolist():
        powers[places[scaled & (letters == letter)]] = markers.MAGNITUDES[letter]
        meanings.append(f"{letter} as {10 ** markers.MAGNITUDES[letter]:,}")
    notes.append(f"After a number, read {' and '.join(meanings)}; ?suffixes=flags ignores them.")
    return plain, powers


def _are_magnitudes(written: set[str], every: bool, fractional: bool) -> bool | None:
    """Of one series' suffixes, with any space before them. None if they may be either."""
    letters = {suffix.strip() for suffix in written}
    if written & {"K", "k"} or letters & {"mn", "bn", "tn"} or (every and len(letters) > 1):
        return True
    if (every and fractional and written <= {"M", "B"}) or written >= {"M", "B"}:
        return True
    return False if written == {" b"} and not every else None  # a break in the series
