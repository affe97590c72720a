"""From a regression's spec and rows to its estimate."""

import numpy as np

from core.arrays import Floats, Ints
from core.panel.dependence import Clustered, Dependence, Serial
from core.panel.effects import accompanied, nested, numbered
from core.panel.regression import Equation, Fit, _screen, fit
from core.regression.covariance import newey_west_lags
from core.var.regression import require_varying
from service._modelling.instrument import WEAK_F
from service._modelling.spec_parts import Hac
from service.errors import Invalid
from service.families.family import Estimate
from service.families.panel._parts.warnings import warn_of_small_errors
from service.families.panel.instruments import instrument_values
from service.families.panel.rows import Rows
from service.families.panel.spec import (
    Age,
    ClusterErrors,
    Condition,
    Grouping,
    PanelRegression,
)
from service.results.summary import Parameter, Summary

FEW_UNITS = 30
LEVEL = 0.95
Statistics = dict[str, int | float | None]


def _check(model: PanelRegression, where: list[Condition], rows: Rows) -> None:
    """Every refusal of `regress`, and the warnings that need no estimate."""
    equation, dependence, _ = _prepare(model, where, rows)
    _screen(equation, dependence)
    _warn_of_common_variation(equation, dependence, rows)


def _prepare(
    model: PanelRegression, where: list[Condition], rows: Rows
) -> tuple[Equation, Dependence, Statistics]:
    _settle(model, bool(rows.table.entities))
    _restrict(model, where, rows)
    statistics: Statistics = {}
    equation, clusters = _equation(model, rows, statistics)
    return equation, _dependence(model, clusters, rows, statistics), statistics


def regress(model: PanelRegression, where: list[Condition], rows: Rows) -> Estimate:
    equation, dependence, statistics = _prepare(model, where, rows)
    found = fit(equation, dependence)
    statistics |= {
        "entities": int(rows.any(rows.kept).sum()),
        "periods": len(np.unique(rows.periods[rows.kept])),
        "absorbed_parameters": found.absorbed,
        **{f"rows_{reason}": count for reason, count in rows.left_out.items()},
        **_first_stage(found, list(equation.endogenous), rows),
    }
    _warn_of_common_variation(equation, dependence, rows)
    names = [*equation.endogenous, *equation.exogenous]
    warn_of_small_errors(found, names, dependence, rows)
    summary = Summary(
        kind="panel",
        sample=rows.used(len(found.residuals)),
        parameters=_parameters(found, names, rows),
        statistics=statistics,
        warnings=rows.warnings,
    )
    arrays = {"coefficients": found.coefficients, "covariance": found.covariance}
    return Estimate(summary, {"names": names, **arrays})


def _settle(model: PanelRegression, is_panel: bool) -> None:
    """Fill in the defaults that depend on the dataset."""
    if model.effects is None:
        model.effects = ["entity"] if is_panel else []
    if model.inference is None:
        model.inference = ClusterErrors(method="cluster") if is_panel else Hac(method="hac")


def _restrict(model: PanelRegression, where: list[Condition], rows: Rows) -> None:
    for condition in where:
        holds, known = rows.meets(condition)
        _leave_out_missing(rows, {condition.formula: ~known})
        rows.leave_out("not_selected", ~holds, f"that fail the condition on {condition.formula}")
    if model.drop_closing:
        last = rows.last(rows.history("drop_closing", model.drop_closing) > 0)[rows.owners]
        closing = (rows.periods == last) & (last < rows.periods.max())
        rows.leave_out("closing", closing, "of closing periods")


def _leave_out_missing(rows: Rows, gaps: dict[str, np.ndarray]) -> None:
    counts = {name: int((gap & rows.kept).sum()) for name, gap in gaps.items()}
    listed = ", ".join(f"{name} ({count})" for name, count in counts.items() if count)
    if count := rows.leave_out("missing", np.any([*gaps.values()], axis=0), f"that lack {listed}"):
        rows.warn(
            "missing_observations",
            f"{count} rows were left out for lack of {listed}. Lags and forecasts cost the first "
            "periods; otherwise check the data.",
        )


