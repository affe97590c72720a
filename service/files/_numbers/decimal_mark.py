"""Whether `1.234` is a little over one, or over a thousand. The whole file decides."""

from collections.abc import Callable, Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from service.errors import Invalid
from service.files.grid import quoted

STYLES = {
    decimal: rf"^[+-]?((\d+|[1-9]\d{{0,2}}([{group}]\d{{3}})+)([{decimal}]\d*)?|[{decimal}]\d+)"
    r"([eE][+-]?\d+)?$"
    for decimal, group in ((".", ","), (",", "."))
}
_EITHER = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$"
_WHOLE = r"^[+-]?[1-9]\d{0,2}$"
_SAMPLE = 2000


def matches(cells: pa.Array, pattern: str, missing: bool = False) -> np.ndarray:
    found = pc.match_substring_regex(cells, pattern).fill_null(missing)
    return found.to_numpy(zero_copy_only=False)


def _may_have_marks(cells: pa.Array) -> bool:
    """Quickly, and perhaps wrongly true of a slice or of cells since made missing."""
    content = bytes(cells.buffers()[2] or b"")
    return b"." in content or b"," in content


def plain_to_see(cells: pa.Array) -> str | None:
    """The mark that a sample of the cells settles, as it does in most files."""
    votes = _votes(cells.take(np.arange(0, len(cells), len(cells) // _SAMPLE + 1)))
    return max(votes, key=votes.__getitem__) if any(votes.values()) else None


def decide(
    cells: pa.Array,
    series: Callable[[], np.ndarray],
    others: Iterable[pa.Array],
    delimiter: str | None,
    where: Callable[[int], str],
    undecorated: bool,
) -> tuple[str, str]:
    """The mark, and a note. `series` numbers each cell's series; `others` are columns not kept.

    Programs write `undecorated` numbers, with a point. Those formatted for people may have either.
    """
    distinct = cells.unique() if _may_have_marks(cells) else cells[:0]
    if not (marked := matches(distinct, "[.,]")).any():
        return ".", "The decimal mark is taken as '.'; the numbers that were kept have none."
    votes = _votes(distinct)
    if any(votes.values()) or not (marked := matches(distinct, _EITHER)).any():
        mark = max(votes, key=votes.__getitem__)
        return mark, stated(mark)
    for column in others:
        votes = {mark: votes[mark] + count for mark, count in _votes(column).items()}
    cell = pc.index(cells, distinct[int(np.argmax(marked))]).as_py()
    pointed = not matches(distinct, ",").any()
    if votes["."] > votes[","] and (pointed or not votes[","]):
        return ".", stated(".")
    # In a workbook, 1.234 may be a true number beside a column of text with decimal commas.
    if votes[","] and not votes["."] and (delimiter or not pointed):
        return ",", stated(",")
    if not votes[","] and (delimiter == "," or (undecorated and pointed and delimiter != ";")):
        mixed = delimiter not in (",", None) and matches(distinct, _WHOLE).any()
        whole = _out_of_scale(cells, series()) if mixed else None
        if whole is None:
            return ".", (
                f"The decimal mark is taken as '.', though no cell settles it. If in "
                f"{quoted(cells[cell])} it is otherwise, send ?decimal=,"
            )
        raise _ambiguous(cells, whole[0], where, f"it stands beside {quoted(cells[whole[1]])}")
    raise _ambiguous(cells, cell, where, "no other cell settles it")


def stated(mark: str) -> str:
    return f"The decimal mark is '{mark}', and the other separates thousands."


def _votes(cells: pa.Array) -> dict[str, int]:
    """For each mark, how many cells are numbers with it alone."""
    point, comma = (matches(cells, style) for style in STYLES.values())
    return {".": int((point & ~comma).sum()), ",": int((comma & ~point).sum())}


def _out_of_scale(cells: pa.Array, series: np.ndarray) -> tuple[int, int] | None:
    """A cell like `1.234` and one like `987` in its series, which suggest thousands.

    Either the whole number is nearer to a thousand times its neighbour than to the neighbour; or
    it lies outside the range of numbers that are padded, as `1.180` is, while it is not.
    """
    marked = matches(cells, _EITHER)
    whole = matches(cells, _WHOLE) & ~matches(cells, "^-999?$")
    sizes = np.zeros(len(cells))
    used = np.flatnonzero(marked | whole)
    sizes[used] = np.abs(pc.cast(cells.take(used), pa.float64()).to_numpy())
    padded = marked & matches(cells, "0$")
    used = used[np.isin(series[used], np.intersect1d(series[marked], series[whole]))]
    used = used[np.argsort(series[used], kind="stable")]
    for own in np.split(used, np.flatnonzero(np.diff(series[used])) + 1) if len(used) else []:
        points, wholes = own[marked[own]], own[whole[own]]
        after = np.searchsorted(points, wholes)
        near = points[np.clip([after - 1, after], 0, len(points) - 1)]
        odd = sizes[wholes] > np.sqrt(1000) * sizes[near].min(axis=0)
        if padded[points].any():
            odd |= sizes[wholes] > 2 * sizes[points].max()
        if odd.any():
            return int(near[0][odd][0]), int(wholes[odd][0])
    return None


def _ambiguous(cells: pa.Array, cell: int, where: Callable[[int], str], why: str) -> Invalid:
    return Invalid(
        "ambiguous_number",
        f"{where(cell)}: in {quoted(cells[cell])} the mark may be decimal or separate thousands, "
        f"and {why}. Send ?decimal=. or ?decimal=,",
    )
