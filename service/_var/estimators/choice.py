"""The estimators, by the option that chooses each."""

from service._var.capabilities import chosen
from service._var.estimators.bootstrap import BootstrapEstimator
from service._var.estimators.conjugate import ConjugateEstimator
from service._var.estimators.drift import DriftEstimator
from service._var.estimators.equations import EquationsEstimator
from service._var.estimators.ols import OlsEstimator
from service._var.estimators.volatility import VolatilityEstimator
from service._var.protocols import Estimator
from service._var.spec import EngineSpec

ESTIMATORS: dict[str, type[Estimator]] = {
    "equations": EquationsEstimator,
    "drift": DriftEstimator,
    "volatility": VolatilityEstimator,
    "bayes": ConjugateEstimator,
    "bootstrap": BootstrapEstimator,
    "ols": OlsEstimator,
}
"""The first whose option is on serves a spec."""


def estimator_for(spec: EngineSpec) -> Estimator:
    options = chosen(spec)
    return next(kind for name, kind in ESTIMATORS.items() if name in options)(spec)
