"""Warnings that a regression's standard errors are too small."""

import numpy as np

from core.panel._statistics import captured_variance, effective_groups
from core.panel.dependence import Dependence, Serial
from core.panel.regression import Fit
from service.families.panel.rows import Rows

FEW_EFFECTIVE = 15
FEW_STRETCHES = 30
ENOUGH_CAPTURED = 0.8
"""With less of its variance, a 90% interval covers under 86%."""


def warn_of_small_errors(found: Fit, names: list[str], dependence: Dependence, rows: Rows) -> None:
    """For what a count of the clusters or periods does not show."""
    assert found.weights is not None
    counted = any(w.code in ("few_clusters", "short_sample") for w in rows.warnings)
    if isinstance(dependence, Serial):
        groupings, noun, lags = [dependence.periods], "periods", dependence.lags
        periods = len(np.unique(dependence.periods))
        if not counted and periods < FEW_STRETCHES * (lags + 1):
            rows.warn(
                "short_sample",
                f"model.inference: hac with {lags} lags needs {FEW_STRETCHES * (lags + 1)} "
                f"periods and has {periods}, so the standard errors are probably too small.",
            )
        scores = found.weights * found.residuals[:, None]
        captured = captured_variance(scores, dependence.periods, lags)
        if captured.min() < ENOUGH_CAPTURED:
            rows.warn(
                "persistent_errors",
                f"The errors are so persistent that {lags} lags catch about {captured.min():.0%} "
                f"of the variance of {names[captured.argmin()]}. Raise model.inference.lags, add "
                "the outcome's lag, or use differences.",
            )
    elif dependence.groupings:
        groupings, noun = list(dependence.groupings), "clusters"
    else:
        groupings, noun = [np.arange(len(found.residuals))], "rows"
    effective = np.min([effective_groups(found.weights, groups) for groups in groupings], axis=0)
    if not counted and effective.min() < FEW_EFFECTIVE:
        rows.warn(
            "concentrated_evidence",
            f"The estimate of {names[effective.argmin()]} rests on the equivalent of "
            f"{effective.min():.1f} {noun}, so its standard error is probably too small. Look for "
            "outliers or rare events in it, or widen the sample.",
        )
