"""What a kind of model must supply to be served."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic

from core.parallel import Effort
from service._forecasting.protocols import Forecaster
from service._forecasting.results import forecast_results
from service._modelling.outline import Outline
from service._modelling.run import Estimate as Estimate
from service._modelling.run import Fitted as Fitted
from service._modelling.run import Results as Results
from service._modelling.run import S as S
from service._modelling.run import through as through
from service._modelling.warm_up import WarmUp
from service._report.blocks import Section
from service._report.reader import AskVariations, ReportReader
from service.data.table import Table
from service.results.structure import Structure
from service.schema import Notice

Sections = Callable[[Fitted[S], ReportReader], Iterable[Section]]
StudySections = Callable[[Fitted[S], ReportReader, AskVariations], Iterable[Section]]


@dataclass(frozen=True)
class Family(Generic[S]):
    spec: type[S]
    """Has a `kind` field with one literal value."""
    check: Callable[[S, Table | None], list[Notice]]
    """Raises whatever can be known before estimating, quickly; returns early warnings. It may
    settle fields of the spec that depend on whether there is a dataset."""
    estimate: Callable[[S, Table | None, Effort], Estimate]
    results: Callable[[S], Results[S]]
    """The results that a run of this spec has, besides its summary and draws."""
    structure: Callable[[Fitted[S]], Structure] | None = None
    """A run's shocks and responses, for a kind whose headline a revision can take apart."""
    forecaster: Callable[[Fitted[S]], Forecaster] | None = None
    """A class. It adds `forecast` and `backtest` to the results, and `scenarios` if it is
    linear."""
    forecast_from: Callable[[Fitted[S], Table], Mapping[str, tuple[float, bool]]] | None = None
    """For a kind that is estimated in a moment and without chance: by date, the headline's forecast
    from other data, and whether it is an outcome by then. Revisions trace a move to its columns by
    this."""
    outcomes: Callable[[S, Table], Mapping[str, float]] | None = None
    """By date, what the headline's forecasts in its shown unit turned out to be. A kind with a
    `forecaster` needs none; any other has no track record without it."""
    marginal_likelihood: Callable[[Fitted[S], str, str], float | None] = lambda run, start, end: (
        None
    )
    """Its log, of the rows from one date to another, for a study's `comparison`."""

    outline: Callable[[S], Outline] = Outline.of
    """Its variables, labels, headline, period and shocks, for pages, charts and studies."""
    formula_fields: Collection[str] = ("formula", "variables", "exogenous")
    """The names of the fields, at any depth, that hold formulas or variables."""
    statistics: Collection[str] = ("*",)
    """Those of its summary, which gates may name. `<variable>` stands for each of the outline's,
    and `*` for a part that the spec or the data decide."""
    warnings: Collection[str] | None = None
    """The codes that a finished run can carry, which gates may name. None allows any."""
    is_quick: Callable[[S], bool] = lambda spec: False
    """Whether `check` takes no more than a regression of ordinary size, and so may be left to the
    process that answers HTTP."""
    with_percentile_bands: Callable[[S], S] = lambda spec: spec
    """The spec with bands left where the draws fell. Revisions read simulation error from them."""
    warm_ups: Sequence[WarmUp] = ()
    """Between them they call each of its compiled kernels. The most used come first."""

    description: str = ""
    """What the model is, for the method of a report."""
    findings: Sections[S] = lambda run, reader: ()
    """Sections of its own that open a report, before the recent move and the forecast."""
    details: Sections[S] = lambda run, reader: ()
    """Sections of its own that close a report, before the method."""
    remarks: Callable[[Fitted[S]], Mapping[str, list[str]]] = lambda run: {}
    """By the id of a section that all kinds share, paragraphs to follow its first."""
    study_details: StudySections[S] = lambda first_run, reader, ask: ()
    """Sections of its own in the report of a study."""

    def __post_init__(self) -> None:
        if self.forecaster:
            own, added = self.results, forecast_results(self.forecaster)
            object.__setattr__(self, "results", lambda spec: own(spec) | added)
