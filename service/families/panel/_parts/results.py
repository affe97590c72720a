"""The results of kind `panel`."""

import numpy as np

from core.panel._statistics import shares
from core.panel.durations import geometric
from service.families.family import Fitted, Results
from service.families.panel.spec import InvestmentLag, PanelDescription, PanelSpec
from service.results._replies import Description, FirmCorrelation, GroupAverages
from service.results.curves import Axis, Curves, Series
from service.results.queries import ChartQuery, Query


def results(spec: PanelSpec) -> Results[PanelSpec]:
    model = spec.model
    found: Results[PanelSpec] = {}
    if isinstance(model, PanelDescription):
        found["description"] = _description
    if isinstance(model, InvestmentLag) or isinstance(model, PanelDescription) and model.lags:
        found["lag_distribution"] = _lag_distribution
    return found


def _description(run: Fitted[PanelSpec], query: Query) -> Description:
    def table(prefix: str, names: list[str]) -> list[dict[str, object]]:
        columns = [run.arrays[prefix + x].tolist() for x in names if prefix + x in run.arrays]
        return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]

    return Description.model_validate(
        {
            "groups": table("groups_", list(GroupAverages.model_fields)),
            "firms": table("firms_", list(FirmCorrelation.model_fields)),
            "warnings": run.summary.warnings,
        }
    )


def _lag_distribution(run: Fitted[PanelSpec], query: ChartQuery) -> Curves:
    lags, ended = run.arrays["lags"], run.arrays["completed"]
    groups = run.arrays["lag_groups"] if "lag_groups" in run.arrays else np.full(len(lags), "all")
    steps, series = np.arange(1, lags.max() + 1), []
    for name in dict.fromkeys(groups.tolist()):
        own = lags[groups == name], ended[groups == name]
        seen, rate = shares(*own), geometric(*own).rate
        # Past a group's longest wait nothing is known, unless all its waits have ended by then.
        rest = [0.0 if np.isclose(seen.sum(), 1) else None] * (len(steps) - len(seen))
        curves = {"observed": [*seen, *rest], "geometric": [*rate * (1 - rate) ** (steps - 1)]}
        series += [
            Series(variable=name, shock=source, point=values, median=None, bands=[])
            for source, values in curves.items()
        ]
    axis = Axis(name="lag", values=steps.tolist())
    return Curves(axis=axis, estimator="kaplan_meier", series=series, warnings=run.summary.warnings)
