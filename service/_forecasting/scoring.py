"""From forecasts and what came of them to scores, for any kind."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from core._forecasting import crps, diebold_mariano, off_centre
from core.arrays import Floats
from service.errors import Invalid, position
from service.results.forecast import Backtest, BacktestQuery, NamedRival, Rival, Score


class Outcomes(NamedTuple):
    """Of L forecasts, each [L] and NaN where it is unknown. The first four are errors."""

    own: Floats
    walk: Floats
    mean: Floats
    benchmark: Floats
    crps: Floats
    off_centre: Floats
    """The level of the narrowest central band that holds the outcome."""

    @staticmethod
    def of(
        actual: Floats,
        point: Floats,
        drawn: Floats,
        walk: Floats,
        mean: Floats,
        benchmark: Floats,
        per: Floats | float = 1.0,
    ) -> "Outcomes":
        """`drawn` is [L, M]. Errors are divided by `per`."""
        rounding = 1e-9 * np.abs(actual)
        errors = actual - np.array([point, walk, mean, benchmark])
        errors[np.abs(errors) <= rounding] = 0
        is_exact = np.abs(drawn - actual[:, None]).max(axis=1) <= rounding
        scores = np.where(is_exact, 0, crps(drawn, actual))
        levels = np.where(is_exact, 0, off_centre(drawn.T, actual))
        own, walk, mean, benchmark = errors / per
        has_bands = ~np.isnan(drawn).any(axis=1)
        return Outcomes(
            own, walk, mean, benchmark, scores / per, np.where(has_bands, levels, np.nan)
        )

    @staticmethod
    def at_step(by_origin: Sequence["Outcomes"], step: int) -> "Outcomes":
        """From each origin's by step, to one step's by origin."""
        rows = [[x[step - 1] for x in one] for one in by_origin if step <= len(one.own)]
        return Outcomes(*np.transpose(rows))

    def score(
        self,
        variable: str,
        step: int,
        unit: str | None,
        levels: Sequence[float],
        column: str | None = None,
        rivals: Mapping[str, Floats] | None = None,
        per_period: int = 1,
    ) -> Score:
        """These are by origin. `column` is the benchmark's, and `rivals` are others' errors.

        With several forecasts `per_period`, so many times more of them overlap.
        """
        overlap = step * per_period
        is_scored = ~np.isnan(self.own + self.walk)
        listed = slice(np.flatnonzero(is_scored)[-1] + 1)
        own, walk, mean, _, scores, off = (x[is_scored] for x in self)
        against_walk, has_bands = _against(own, walk, overlap), ~np.isnan(off)
        found = Score(
            variable=variable,
            step=step,
            forecasts=len(own),
            mean_error=own.mean(),
            rmse=_rmse(own),
            random_walk_rmse=against_walk["rmse"],
            relative_rmse=against_walk["relative_rmse"],
            coverage={f"{x:g}": (off[has_bands] < x).mean() for x in levels if has_bands.any()},
            mean_rmse=_rmse(mean),
            crps=scores[has_bands].mean() if has_bands.any() else None,
            random_walk_crps=np.abs(walk).mean(),
            diebold_mariano=against_walk["diebold_mariano"],
            diebold_mariano_p_value=against_walk["diebold_mariano_p_value"],
            errors=self.own[listed].tolist(),
            random_walk_errors=self.walk[listed].tolist(),
            unit=unit,
        )
        if column and (figures := _against(self.own[listed], self.benchmark[listed], overlap)):
            found.benchmark = Rival(column=column, **figures)
        for name, errors in (rivals or {}).items():
            if figures := _against(self.own[listed], errors[listed], overlap):
                absolute = np.abs(errors[~np.isnan(errors + self.own)]).mean()
                rival = NamedRival(name=name, crps=absolute, **figures)
                found.benchmarks = [*(found.benchmarks or []), rival]
        return found


def _rmse(errors: Floats) -> float:
    return float(np.sqrt(np.square(errors).mean()))


def _against(own: Floats, errors: Floats, step: int) -> dict[str, Any]:
    """A rival's figures, on the origins at which both have a value. Empty without any."""
    known = ~np.isnan(own + errors)
    if not known.any():
        return {}
    theirs = _rmse(errors[known])
    statistic, p_value = diebold_mariano(own[known], errors[known], step) or (None, None)
    return {
        "forecasts": int(known.sum()),
        "rmse": theirs,
        "relative_rmse": _rmse(own[known]) / theirs if theirs else None,
        "diebold_mariano": statistic,
        "diebold_mariano_p_value": p_value,
        "errors": errors.tolist(),
    }


def benchmark_columns(query: BacktestQuery, known: Sequence[str]) -> list[str]:
    """By step. The last serves all later ones."""
    named = [name.strip() for name in query.benchmark.split(",")] if query.benchmark else []
    return [known[position(name, known, "column", "benchmark")] for name in named]


def of_step(columns: Sequence[str], step: int) -> str | None:
    return columns[min(step, len(columns)) - 1] if columns and step > 0 else None


def checked(reply: Backtest, query: BacktestQuery) -> Backtest:
    if query.benchmark and not any(score.benchmark for score in reply.scores):
        detail = f"benchmark: {query.benchmark} has no value at any origin. Use more origins."
        raise Invalid("missing_values", detail)
    reply._by_origin = query.by_origin
    return reply
