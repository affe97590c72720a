"""Describing a panel of fields by group: production, numbers and investment lags."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from core.arrays import Flags, Floats
from service.errors import Invalid
from service.families.family import Estimate
from service.families.panel._parts.firms import largest
from service.families.panel.lag import _fitted
from service.families.panel.rows import Rows
from service.families.panel.spec import Condition, InvestmentLag, PanelDescription
from service.results._replies import GroupAverages
from service.results.summary import Summary
from service.schema import Notice, Reply


def describe(model: PanelDescription, where: list[Condition], rows: Rows) -> Estimate:
    if not rows.table.entities:
        detail = "A description needs a panel. Upload the dataset with ?entity=."
        raise Invalid("entity_required", detail)
    rows.leave_out("not_selected", ~_meeting(where, "where", rows), "that fail `where`")
    groups = {g.name: _meeting(g.where, f"the group {g.name}", rows) for g in model.groups}
    if empty := [name for name, members in groups.items() if not members.any()]:
        detail = f"model.groups: no row is in {empty[0]}. Check its conditions, and the sample."
        raise Invalid("too_few_observations", detail)
    production = _production(model.production, rows)
    stored = _columns("groups", list(_averages(model, groups, production, rows)))
    if model.firms and model.investment:
        stored |= _columns("firms", largest(model.firms, model.investment, production, rows))
    summary = Summary(
        kind="panel",
        sample=rows.used(int(rows.kept.sum())),
        parameters={},
        statistics={
            "entities": int(rows.any(rows.kept).sum()),
            "periods": len(np.unique(rows.periods[rows.kept])),
            "rows_not_selected": rows.left_out["not_selected"],
        },
        warnings=rows.warnings,
    )
    if model.lags and model.investment:
        formulas = {"investment": model.investment, "production": model.production}
        lag = InvestmentLag(method="investment_lag", **formulas, **model.lags.model_dump())
        stored |= _lags(lag, groups, rows, summary)
    return Estimate(summary, stored)


def _meeting(conditions: list[Condition], what: str, rows: Rows) -> Flags:
    """[N]: the kept rows at which all hold."""
    passing, possible = rows.kept.copy(), rows.kept.copy()
    for condition in conditions:
        holds, known = rows.meets(condition)
        passing &= holds
        possible &= holds | ~known
    if unknown := int((possible & ~passing).sum()):
        detail = f"{unknown} rows lack a value for a condition of {what}, and are left out of it."
        rows.warn("missing_observations", f"{detail} Fill the data if they belong there.")
    return passing


def _production(formula: str, rows: Rows) -> Floats:
    """[N]: 0 where it is blank or the row is not kept."""
    x = np.where(rows.kept, rows._amounts("production", formula), 0)
    if blank := int(np.isnan(x).sum()):
        detail = f"Production is blank in {blank} rows, which count as producing nothing."
        rows.warn("missing_observations", f"{detail} Fill the data if they did produce.")
    return np.nan_to_num(x)


def _averages(
    model: PanelDescription, groups: dict[str, Flags], production: Floats, rows: Rows
) -> Iterator[GroupAverages]:
    total = np.bincount(rows.periods, production)
    for i, period in enumerate(model.periods):
        field = f"model.periods.{i}"
        first = rows._period(period.start, f"{field}.start", rows.periods[rows.kept].min())
        last = rows._period(period.end, f"{field}.end", rows.periods[rows.kept].max())
        dates = first + np.flatnonzero(total[first : last + 1])
        start, end = rows._label(first), rows._label(last)
        if not len(dates):
            detail = f"{field}: nothing is produced from {start} to {end}. Choose other dates."
            raise Invalid("too_few_observations", detail)
        if idle := last - first + 1 - len(dates):
            detail = f"{idle} dates from {start} to {end} have no production"
            rows.warn("missing_observations", f"{detail}, and are left out of the averages.")
        for name, members in groups.items():
            own = np.bincount(rows.periods, production * members)[dates]
            yield GroupAverages(
                group=name,
                start=start,
                end=end,
                dates=len(dates),
                market_share=np.mean(own / total[dates]),
                production=own.mean(),
                operating=np.bincount(rows.periods, members & (production > 0))[dates].mean(),
            )


def _lags(
    model: InvestmentLag, groups: dict[str, Flags], rows: Rows, summary: Summary
) -> dict[str, ArrayLike]:
    """An entity belongs where the row of its first investment does."""
    began = rows.first(rows.history("investment", model.investment) > 0)[rows.owners]
    parts = []
    for name, members in groups.items():
        chosen = rows.any(members & ((rows.periods == began) | np.isnan(began)))[rows.owners]
        own = replace(rows, kept=chosen, warnings=[])
        try:
            found = _fitted(model, own, 0, "model.lags")
        except Invalid as error:
            raise Invalid(error.problem.code, f"In the group {name}: {error}") from None
        summary.parameters |= {f"{x}.{name}": p for x, p in found.summary.parameters.items()}
        summary.statistics |= {f"{x}.{name}": n for x, n in found.summary.statistics.items()}
        summary.warnings += [
            Notice(code=w.code, detail=f"{name}: {w.detail}") for w in own.warnings
        ]
        lags = np.asarray(found.arrays["lags"])
        parts.append({**found.arrays, "lag_groups": np.full(len(lags), name)})
    return {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}


def _columns(prefix: str, table: Sequence[Reply]) -> dict[str, ArrayLike]:
    names = type(table[0]).model_fields
    return {f"{prefix}_{name}": [getattr(row, name) for row in table] for name in names}
