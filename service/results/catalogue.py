"""Every result that some kind of run has. The routes are made from this list."""

from dataclasses import dataclass
from typing import get_args

from service.results._replies.description import Description
from service.results._replies.filled_by_date import FilledQuery
from service.results._replies.gap_by_date import GapQuery
from service.results._replies.prior_posterior import Priors, PriorsQuery
from service.results._replies.residuals_by_date import ResidualsQuery
from service.results._replies.volatility_by_date import VolatilityQuery
from service.results.attribution import Attribution, AttributionQuery
from service.results.curves import Curves
from service.results.diagnostics import Diagnostics, DiagnosticsQuery
from service.results.elasticity import ElasticityQuery
from service.results.forecast import Backtest, BacktestQuery, Forecast, ForecastQuery, Scenario
from service.results.queries import (
    ChartQuery,
    CounterfactualQuery,
    CurveQuery,
    DecompositionQuery,
    Query,
    ResponseQuery,
    SharesQuery,
    ShocksQuery,
)
from service.results.reaction import ReactionQuery
from service.results.sensitivity import Sensitivity
from service.results.spectrum import SpectrumQuery
from service.results.summary import Summary
from service.results.transition import TransitionQuery
from service.schema import Reply


@dataclass(frozen=True)
class ResultKind:
    title: str
    description: str
    query: type[Query]
    reply: type[Reply] = Curves
    on_request: bool = False
    """It may be slow, or need more than the run holds, so it is never computed unasked."""
    posted: bool = False
    """Its query is a JSON body."""

    @property
    def formats(self) -> tuple[str, ...]:
        return get_args(self.query.model_fields["format"].annotation)

    @property
    def is_usual(self) -> bool:
        """Whether it can be asked for without parameters."""
        fields = self.query.model_fields.values()
        return not self.on_request and not any(field.is_required() for field in fields)


SUMMARY, DRAWS, REPORT = "summary", "draws", "report"

RESULTS = {
    SUMMARY: ResultKind(
        "Summary", "The sample, parameters, statistics and warnings.", Query, Summary
    ),
    "irf": ResultKind(
        "Impulse responses",
        "Each variable's response to each named shock. Horizon 0 is impact. Shocks are one "
        "standard deviation unless the spec scales them.",
        ResponseQuery,
    ),
    "fevd": ResultKind(
        "Variance shares",
        "Each shock's share of a variable's forecast error variance, counting responses 0 to h.",
        SharesQuery,
    ),
    "response_shares": ResultKind(
        "Shares of the squared response",
        "Each shock's share of a variable's squared responses at horizon h alone, not cumulated.",
        CurveQuery,
    ),
    "decomposition": ResultKind(
        "Historical decomposition",
        "By date, how far each shock moved each variable. A variable's `point` series add up to "
        "its data.",
        DecompositionQuery,
    ),
    "shocks": ResultKind(
        "Structural shocks",
        "The named shocks by date, in standard deviations or in units of their stated scale.",
        ShocksQuery,
    ),
    "residuals": ResultKind(
        "Residuals",
        "Each variable's one-step errors by date, before any shock is told from another.",
        ResidualsQuery,
    ),
    "filled": ResultKind(
        "Filled values",
        "Each variable by date, with bands where it is not published. It needs `sample.missing`.",
        FilledQuery,
    ),
    "gap": ResultKind(
        "Gap from the long-run relation",
        "By date, how far a variable stands above the level that a long-run relation implies, in "
        "the model's units. A series' `shock` names the relation. It needs `cointegration`.",
        GapQuery,
    ),
    "volatility": ResultKind(
        "Volatility",
        "By date, the standard deviation of all shocks against that of a typical period. It needs "
        "`inference.volatility`. With `inference.drift`, that of each variable's residual.",
        VolatilityQuery,
    ),
    "attribution": ResultKind(
        "Attribution",
        "Each shock's and each group's part in a variable's change between two dates.",
        AttributionQuery,
        Attribution,
    ),
    "counterfactual": ResultKind(
        "Counterfactual paths",
        "Each variable as `observed`, and as `counterfactual`: without some shocks from a date on.",
        CounterfactualQuery,
    ),
    "elasticity": ResultKind(
        "Elasticities",
        "For each shock, the `response` at each horizon divided by the impact on `per`.",
        ElasticityQuery,
    ),
    "reaction": ResultKind(
        "Dynamic elasticity",
        "How `response` follows a lasting unit rise in `per`, by its own structural equation.",
        ReactionQuery,
    ),
    "spectrum": ResultKind(
        "Spectrum",
        "Each shock's part in a variable's variance, by frequency in radians or by band.",
        SpectrumQuery,
    ),
    "forecast": ResultKind(
        "Forecast",
        "Dated paths past the sample. Bands hold parameter and shock uncertainty.",
        ForecastQuery,
        Forecast,
        on_request=True,
    ),
    "scenarios": ResultKind(
        "Scenario",
        "A forecast that meets given paths of variables or shocks, and how plausible it is. It "
        "changes nothing, and the same body gives the same answer.",
        Scenario,
        Forecast,
        on_request=True,
        posted=True,
    ),
    "backtest": ResultKind(
        "Backtest",
        "Errors and band coverage of forecasts from earlier origins, against a random walk.",
        BacktestQuery,
        Backtest,
        on_request=True,
    ),
    "priors": ResultKind(
        "Priors and posteriors",
        "Each parameter of stated equations before and after the data: medians, means, bands and "
        "histograms.",
        PriorsQuery,
        Priors,
    ),
    "transition": ResultKind(
        "Transition",
        "By year, the path to a new steady state: changes in percent, and shares as fractions.",
        TransitionQuery,
    ),
    "sensitivity": ResultKind(
        "Sensitivity",
        "How each estimate depends on each moment of the data, and the model's moments on it.",
        Query,
        Sensitivity,
    ),
    "description": ResultKind(
        "Description",
        "A panel's market shares, production and operating entities by group and period, and how "
        "its largest firms' investment moves with the price.",
        Query,
        Description,
    ),
    "lag_distribution": ResultKind(
        "Lags from investment to production",
        "By group, the share of the entities with each lag: `observed`, allowing for those that "
        "have yet to produce, and `geometric` at the estimated rate.",
        ChartQuery,
    ),
    "diagnostics": ResultKind(
        "Diagnostics", "Tests of the data and of the model's fit.", DiagnosticsQuery, Diagnostics
    ),
}
