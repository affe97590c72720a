"""A fractionally integrated VAR's forecasts."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core._forecasting import LinearSystem
from core.fivar.models import FivarModels
from core.parallel import Effort
from core.structural.bands import Inference
from service._forecasting.from_draws import DrawsForecaster
from service._forecasting.future_inputs import FutureInputs
from service._forecasting.protocols import Forecaster
from service._forecasting.vintages import Vintage
from service._modelling.run import Fitted
from service._modelling.run_data import RunData
from service._modelling.shocks import listed
from service.families.fivar import estimation
from service.families.fivar.results import structure
from service.families.fivar.spec import FivarSpec
from service.schema import Notice


class FivarForecaster(DrawsForecaster):
    initial_rows = 1

    def __init__(self, run: Fitted[FivarSpec], estimate: FivarModels | None = None) -> None:
        """With an `estimate` on a backtest's window, that takes the place of the run's models."""
        view = structure(run)
        if estimate:
            view = replace(view, inferences={"whittle": Inference("whittle", estimate)})
        super().__init__(RunData(run), view)
        self.run, self.lags = run, int(run.summary.statistics["lags"] or 0)

    def system(self, models: FivarModels, inputs: FutureInputs) -> LinearSystem:
        """Each path goes back to the first row, so a model that many paths share is run once."""
        _, first, copies = np.unique(models.impact, axis=0, return_index=True, return_inverse=True)
        distinct, n = models.take(first), len(self.data.names)
        free = self.view.context.free(distinct, n, inputs.steps)
        responses = np.array([distinct.responses(i, inputs.steps) for i in range(n)])
        return LinearSystem.about(
            free[..., copies], responses[..., copies], np.ones((inputs.steps, 1))
        )

    def refit(self, vintage: Vintage) -> Forecaster:
        spec, data = self.run.spec, vintage.data
        found = estimation._search(spec, data, [self.lags], Effort(self.run.seed))[0]
        order = listed(spec.identification.shocks, data.shape[1])
        return FivarForecaster(self.run, FivarModels.recursive(data, [found.fit], order))

    def most_origins(self, rows: int, wanted: int) -> tuple[int, str]:
        fewest = estimation._fewest_rows(len(self.data.names), self.lags)
        return rows + self.initial_rows - fewest, f"a window of at least {fewest}"

    def warnings(self) -> Iterator[Notice]:
        if self.inference.draws is None:
            detail = "The bands are of the estimate alone, so they leave out parameter uncertainty."
            yield Notice(code="no_parameter_uncertainty", detail=detail)
