"""How an SVAR run's reduced form would have forecast."""

import numpy as np

from core.arrays import Floats
from core.parallel import Effort
from core.var.backtest import PATHS, errors
from core.var.posterior import Posterior
from core.var.regression import Regression, require_independent
from service.data.calendar import CALENDARS
from service.errors import Invalid
from service.families.family import Fitted
from service.families.svar.priors import believe
from service.families.svar.spec import SvarSpec
from service.families.svar.spec_inference import Bayes
from service.families.svar.storage import regression
from service.results.forecast import Backtest, BacktestQuery, Score
from service.schema import Notice

RECHOSEN = 12
"""Hyperparameters are chosen anew at every so many origins, and as a pandemic begins."""
MOST_WORK = 2e10


def backtest(run: Fitted[SvarSpec], query: BacktestQuery) -> Backtest:
    whole, spec, names = regression(run), run.spec, run.arrays["regressors"].tolist()
    (periods, n), calendar = whole.targets.shape, CALENDARS[str(run.arrays["frequency"])]
    dates, room = run.arrays["dates"][whole.lags :], whole.degrees_of_freedom - n - 2
    most = min(room, int(MOST_WORK / (PATHS * n * len(names) ** 2)))
    origins = query.origins or max(1, min(60, periods // 5, most))
    if origins > most:
        raise Invalid(
            "limit_exceeded",
            f"origins: {periods} rows and {len(names)} regressors allow {max(most, 0)}. Use fewer.",
        )
    first = periods - origins
    seen = np.flatnonzero(whole.regressors[:first].any(axis=0))
    require_independent(whole.regressors[:first, seen], [names[k] for k in seen])
    inference = spec.inference if isinstance(spec.inference, Bayes) else Bayes(method="bayes")
    calm, chosen = int(run.arrays["calm_rows"]), dict[str, float]()

    def belief_of(window: Regression) -> tuple[Posterior, Floats]:
        end = len(window.fixed)
        anew = (end - first) % RECHOSEN == 0 or 0 < end - calm <= 3
        belief = believe(inference, window, spec.names, names, min(calm, end), anew or chosen)
        chosen.update(belief.statistics)
        assert belief.posterior
        return belief.posterior, belief.volatility(end + query.steps)[end:]

    found = errors(whole, belief_of, origins, query.steps, query.level, Effort(run.seed))
    scores = [
        _score(name, h + 1, found[:, : origins - h, h, i], query.level)
        for i, name in enumerate(spec.names)
        for h in range(min(query.steps, origins))
    ]
    detail = "The forecasts were given the exogenous variables' true paths, which flatters them."
    warnings = [Notice(code="exogenous_known", detail=detail)] * bool(spec.exogenous)
    return Backtest(first_origin=calendar.label(dates[first - 1]), scores=scores, warnings=warnings)


def _score(variable: str, step: int, outcomes: Floats, levels: list[float]) -> Score:
    own, walk = np.sqrt(np.square(outcomes[:2]).mean(axis=1))
    return Score(
        variable=variable,
        step=step,
        forecasts=outcomes.shape[1],
        mean_error=outcomes[0].mean(),
        rmse=own,
        random_walk_rmse=walk,
        relative_rmse=own / walk if walk else None,
        coverage={
            f"{level:g}": hits.mean() for level, hits in zip(levels, outcomes[2:], strict=True)
        },
    )
