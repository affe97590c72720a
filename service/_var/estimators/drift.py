"""A VAR whose coefficients and volatilities drift."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

import numpy as np

from core._drift import models, sampler
from core.arrays import Floats
from core.identification.rotations import BlockRotations
from core.parallel import Effort
from core.var.models import ReducedForms
from core.var.regression import require_independent
from core.var.sampling import Plan
from service._modelling.design import Design
from service._modelling.run import Fitted, Results, through
from service._var.drifting import by_date, stored
from service._var.drifting.at_dates import at_dates
from service._var.estimators import chains
from service._var.options.inference import Bayes, Drift
from service._var.protocols import Drawn, Estimator, Fit, Identified
from service._var.spec import EngineSpec
from service.errors import Invalid
from service.results._replies import residuals, volatility
from service.results.reaction import reaction
from service.results.shared import BY_DATE, BY_HORIZON
from service.results.spectrum import spectrum
from service.results.structure import Structure
from service.schema import Notice

MOST_DRIFTING, FEWEST_ROWS = 120, 10
MOST_WORK, MOST_BACKTEST_WORK = 4e11, 4e10
"""Sweeps x rows x variables x coefficients squared. The first takes about five minutes."""
MOST_NUMBERS, USUAL_DRAWS = 16_000_000, 1_000
"""In the stored paths, which is 128 MB; and how many are stored if that allows."""
WINDOW_BURN_IN, WINDOW_DRAWS, WINDOW_STRIDE = 300, 200, 2
ADVICE = "Raise inference.drift.sweeps, or use fewer lags."


def _settings(spec: EngineSpec) -> Drift:
    return cast(Drift, cast(Bayes, spec.inference).drift)


class DriftFit(Fit):
    def __init__(self, spec: EngineSpec, design: Design) -> None:
        super().__init__(spec, design)
        self.given = given = _settings(spec)
        regression, self.training = design.regression, given.training
        drifting = len(spec.names) * regression.lags + ("constant" in design.regressors)
        self.model = sampler.DriftingVar(
            regression, given.training, drifting, given.k_q, given.k_s, given.k_w
        )
        self._require_training()

    def _require_training(self) -> None:
        regression, n, rows = self.design.regression, len(self.spec.names), self.training
        count, (periods, size) = n * self.model.drifting, regression.regressors.shape
        room = min(MOST_DRIFTING, periods - FEWEST_ROWS)

        def fitting(most: int) -> str:
            lags = regression.lags - max(-((most - count) // n**2), 0)
            return f"lags of {lags} or fewer" if lags > 0 else "fewer variables"

        if count > MOST_DRIFTING:
            detail = f"{count} coefficients would drift, and the limit is {MOST_DRIFTING}."
            raise Invalid("limit_exceeded", f"inference.drift: {detail} Use {fitting(room)}.")
        fewest = max(count, size + n + 2)
        if not fewest <= rows <= periods - FEWEST_ROWS:
            way = f"Set it between {fewest} and {periods - FEWEST_ROWS}"
            if fewest > periods - FEWEST_ROWS:
                way = "Use a longer sample, or fewer lags, variables or terms"
            raise Invalid(
                "too_few_observations",
                f"inference.drift.training is {rows}. The prior needs {fewest} rows, for {count} "
                f"drifting coefficients and {size} regressors, and at least {FEWEST_ROWS} of the "
                f"{periods} rows must follow them. {way}.",
            )
        columns = np.hstack([regression.regressors, regression.targets])[:rows]
        names = [*self.design.regressors, *self.spec.names]
        fixed = range(self.model.drifting, size)
        used = [k for k in range(len(names)) if k not in fixed or columns[:, k].any()]
        require_independent(columns[:, used], [f"{names[k]} (in training)" for k in used])

    def accept(self, identified: Identified) -> None:
        if not isinstance(identified.scheme, BlockRotations):
            raise Invalid(
                "invalid_restrictions",
                "inference.drift carries one rotation from date to date, which keeps only zeros on "
                "impact that form blocks. Remove the other zeros, and identification.sampler.",
            )
        draws, most = self._draws(), self._most_draws()
        if draws > most:
            detail = f"the memory limit allows {most:,} draws of these paths, and not {draws:,}."
            advice = "Set inference.draws to that, or use fewer lags, variables or rows."
            raise Invalid("limit_exceeded", f"inference.drift: {detail} {advice}")
        regression = self.design.regression
        work = _work(len(regression.fixed) - self.training, regression.regressors.shape[1], self.n)
        if self.given.sweeps * work > MOST_WORK:
            detail = f"the work limit allows {int(MOST_WORK / work):,} for a model of this size."
            advice = "Use that many, or fewer lags, variables or rows."
            raise Invalid("limit_exceeded", f"inference.drift.sweeps: {detail} {advice}")

    @property
    def n(self) -> int:
        return len(self.spec.names)

    def _most_draws(self) -> int:
        periods, size = self.design.regression.regressors.shape
        return MOST_NUMBERS // ((periods - self.training) * self.n * (size + self.n))

    def _draws(self) -> int:
        inference = cast(Bayes, self.spec.inference)
        room = max(self._most_draws(), stored.FEW_DRAWS)
        return inference.draws or min(USUAL_DRAWS, inference.target_effective_draws, room)

    def identified(self, identified: Identified, plan: Plan, effort: Effort) -> Drawn:
        scheme = cast(BlockRotations, identified.scheme)
        paths, mixed = self.model.sample(self.given.sweeps, self._draws(), effort.between(0, 0.85))
        periods = paths.coefficients.shape[1]
        found = models.admissible(paths, scheme, [periods - 1], plan, effort.rng("rotations"))[1]
        found = replace(found, effective_draws=min(found.effective_draws, mixed.effective_draws))
        last, warnings = paths.at(-1), list(chains.find_warnings(mixed, ADVICE))
        if found.effective_draws < stored.FEW_DRAWS:
            detail = (
                f"The effective sample is {found.effective_draws:.0f} draws, so bands will move "
                "with the seed. Raise inference.drift.sweeps, and inference.draws if it is set."
            )
            warnings.append(Notice(code="low_effective_draws", detail=detail))
        detail = (
            f"The priors, with k_q of {self.given.k_q:g} and k_w of {self.given.k_w:g}, bear on "
            "how far coefficients and volatilities drift. Where they drift further, or break, the "
            "bands are too narrow and changes too small. Before saying that nothing changed, try "
            "a larger inference.drift.k_q and k_w."
        )
        warnings.append(Notice(code="drift_prior", detail=detail))
        sizes, mean = np.sqrt(last.covariance.diagonal(0, 1, 2)).mean(axis=0), _mean(last)
        told = {f"residual_sd.{x}": float(sd) for x, sd in zip(self.spec.names, sizes, strict=True)}
        return Drawn(
            found,
            mean.coefficients[0],
            last.coefficients.std(axis=0),
            self.ranked(found, effort),
            statistics=chains.statistics(mixed)
            | told
            | {"largest_root": mean.largest_root(), "log_likelihood": None},
            warnings=warnings,
            arrays=stored.arrays(paths, self.design.sample.dates[-periods:], scheme),
        )

    def for_forecasts(
        self, rng: np.random.Generator, count: int
    ) -> tuple[ReducedForms, ReducedForms]:
        """From one short chain, with a stream of its own so that it steers no later window."""
        chain, states = self.model.chain(rng.spawn(1)[0]), []
        chain.advance(WINDOW_BURN_IN)
        for _ in range(WINDOW_DRAWS):
            chain.advance(WINDOW_STRIDE)
            states.append(chain.state(slice(-1, None)))
        coefficients, covariance = map(np.concatenate, zip(*states, strict=True))
        forms = ReducedForms(self.design.regression, coefficients, covariance)
        return _mean(forms), forms


def _mean(forms: ReducedForms) -> ReducedForms:
    parts = (x.mean(axis=0, keepdims=True) for x in (forms.coefficients, forms.covariance))
    return ReducedForms(forms.regression, *parts)


def _work(rows: int, regressors: int, n: int) -> int:
    """Of a sweep. A small model's is mostly overhead."""
    return rows * n * ((n * regressors) ** 2 + 400)


