"""The reply that says how the headline variable's attribution and forecast moved, and why."""

from typing import Literal

from service.results._figures import Central
from service.schema import Reply


class Cause(Reply):
    kind: Literal["revised", "new", "reestimation", "spec"]
    """A column's `revised` or withdrawn values, its `new` ones, or the rest: `reestimation`, which
    holds the simulation error too. Between two specs there is only `spec`, which holds all."""
    column: str | None
    """Null for `reestimation` and `spec`."""
    values: int
    """How many of the column's values are of this kind."""
    effect: list[float]
    """Its part of `change`, given the causes listed before it."""


class Moved(Reply):
    central: Central = "mean"
    """Which figure of each run is compared. It is the median where either has no sound mean."""
    old: list[float]
    """The other run's."""
    new: list[float]
    """The same from this run."""
    change: list[float]
    """`new` less `old`. The causes' effects add up to it."""
    causes: list[Cause]
    """In the order in which they were applied."""


class Window(Reply):
    start: str
    """The date that the change is measured from."""
    end: str
    """The date that the change is measured to."""
    change: float
    """Of the variable, from `start` to `end`."""
    parts: dict[str, float]
    """By source."""
    provisional: bool
    """Whether values that are yet to be published will revise it."""


class AttributionMove(Moved):
    """The news in the other run's default window, as each run explains it. Lists are by source."""

    start: str
    """The date that the change is measured from."""
    end: str
    """The date that the change is measured to."""
    sources: list[str]
    """The shocks and other parts, in the order of the lists."""
    labels: list[str | None]
    """The sources', from the spec."""
    unit: str | None
    """Of the parts: the headline's, or percentage points where that is a rate."""
    latest: Window
    """This run's own default window, which may have moved on."""


class ForecastMove(Moved):
    """The forecast from what is published, on the other run's dates. Lists are by date."""

    dates: list[str]
    """Those compared, in the order of the lists."""
    was_published: list[bool]
    """Whether `old` is a published value and not a forecast."""
    is_published: list[bool]
    """The same for `new`."""


class Headline(Reply):
    variable: str
    """The one that the spec's `headline` names."""
    label: str | None
    """Its name for people, from the spec."""
    unit: str
    """The shown unit."""
    attribution: AttributionMove | None
    """Null for a combination; and, with a warning, where the runs cannot both explain it."""
    forecast: ForecastMove | None
    """Null, with a warning, where either run has no forecast."""
