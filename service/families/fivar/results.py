"""The results of a fractionally integrated VAR."""

from collections.abc import Iterator

import numpy as np

from core.arrays import Floats
from core.diagnostics.outcome import chi_squared
from core.fivar.models import FivarModels
from core.structural.bands import Inference
from core.var.regression import Regression
from service._modelling.checks import VarChecks
from service._modelling.recorded import RecordedContext
from service._modelling.shocks import BASELINE_PARTS
from service.data.calendar import CALENDARS
from service.families.family import Fitted, Results, through
from service.families.fivar.spec import FivarBootstrap, FivarSpec
from service.results._replies import Residuals, residuals
from service.results.diagnostics import Battery, Check, diagnostics
from service.results.reaction import reaction
from service.results.shared import BY_DATE, BY_HORIZON
from service.results.spectrum import spectrum
from service.results.structure import History, Structure


def results(spec: FivarSpec) -> Results[FivarSpec]:
    shared = through(structure, **BY_HORIZON, **BY_DATE, spectrum=spectrum, reaction=reaction)
    shared |= through(_errors, residuals=residuals)
    return shared | through(_battery, diagnostics=diagnostics)


def _models(run: Fitted[FivarSpec], prefix: str) -> FivarModels:
    parts = (run.arrays[prefix + name] for name in ("d", "coefficients", "impact"))
    return FivarModels(run.arrays["data"], *parts)


def structure(run: Fitted[FivarSpec]) -> Structure:
    spec, point = run.spec, _models(run, "point_")
    inference = Inference("whittle", point)
    if isinstance(spec.inference, FivarBootstrap):
        draws, interval = _models(run, ""), spec.inference.interval
        inference = Inference("whittle", point, draws, np.ones(len(draws)), interval=interval)
    calendar = CALENDARS[str(run.arrays["frequency"])]
    return Structure(
        variables=spec.names,
        shocks=spec.shocks,
        all_shocks=len(spec.names),
        horizon=spec.horizon,
        inferences={"whittle": inference},
        history=History(calendar, run.arrays["dates"][1:], BASELINE_PARTS),
        seed=run.seed,
        scales=spec.scales,
        context=_Context(run),
    )


class _Context(RecordedContext):
    def baseline(self, models: FivarModels, variable: int, rows: int, events: bool) -> Floats:
        return models.baseline(variable, rows)


def _checks(run: Fitted[FivarSpec]) -> VarChecks:
    """Residuals are those of a least-squares VAR in the fractional differences."""
    series = _models(run, "point_").innovations()[0].T[1:]
    lags, calendar = (
        int(run.summary.statistics["lags"] or 0),
        CALENDARS[str(run.arrays["frequency"])],
    )
    regression = Regression(series, np.ones((len(series) - lags, 1)), lags)
    return VarChecks(run.spec.names, regression, calendar, run.arrays["dates"][1:], None)


def _errors(run: Fitted[FivarSpec]) -> Residuals:
    return _checks(run)._residuals()


def _battery(run: Fitted[FivarSpec]) -> Battery:
    own = {
        ("d_zero", "d_half", "d_one"): lambda query: _orders(run),
        ("lr_var", "lr_equal_d"): lambda query: _ratios(run),
    }
    return Battery(run.spec.names, {**own, **_checks(run).of_residuals()})


def _orders(run: Fitted[FivarSpec]) -> Iterator[Check]:
    for name in run.spec.names:
        d = run.summary.parameters[f"d.{name}"]
        for test, value in (("d_zero", 0), ("d_half", 0.5), ("d_one", 1)):
            if d.estimate is not None and d.se:
                z = (d.estimate - value) / d.se
                p_value = chi_squared(z**2, 1).p_value
                yield Check(name=test, variable=name, statistic=z, p_value=p_value)


def _ratios(run: Fitted[FivarSpec]) -> Iterator[Check]:
    found = run.summary.statistics
    for number, test in enumerate(run.spec.tests):
        for scheme in test.schemes:
            yield Check(
                name=f"lr_{test.type}",
                statistic=found[f"test{number}.statistic"],
                p_value=found[f"test{number}.p_value.{scheme}"],
                note=f"{scheme} bootstrap" + (f", orders {test.orders}" if test.orders else ""),
            )
