"""A forecaster for a kind that has a `Structure`, from the draws that its run stored."""

import copy
from collections.abc import Iterator
from typing import Any, Self

import numpy as np

from core._forecasting import LinearSystem
from core.arrays import Floats
from core.parallel import Effort, pieces
from core.structural.bands import Inference, resample
from service._forecasting.future_inputs import FutureInputs
from service._forecasting.protocols import Batch, LinearForecaster
from service._modelling.run_data import RunData
from service.results.queries import BandQuery
from service.results.structure import Structure


class DrawsForecaster(LinearForecaster):
    """Models are drawn by their weights, so the paths weigh alike. A kind adds `refit` and
    `most_origins`, and may give a quicker `system`."""

    def __init__(self, data: RunData, view: Structure) -> None:
        self.data, self.view, self.shocks = data, view, view.shocks
        self._take(view.inference(BandQuery()))

    def centred_on(self, estimator: str | None, names_shocks: bool) -> Self:
        other = copy.copy(self)
        other._take(self.centre(estimator, names_shocks))
        return other

    def centre(self, estimator: str | None, names_shocks: bool) -> Inference[Any]:
        return self.view.inference(BandQuery(estimator=estimator))

    def _take(self, inference: Inference[Any]) -> None:
        self.inference, self.estimator = inference, inference.estimator

    def system(self, models: Any, inputs: FutureInputs) -> LinearSystem:
        n, steps = len(self.view.variables), inputs.steps
        responses = np.array([models.responses(i, steps) for i in range(n)])
        free = self.view.context.free(models, n, steps)
        return LinearSystem.about(free, responses, np.ones((steps, 1)))

    def drawn_scales(
        self, models: Any, system: LinearSystem, inputs: FutureInputs, rng: np.random.Generator
    ) -> Floats:
        """[H, M or 1]. What is published informs them; what a scenario supposes does not, so that
        it shares them with its base case."""
        return system.scales

    def batches(
        self, base: FutureInputs, scenario: FutureInputs, paths: int, rng: np.random.Generator
    ) -> Iterator[Batch]:
        inference, shape = self.inference, (self.view.all_shocks, base.steps)
        yield self._batch(inference.point, base, scenario, np.zeros((*shape, 1)), None)
        models = inference.point if inference.draws is None else inference.draws
        weights = np.ones(1) if inference.weights is None else inference.weights
        index, repeats = resample(weights, paths, rng)
        index = np.repeat(index, repeats.astype(int))
        noise = rng.standard_normal((shape[1], paths, shape[0])).transpose(2, 0, 1)
        for k, part in enumerate(pieces(paths, 25 if np.prod(shape) > 1000 else 250)):
            stream = Effort(self.view.seed).rng("forecast scales", k)
            yield self._batch(models.take(index[part]), base, scenario, noise[..., part], stream)

    def _batch(
        self,
        models: Any,
        base: FutureInputs,
        scenario: FutureInputs,
        noise: Floats,
        rng: np.random.Generator | None,
    ) -> Batch:
        usual = self.system(models, base)
        if rng:
            usual = usual.scaled(self.drawn_scales(models, usual, base, rng))
        own = usual if scenario is base else self.system(models, scenario).scaled(usual.scales)
        impacts, sizes = self.view.impacts(models)
        units = np.ones((self.view.all_shocks, 1, len(models)))
        units[: len(self.shocks)] = sizes / impacts
        return Batch(usual, own, noise, units)
