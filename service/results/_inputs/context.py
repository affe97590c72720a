"""What a kind of model knows besides its shocks: its data, its regressors and its ragged edge."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from core._forecasting import LinearSystem
from core.arrays import Floats
from core.structural.results import contributions, contributions_at, pool_unnamed
from service._levels.conditions import Conditions
from service._levels.display_units import DisplayUnits
from service.errors import Invalid
from service.schema import Notice

COLUMN = "column:"
"""Before a dataset column's name, where it stands for a shock."""


def estimate_again(what: str) -> Invalid:
    detail = f"This run was stored by an earlier Shockwell, which did not keep what {what} needs."
    return Invalid("estimate_again", f"{detail} Estimate it again.")


@dataclass(frozen=True)
class Edge:
    """The E periods past the sample in which some variable is published."""

    published: Conditions
    volatility: Floats
    """[E]"""
    usable: int
    """How many of them can be explained."""
    obstacle: str = ""
    """Why no more, and what to try."""


@dataclass(frozen=True)
class Surprises:
    """By source, the effect [n, L, M] of regressors that were not foreseen."""

    effects: dict[str, Floats] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)


@dataclass(frozen=True)
class Impulse:
    exogenous: Floats
    """[steps, x]: how far it moves the exogenous variables."""
    columns: dict[str, float] = field(default_factory=dict)
    """By dataset column, its rise in the first period."""
    warnings: list[Notice] = field(default_factory=list)


class Context:
    """This one suits a model in logs that has no regressors and explains all of its dates."""

    is_recorded = True
    """False for a run in arrays format 1, which kept too little of its dataset."""
    reaches_edge = False
    """Whether dated results go on past the sample without being asked to."""
    news_models: int | None = None
    """How many draws an attribution of news can afford, if more than other dated results."""

    def __init__(self, groups: Mapping[str, Sequence[str]] | None = None) -> None:
        self.groups = groups or {}
        """The spec's, each with its sources."""

    @property
    def exogenous(self) -> list[str]:
        return []

    @property
    def events(self) -> list[str]:
        return []

    def columns_of(self, source: str) -> list[str]:
        """Those that a part of an attribution is read from. A shock has none."""
        return []

    @property
    def shown(self) -> DisplayUnits | None:
        """None where the variables are logs with no formulas."""
        return None

    @property
    def edge(self) -> Edge | None:
        return None

    def _drawn_volatility(
        self, models: Any, system: LinearSystem, known: Conditions, rng: np.random.Generator
    ) -> Floats | None:
        """[E, M]: the edge's scales given what is `known` there, if they are uncertain."""
        return None

    def anchoring(self, variable: int, path: Floats, first: int) -> Floats | float:
        """To add to a `path` [L, M] of changes, from the record's row `first` on, before it is
        summed. Where the level before it is not published, each model has its own."""
        return 0.0

    def is_filled(self, variable: int, row: int) -> bool:
        """Whether the model estimated its value at a row of the record."""
        return False

    def assumed(self, rows: int) -> dict[str, dict[str, float]]:
        """The outlook's values that the first so many periods past the sample rest on."""
        return {}

    def baseline(self, models: Any, variable: int, rows: int, events: bool) -> Floats:
        """[parts, T + rows, M]. With `events`, the event dummies follow as parts of their own."""
        return models.baseline(variable)

    def _decomposed(
        self, models: Any, variables: list[int], steps: int, named: int, itemise: bool, events: bool
    ) -> Iterator[Floats]:
        """For each variable [parts, steps, M]: the sources, the baseline, and then the events.

        `models` are lengthened to that many steps, and their baseline has the events asked for.
        """
        history = models.shocks()[:, :steps]
        for i in variables:
            moved = pool_unnamed(contributions(models.responses(i, steps), history), named)
            rest = models.baseline(i)[:, :steps]
            usual, dummies = np.split(rest, [len(rest) - events * len(self.events)])
            yield np.concatenate([moved, usual if itemise else usual.sum(axis=0)[None], dummies])

    def _moved(
        self,
        models: Any,
        variable: int,
        shocks: Floats,
        first: int = 0,
        which: list[int] | None = None,
    ) -> Floats:
        """[shocks, L, M]: the effects of `shocks` [shocks, L, M], which begin at row `first`. They
        are all of the model's, unless `which` lists them."""
        responses = models.responses(variable, shocks.shape[1])
        return contributions(responses[which] if which else responses, shocks)

    def _moved_at(self, models: Any, variable: int, shocks: Floats, rows: list[int]) -> Floats:
        """[shocks, rows, M]: the effects of a whole history, at a few dates only."""
        return contributions_at(models.responses(variable, shocks.shape[1]), shocks, rows)

    def free(self, models: Any, variables: int, rows: int) -> Floats:
        """[n, rows, M]: the path past the sample without further shocks."""
        shocks = np.pad(models.shocks(), [(0, 0), (0, rows), (0, 0)])
        later = list(range(shocks.shape[1] - rows, shocks.shape[1]))
        return np.array(
            [
                contributions_at(models.responses(i, shocks.shape[1]), shocks, later).sum(axis=0)
                + self.baseline(models, i, rows, False)[:, later].sum(axis=0)
                for i in range(variables)
            ]
        )

    def shocks_from(self, models: Any, first: int) -> Floats:
        """[shocks, T - first, M]"""
        return models.shocks()[:, first:]

    def surprises(self, models: Any, start: int, end: int, events: bool) -> Surprises:
        """On the dates after `start`, up to `end`."""
        return Surprises()

    def impulse(self, name: str, steps: int) -> Impulse:
        """A rise of one unit that lasts one period, in one of `exogenous` or in `column:NAME`."""
        raise Invalid("unknown_shock", f"shock: '{name}' needs a model with exogenous variables.")

    def responses(self, models: Any, impulse: Impulse) -> Floats:
        """[n, steps, M]"""
        raise NotImplementedError