class DriftEstimator(Estimator):
    has_posterior = True

    def fit(self, design: Design, tuned: bool = True) -> Fit:
        return DriftFit(self.spec, design)

    def refit(self, design: Design, earlier: Fit | None, seed: int) -> Fit:
        return DriftFit(self.spec, design)

    def structure(self, run: Fitted[Any]) -> Structure:
        return by_date.structure(run)

    def most_origins(self, rows: int, regressors: int) -> tuple[int, str]:
        rows -= _settings(self.spec).training
        sweeps = WINDOW_BURN_IN + WINDOW_DRAWS * WINDOW_STRIDE
        work = sweeps * _work(max(rows, 1), regressors, len(self.spec.names))
        most = min(rows - FEWEST_ROWS, max(int(MOST_BACKTEST_WORK / work), 1))
        return most, "the training rows and chains of inference.drift"

    def mean_covariance(self, run: Fitted[Any]) -> Floats:
        return run.arrays["drift_covariance"][:, -1].mean(axis=0, keepdims=True)

    def weighted_by(self, run: Fitted[Any]) -> str | None:
        return "inference.drift"

    def extreme_rows(self) -> tuple[str, str]:
        return "see the result volatility", "turbulent spells after training already count for less"

    def forecast_warnings(self) -> Iterator[Notice]:
        detail = (
            "Coefficients and volatilities are held at their last values. The bands leave out "
            "their further drift, so they are too narrow at long horizons."
        )
        yield Notice(code="drift_held", detail=detail)

    def results(self) -> Results[Any]:
        held: dict[str, Any] = {**BY_HORIZON, "spectrum": spectrum}
        if self.spec.identification.method == "recursive":
            held["reaction"] = reaction
        found: Results[Any] = {name: at_dates(result) for name, result in held.items()}
        found |= {name: by_date.over_history(result) for name, result in BY_DATE.items()}
        found |= through(by_date.errors, residuals=residuals)
        return found | through(by_date.deviations, volatility=volatility)
