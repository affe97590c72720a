"""How the investment of the largest firms moves with the price."""

import numpy as np

from core.arrays import Floats, Ints
from service.errors import Invalid
from service.families.panel.rows import Rows
from service.families.panel.spec import LargestFirms
from service.results._replies import FirmCorrelation

FEW_CHANGES = 10


def largest(
    spec: LargestFirms, investment: str, production: Floats, rows: Rows
) -> list[FirmCorrelation]:
    """`production` [N] is 0 on the rows that are not kept."""
    firms, names = _owners(spec.by, rows)
    at = rows._period(spec.ranked_at, "model.firms.ranked_at", rows.periods[production > 0].max())
    ranked = (firms >= 0) & (rows.periods == at)
    sizes = np.bincount(firms[ranked], production[ranked], len(names))
    if not sizes.any():
        detail = f"model.firms.ranked_at: no firm produces at {rows._label(at)}. Use another date."
        raise Invalid("too_few_observations", detail)
    advice = "All entities must share model.firms.price: correct the data."
    price = rows._shared("log price", f"log({spec.price})", "invalid_spec", advice)
    spent, found = rows._amounts("investment", investment), []
    order = np.argsort(-sizes, kind="stable")[: min(spec.top, np.count_nonzero(sizes))]
    lost = 0
    for rank, firm in enumerate(order, 1):
        periods = rows.periods[own := firms == firm]
        total = np.bincount(periods, spent[own], len(price))
        pairs = np.diff([np.log(np.where(total > 0, total, np.nan)), price])
        pairs = pairs[:, np.isfinite(pairs).all(axis=0)]
        count = pairs.shape[1]
        lost += np.ptp(periods) - count
        is_defined = count >= 3 and pairs.std(axis=1).min() > 1e-12
        found.append(
            FirmCorrelation(
                rank=rank,
                firm=names[firm],
                production=sizes[firm],
                correlation=np.corrcoef(pairs)[0, 1] if is_defined else np.nan,
                changes=count,
            )
        )
    _warn(found, lost, rows)
    return found


def _owners(by: str, rows: Rows) -> tuple[Ints, list[str]]:
    """[N]: each kept row's firm, or -1; and the firms' names."""
    entities = rows.table.entities
    assert entities
    is_entity = by in ("entity", entities.column)
    codes = entities.codes if is_entity else rows.groups(by, "model.firms.by")
    known = rows.kept & ~np.isnan(codes)
    if unknown := int((rows.kept & ~known).sum()):
        rows.warn("missing_observations", f"{unknown} rows have no {by}, and count for no firm.")
    firms = np.full(len(codes), -1)
    distinct, firms[known] = np.unique(codes[known], return_inverse=True)
    return firms, [str(entities.names[x] if is_entity else int(x)) for x in distinct]


def _warn(found: list[FirmCorrelation], lost: int, rows: Rows) -> None:
    if lost:
        rows.warn(
            "missing_observations",
            f"The firms' correlations leave out {lost} changes, as the price is blank, or the "
            "firm's investment is zero or blank in one of its rows. Write 0 for no spending.",
        )
    if few := [x.firm for x in found if x.changes < FEW_CHANGES or np.isnan(x.correlation or 0)]:
        rows.warn(
            "short_sample",
            f"{len(few)} firms, such as {few[0]}, have under {FEW_CHANGES} changes or no "
            "variation in them, so their correlations are rough or null.",
        )
