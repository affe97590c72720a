"""What a spec of any kind says, in the terms that pages, charts and studies need."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from service._levels.column_outlook import Rule
from service._modelling.readable import Group
from service._modelling.shocks import Structural
from service.data.calendar import Frequency
from service.data.sample import Span, Variable
from service.results._replies import Labels

_USUAL_FIELDS = (
    "title",
    "headline",
    "variables",
    "exogenous",
    "outlook",
    "shock_labels",
    "groups",
    "source",
    "sample",
)


@dataclass(frozen=True)
class ShockSize:
    series: Variable
    impact: float | None = None
    """How far the shock moves the series at once. None if it is the series' own rise by 1."""


@dataclass(frozen=True)
class Outline:
    title: str | None = None
    source: str | None = None
    """Of the data."""
    headline: str | None = None
    """The variable to lead with."""
    variables: Sequence[Variable] = ()
    """Those that results name. Without any, the run's own are taken to be logs."""
    default_labels: Mapping[str, str] = field(default_factory=dict)
    """What a report calls variables that the kind names itself."""
    exogenous: Sequence[Variable] = ()
    outlook: Mapping[str, Rule] = field(default_factory=dict)
    frequency: Frequency | None = None
    """Of the results' steps. By default the sample's."""
    forecast_steps: int | None = None
    """How far forecasts look ahead, unless a query says. Without it, reports go by frequency."""
    shocks: Sequence[str] = ()
    """Those that a scenario may set."""
    shock_labels: Mapping[str, str] = field(default_factory=dict)
    groups: Sequence[Group] = ()
    sizes: Mapping[str, ShockSize] = field(default_factory=dict)
    """Of the shocks that are not one standard deviation."""
    size_note: str | None = None
    """A report's sentence on those sizes, in place of one made from them."""
    equations: Mapping[str, str] = field(default_factory=dict)
    """By shock, the stated equation whose error it is."""
    has_states: bool = False
    """Whether `irf?state=` has an answer."""
    has_drift: bool = False
    """Whether its parameters change over time."""
    has_multiplier: bool = False
    """Whether `irf?multiplier=true` has one."""
    sample: Span | None = None
    """The dates that the spec asks for."""

    @staticmethod
    def of(spec: Any) -> "Outline":
        """From the spec's fields that have the usual names, and its shocks if it is structural."""
        found = Outline(**{name: value for name, value in spec if name in _USUAL_FIELDS})
        if not isinstance(spec, Structural):
            return found
        return replace(found, shocks=spec.shocks, sizes=stated_sizes(spec, spec.shocks[0]))

    @property
    def labels(self) -> Labels:
        variables = {x.name: x.label for x in self.variables if x.label}
        exogenous = {x.name: x.label for x in self.exogenous if x.label}
        groups = {x.name: x.label for x in self.groups if x.label}
        return Labels(variables, {**exogenous, **self.shock_labels, **groups})


def stated_sizes(spec: Any, only_shock: str) -> dict[str, ShockSize]:
    """From `identification.scale`, which need not name a shock where there is only one."""
    variables = {x.name: x for x in spec.variables}
    return {
        scale.shock or only_shock: ShockSize(variables[scale.variable], scale.size)
        for scale in spec.identification.scales
        if scale.variable in variables  # a spec that names another has yet to be checked
    }
