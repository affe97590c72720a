"""A spec's restrictions, in the numbers of variables, shocks and rows."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from core._linalg import net
from core.identification.narrative import Contribution, Sign
from core.identification.restrictions import LONG_RUN, Restriction, Term
from service._modelling.design import Design
from service._modelling.shocks import Recursive, listed
from service._var.options.identification import (
    AnyRestriction,
    ElasticityRestriction,
    NarrativeContribution,
    NarrativeSign,
    OnResponse,
    Restrictions,
    SignRestriction,
    Weighted,
    ZeroRestriction,
)
from service._var.spec import EngineSpec
from service.errors import Invalid, position
from service.schema import Notice

RANGES = {"+": (0.0, np.inf), "-": (-np.inf, 0.0), "0": (0.0, 0.0)}
LIMITS = {"inequalities": 2_000, "narrative dates": 120, "narrative contributions": 20}


@dataclass(frozen=True)
class Stated:
    zeros: list[Restriction] = field(default_factory=list)
    inequalities: list[Restriction] = field(default_factory=list)
    signs: list[Sign] = field(default_factory=list)
    contributions: list[Contribution] = field(default_factory=list)


def stated(spec: EngineSpec, given: Recursive | Restrictions, design: Design) -> Stated:
    found, every = Stated(), _on_responses(spec, given)
    for item, shock, where in _items(spec, given):
        if isinstance(item, NarrativeSign | NarrativeContribution):
            _narrate(found, spec, design, item, shock, where)
    zeros = {(r.shock, r.terms): r for r in every if r.lower == r.upper}
    found.zeros.extend(zeros.values())
    found.inequalities.extend(r for r in every if r.lower != r.upper)
    for r in found.inequalities:
        if zero := zeros.get((r.shock, r.terms)) or zeros.get((r.shock, r.per)):
            raise Invalid(
                "invalid_restrictions",
                f"identification: the {r.label} restricts what is already zero ({zero.label}). "
                "Restrict other horizons, or drop the zero.",
            )
    dates = {s.row for s in found.signs}.union(*(c.rows for c in found.contributions))
    sizes = map(len, (found.inequalities, dates, found.contributions))
    for (what, most), size in zip(LIMITS.items(), sizes, strict=True):
        if size > most:
            detail = f"identification.restrictions: {size} {what}; the limit is {most}. Use fewer."
            raise Invalid("limit_exceeded", detail)
    return found


def _on_responses(spec: EngineSpec, given: Recursive | Restrictions) -> list[Restriction]:
    """All but the narratives, so no data are needed."""
    every = list(_of_table(spec, given))
    for item, shock, where in _items(spec, given):
        if not isinstance(item, NarrativeSign | NarrativeContribution):
            every += [_of_item(spec, item, shock, horizon, where) for horizon in item.horizons]
    return every


def _items(
    spec: EngineSpec, given: Recursive | Restrictions
) -> Iterator[tuple[AnyRestriction, int, str]]:
    """Each entry of `restrictions`, with its shock and its place in the spec."""
    for number, item in enumerate(getattr(given, "restrictions", [])):
        where = f"identification.restrictions.{number}"
        yield item, position(item.shock, spec.shocks, "shock", where), where


def _of_table(spec: EngineSpec, given: Recursive | Restrictions) -> Iterator[Restriction]:
    n = len(spec.names)
    triangle = {name: ["*"] * (i + 1) + ["0"] * (n - i - 1) for i, name in enumerate(spec.names)}
    table = triangle if isinstance(given, Recursive) else given.impact
    for name, cells in table.items():
        if table is not triangle and len(cells) != len(given.shocks):
            raise Invalid(
                "invalid_restrictions",
                f"identification.impact.{name} has {len(cells)} cells, but there are "
                f"{len(given.shocks)} shocks. Give one for each, with * for a free one.",
            )
        position(name, spec.names, "variable", "identification.impact")
    for variable, name in enumerate(spec.names):
        cells = table.get(name, [])
        for shock, column in enumerate(listed(given.shocks, n)):
            if column < len(cells) and (cell := cells[column]) in RANGES:
                who = spec.shocks[shock] if shock < len(spec.shocks) else "an unnamed shock"
                label = f"impact of {who} on {name} {cell}"
                yield Restriction(label, shock, (Term(variable),), *RANGES[cell])


def _of_item(
    spec: EngineSpec, item: OnResponse, shock: int, horizon: int | str, where: str
) -> Restriction:
    h = horizon if isinstance(horizon, int) else LONG_RUN

    def terms(given: Weighted) -> tuple[Term, ...]:
        weights = {given: 1.0} if isinstance(given, str) else given
        if not any(weights.values()):
            raise Invalid("invalid_restrictions", f"{where}: give a weight other than zero.")
        return tuple(
            Term(
                position(name, spec.names, "variable", where), h, item.cumulative and h > 0, weight
            )
            for name, weight in weights.items()
            if weight
        )

    when = f"after {item.shock} {'up to' if item.cumulative else 'at'} horizon {horizon}"
    if isinstance(item, SignRestriction | ZeroRestriction):
        cell = getattr(item, "sign", "0")
        label = f"{item.type} of {item.variable} {when} {cell}"
        return Restriction(label, shock, terms(item.variable), *RANGES[cell])
    lower = -np.inf if item.min is None else item.min
    upper = np.inf if item.max is None else item.max
    within = f"in [{lower:g}, {upper:g}]"
    if isinstance(item, ElasticityRestriction):
        label = f"elasticity of {item.response} per {item.per} {when} {within}"
        return Restriction(label, shock, terms(item.response), lower, upper, terms(item.per))
    label = f"bound on {item.variable} {when} {within}"
    return Restriction(label, shock, terms(item.variable), lower, upper)


def _narrate(
    found: Stated,
    spec: EngineSpec,
    design: Design,
    item: NarrativeSign | NarrativeContribution,
    shock: int,
    where: str,
) -> None:
    calendar, dates = design.sample.calendar, design.sample.dates[design.regression.lags :]
    for span in item.dates:
        rows = range(len(dates))[span.rows(calendar, dates, f"{where}.dates")]
        fitted = design.regression
        residuals = (
            net(fitted.targets, fitted.fixed)[0] if fitted._is_wide else fitted.fit.residuals
        )
        absorbed = (np.abs(residuals[rows]) < 1e-9 * residuals.std(axis=0)).all(axis=1)
        if absorbed.all():
            detail = f"{where}: a dummy absorbs all shocks at {span.start}. Remove one of the two."
            raise Invalid("invalid_restrictions", detail)
        if isinstance(item, NarrativeContribution):
            variable = position(item.variable, spec.names, "variable", where)
            label = f"{item.shock} {item.role} for {item.variable} from {span.start}"
            found.contributions.append(Contribution(label, shock, variable, rows, item.role))
            continue
        for row, is_absorbed in zip(rows, absorbed, strict=True):
            label = f"{item.shock} {item.sign} at {calendar.label(dates[row])}"
            if is_absorbed:
                detail = (
                    f"{where}: {label} is left out, because a dummy absorbs all shocks at that "
                    "date. Remove the dummy, or take the date out of the span."
                )
                design.sample.warnings.append(Notice(code="sign_dropped", detail=detail))
                continue
            if any((s.shock, s.row) == (shock, row) for s in found.signs):
                raise Invalid("invalid_restrictions", f"{where}: {label} has a sign already.")
            found.signs.append(Sign(label, shock, row, 1 if item.sign == "+" else -1))
