"""Released names that nothing here uses any longer."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike

from core.var.posterior import Posterior
from core.var.sampling import Plan
from service._levels.record import Record
from service._modelling.design import Design
from service._modelling.readable import recorded
from service._modelling.run import Fitted
from service._var import future, pipeline
from service._var.estimators.priors import ChosenPrior
from service._var.protocols import Identified
from service.data.table import Table
from service.families.svar.results import results
from service.families.svar.spec import SvarSpec
from service.results.forecast import Backtest, BacktestQuery, Forecast, ForecastQuery, Scenario
from service.schema import Notice


@dataclass(frozen=True)
class Prepared:
    design: Design
    identified: Identified
    plan: Plan
    belief: ChosenPrior
    record: Record | None = None
    scaled: Any = None
    stated: Any = None

    @property
    def posterior(self) -> Posterior | None:
        return self.belief.posterior

    @property
    def warnings(self) -> list[Notice]:
        return [*self.design.sample.warnings, *self.belief.warnings, *self.identified.warnings]


def prepare(spec: SvarSpec, table: Table | None, choose: bool = True) -> Prepared:
    fit, identified, plan, record = pipeline.prepare(spec, table, choose)
    own = vars(fit)
    belief = own.get("prior", ChosenPrior())
    return Prepared(
        fit.design, identified, plan, belief, record, own.get("scaled"), own.get("stated")
    )


def future_arrays(
    spec: SvarSpec,
    design: Design,
    table: Table | None,
    belief: ChosenPrior,
    record: Record | None = None,
) -> Mapping[str, ArrayLike]:
    record = record or recorded(spec, [*spec.variables, *spec.exogenous], design.sample, table)
    calm = belief.calm if belief.posterior else len(design.regression.fixed)
    return future.arrays(spec, design, record, belief.volatility, calm)


def forecast(run: Fitted[SvarSpec], query: ForecastQuery) -> Forecast:
    return _asked(run, "forecast", query)


def scenario(run: Fitted[SvarSpec], asked: Scenario) -> Forecast:
    return _asked(run, "scenarios", asked)


def backtest(run: Fitted[SvarSpec], query: BacktestQuery) -> Backtest:
    return _asked(run, "backtest", query)


def _asked(run: Fitted[SvarSpec], name: str, query: object) -> Any:
    return results(run.spec)[name](run, query)
