"""What a kind supplies in order to forecast, and what it hands back."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from core._forecasting import LinearSystem, conditioned
from core.arrays import Flags, Floats
from service._forecasting.future_inputs import FutureInputs
from service._forecasting.vintages import Vintage
from service._levels.conditions import Conditions
from service._modelling.run_data import RunData
from service.errors import position
from service.schema import Notice


@dataclass(frozen=True)
class Predictive:
    """What is foreseen past an origin, in the model's units."""

    point: Floats
    """[n, H]"""
    paths: Floats
    """[n, H, M], of equal weight."""

    @staticmethod
    def of(every: Floats) -> "Predictive":
        return Predictive(every[..., 0], every[..., 1:])

    @property
    def every(self) -> Floats:
        """[n, H, 1 + M], the point first."""
        return np.concatenate([self.point[..., None], self.paths], axis=2)


class Forecaster(ABC):
    """A fitted model at the end of its sample. A `Family` makes one from a finished run, and gets
    `forecast` and `backtest` for it."""

    data: RunData
    estimator: str
    """What a reply calls the model behind `point`."""
    initial_rows = 0
    """Of a sample: those that it starts from and does not explain, such as lags."""
    has_fat_tails = False
    explosive_share: float | None = None

    @abstractmethod
    def predict(self, inputs: FutureInputs, paths: int, rng: np.random.Generator) -> Predictive:
        """On the `inputs`' steps, passing through what is known there."""

    @abstractmethod
    def refit(self, vintage: Vintage) -> "Forecaster":
        """The same model on an earlier sample. A backtest refits each result to the next origin,
        so one may start from where the last ended."""

    @abstractmethod
    def most_origins(self, rows: int, wanted: int) -> tuple[int, str]:
        """How many a backtest can have, given so many `rows` to explain; and what sets that."""

    def centred_on(self, estimator: str | None, names_shocks: bool) -> Self:
        """With the point model that a query names."""
        position(estimator or self.estimator, [self.estimator], "estimator")
        return self

    def warnings(self) -> Iterator[Notice]:
        """About every forecast that it makes."""
        return iter(())


class Batch(NamedTuple):
    """M models, each with the random shocks of one path."""

    base: LinearSystem
    scenario: LinearSystem
    """The same, under a scenario's inputs."""
    noise: Floats
    """[shocks, H, M]"""
    units: Floats | float = 1.0
    """[shocks, 1, M]: standard deviations for each unit in which a caller gives a shock."""


class LinearForecaster(Forecaster):
    """One whose paths are linear in its shocks. That gives it `scenarios` too."""

    shocks: Sequence[str] = ()
    """The named ones, which come first."""

    @abstractmethod
    def batches(
        self, base: FutureInputs, scenario: FutureInputs, paths: int, rng: np.random.Generator
    ) -> Iterator[Batch]:
        """The point model without noise, and then as many models as `paths`, some at a time."""

    def predict(self, inputs: FutureInputs, paths: int, rng: np.random.Generator) -> Predictive:
        found = [
            batch.base.simulated(meeting(batch.base, batch.noise, inputs.known))
            for batch in self.batches(inputs, inputs, paths, rng)
        ]
        return Predictive.of(np.concatenate(found, axis=2))


def meeting(
    system: LinearSystem, shocks: Floats, wanted: Conditions, movable: Flags | None = None
) -> Floats:
    return conditioned(system, shocks, wanted.pinned, wanted.levels, movable)