def _equation(
    model: PanelRegression, rows: Rows, statistics: Statistics
) -> tuple[Equation, list[Ints]]:
    """On the rows that have every value and are alone in no effect's group; and their clusters."""
    columns = {"the outcome": rows.values("outcome", model.outcome)}
    columns |= {v.name: rows.values(v.name, v.formula) for v in model.endogenous + model.regressors}
    for given in model.instruments:
        columns[given.name], about = instrument_values(given, rows)
        statistics.update(about)
    effects = model.effects or []
    by = model.inference.by if isinstance(model.inference, ClusterErrors) else []
    groups = {_label(g): rows.groups(g, "model.effects") for g in effects}
    groups |= {_label(g): rows.groups(g, "model.inference.by") for g in by if g not in effects}
    _leave_out_missing(rows, {name: np.isnan(x) for name, x in (groups | columns).items()})

    def codes(groupings: list[Grouping]) -> list[Ints]:
        return [
            numbered(groups[label][rows.kept]) for label in dict.fromkeys(map(_label, groupings))
        ]

    def kept(names: list[str]) -> dict[str, Floats]:
        return {name: columns[name][rows.kept] for name in names}

    alone = np.zeros_like(rows.kept)
    alone[rows.kept] = ~accompanied(codes(effects), int(rows.kept.sum()))
    rows.leave_out("singleton", alone, "alone in a group of the fixed effects")
    for name, x in columns.items():
        require_varying(x[rows.kept, None], [name])
    periods = rows.periods[rows.kept]
    terms = {} if effects else {"constant": np.ones(len(periods))}
    if model.trend:
        terms["trend"] = (periods - periods.min()).astype(float)
    equation = Equation(
        columns["the outcome"][rows.kept],
        terms | kept([v.name for v in model.regressors]),
        kept([v.name for v in model.endogenous]),
        kept([v.name for v in model.instruments]),
        codes(effects),
    )
    return equation, codes(by)


def _label(grouping: Grouping) -> str:
    return f"age({grouping.age})" if isinstance(grouping, Age) else grouping


def _dependence(
    model: PanelRegression, clusters: list[Ints], rows: Rows, statistics: Statistics
) -> Dependence:
    dependence: Dependence = Clustered(clusters)
    units, noun = int(rows.kept.sum()), "rows"
    if clusters:
        units, noun = min(int(groups.max()) + 1 for groups in clusters), "clusters"
        statistics["clusters"] = units
    if isinstance(model.inference, Hac):
        periods = rows.periods[rows.kept]
        units, noun = len(np.unique(periods)), "periods"
        lags = newey_west_lags(units) if model.inference.lags is None else model.inference.lags
        if lags >= units:
            detail = f"model.inference.lags: {lags} is too many for {units} periods. Use fewer."
            raise Invalid("too_few_observations", detail)
        dependence, statistics["hac_lags"] = Serial(periods - periods.min(), lags), lags
    about = f"model.inference: the number of {noun} is {units}"
    if units < 2:
        detail = f"{about}, which gives no standard errors. Widen the sample, or change the errors."
        raise Invalid("too_few_observations", detail)
    if units < FEW_UNITS:
        detail = f"{about}, under {FEW_UNITS}, so the standard errors are probably too small."
        rows.warn("few_clusters" if clusters else "short_sample", detail)
    return dependence


def _parameters(found: Fit, names: list[str], rows: Rows) -> dict[str, Parameter]:
    parameters = {}
    for name, x, variance in zip(names, found.coefficients, np.diag(found.covariance), strict=True):
        parameters[name] = Parameter(estimate=x, se=np.sqrt(variance) if variance > 0 else None)
        if not variance > 0:
            detail = f"The variance of {name} is not positive. Cluster one way, or use hac errors."
            rows.warn("no_standard_error", detail)
    return parameters


def _first_stage(found: Fit, names: list[str], rows: Rows) -> Statistics:
    statistics: Statistics = {}
    for name, f in zip(names, found.first_stage_f, strict=True):
        statistics["first_stage_f" + (f".{name}" if len(names) > 1 else "")] = f
        if np.isnan(f):
            detail = f"The first stage of {name} has a singular variance, and so no F."
            rows.warn("no_first_stage_f", f"{detail} Use fewer instruments, or more clusters.")
        elif f < WEAK_F:
            rows.warn(
                "weak_instrument",
                f"The first-stage F of {name} is {f:.1f}, below {WEAK_F}, so its estimate and "
                "standard error may mislead. With one instrument, read anderson_rubin_lower and "
                "anderson_rubin_upper, which are null if the data set no bounds.",
            )
    if found.ratio:
        band = found.ratio.anderson_rubin(LEVEL)
        statistics["anderson_rubin_lower"] = float(band.lower[0])
        statistics["anderson_rubin_upper"] = float(band.upper[0])
    return statistics


def _warn_of_common_variation(equation: Equation, dependence: Dependence, rows: Rows) -> None:
    """Many entities do not make up for few dates, if it is the dates that identify a slope."""
    periods = numbered(rows.periods[rows.kept])
    if isinstance(dependence, Serial) or periods.max() + 1 == len(periods):
        return
    if any(nested(periods, groups) for groups in dependence.groupings):
        return
    sources = {**equation.instruments, **equation.exogenous}
    common = [
        n for n, x in sources.items() if n not in ("constant", "trend") and nested(periods, x)
    ]
    if common:
        rows.warn(
            "common_variation",
            f"All entities share each date's {', '.join(common)}, so the evidence is "
            f"{periods.max() + 1} dates. If they also share shocks, the standard errors are too "
            'small and any F too large. Compare with clusters by ["entity", "date"], or hac.',
        )
