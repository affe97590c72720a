"""A kind without a list of variables, shocks or a structure: it only forecasts, by month, from
daily prices. The tests install it as `service/families/toy/__init__.py`."""

from statistics import NormalDist
from typing import Literal

import numpy as np

from service._modelling.outline import Outline
from service._modelling.warm_up import WarmUp
from service._report.blocks import ReportTable, Section
from service.data.formulas import Evaluation
from service.data.sample import Formula, Variable
from service.errors import Invalid
from service.families.family import Estimate, Family
from service.results.curves import Axis, Band, Series
from service.results.forecast import Backtest, Forecast, Score
from service.results.summary import SampleUsed, Summary
from service.schema import Notice, Strict

ORIGINS = 6


class ToyPrice(Strict):
    formula: Formula
    label: str | None = None
    unit: str | None = None


class ToySpec(Strict):
    kind: Literal["toy"]
    title: str | None = None
    price: ToyPrice
    stocks: Formula | None = None
    steps: int = 4


def check(spec, table):
    if table is None:
        raise Invalid("dataset_required", "dataset: this spec needs one.")
    Evaluation("price", spec.price.formula, table)
    return []


def estimate(spec, table, effort):
    prices = Evaluation("price", spec.price.formula, table).values
    months, month = np.unique(table.dates.astype("M8[M]"), return_inverse=True)
    means = np.bincount(month, prices) / np.bincount(month)
    summary = Summary(
        kind="toy",
        sample=SampleUsed.of(table.calendar, table.dates, 0),
        parameters={},
        statistics={"months": len(months), "step_sd.price": np.diff(means).std()},
        warnings=[Notice(code="only_a_toy", detail="This model expects no change.")],
    )
    return Estimate(summary, {"months": months.astype(str), "means": means})


def forecast(run, query):
    if query.steps > run.spec.steps:
        raise Invalid("invalid_request", f"steps: this run has {run.spec.steps}.")
    steps = np.arange(1, query.steps + 1)
    months, means = run.arrays["months"], run.arrays["means"]
    point = np.full(query.steps, means[-1])
    bands = []
    for level in query.level:
        reach = NormalDist().inv_cdf(0.5 + level / 2) * np.diff(means).std() * np.sqrt(steps)
        bands.append(Band(kind="pointwise", level=level, lower=point - reach, upper=point + reach))
    series = Series(
        variable="price",
        shock=None,
        point=point,
        median=point,
        bands=bands,
        unit=run.spec.price.unit,
        history=means[-12:],
    )
    dates = (np.datetime64(months[-1]) + steps).astype(str).tolist()
    return Forecast(
        axis=Axis(name="date", values=dates),
        estimator="no_change",
        series=[series],
        history_dates=months[-12:].tolist(),
        explosive_share=None,
    )


def backtest(run, query):
    count = query.origins or ORIGINS
    errors = np.diff(run.arrays["means"])[-count:].tolist()
    rmse = np.sqrt(np.mean(np.square(errors)))
    score = Score(
        variable="price",
        step=1,
        forecasts=count,
        mean_error=np.mean(errors),
        rmse=rmse,
        random_walk_rmse=rmse,
        relative_rmse=1,
        coverage={},
        errors=errors,
        random_walk_errors=errors,
        unit=run.spec.price.unit,
    )
    origins = run.arrays["months"][-count - 1 : -1].tolist()
    return Backtest(first_origin=origins[0], origins=origins, scores=[score], warnings=[])


def outline(spec):
    return Outline(
        title=spec.title,
        headline="price",
        variables=[Variable(name="price", **spec.price.model_dump())],
        frequency="monthly",
        forecast_steps=spec.steps,
    )


def details(run, reader):
    found = reader.first("backtest", {"units": "original"})
    rows = [[reader.periods(x.step), f"{x.rmse:.2f}"] for x in found.reply.scores]
    table = ReportTable("Past errors", ["Ahead", "Typical error"], rows, found)
    yield Section("record", "Track record", [table, reader.chart(found)])


FAMILY = Family(
    ToySpec,
    check,
    estimate,
    lambda spec: {"forecast": forecast, "backtest": backtest},
    outline=outline,
    formula_fields=("formula", "stocks"),
    statistics=("months", "step_sd.<variable>"),
    warnings=("only_a_toy",),
    warm_ups=(WarmUp("toy", {"kind": "toy", "price": {"formula": "henry_hub"}, "steps": 12}),),
    description="A toy model expects each month's mean price to stay where it is.",
    details=details,
)
