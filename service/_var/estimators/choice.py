"""The estimators, by the option that chooses each."""

from service._var.capabilities import chosen
from service._var.estimators.block import BlockEstimator
from service._var.estimators.bootstrap import BootstrapEstimator
from service._var.estimators.cointegrated import CointegratedEstimator
from service._var.estimators.conjugate import ConjugateEstimator
from service._var.estimators.drift import DriftEstimator
from service._var.estimators.equations import EquationsEstimator
from service._var.estimators.missing import MissingEstimator
from service._var.estimators.ols import OlsEstimator
from service._var.estimators.scaled_equations import ScaledEquationsEstimator
from service._var.estimators.volatility import VolatilityEstimator
from service._var.protocols import Estimator
from service._var.spec import EngineSpec

ESTIMATORS: dict[str, type[Estimator]] = {
    "equations+volatility": ScaledEquationsEstimator,
    "equations": EquationsEstimator,
    "missing": MissingEstimator,
    "drift": DriftEstimator,
    "volatility": VolatilityEstimator,
    "exogenous_block": BlockEstimator,
    "cointegration": CointegratedEstimator,
    "bayes": ConjugateEstimator,
    "bootstrap": BootstrapEstimator,
    "ols": OlsEstimator,
}
"""The first whose options are all on serves a spec."""


def estimator_for(spec: EngineSpec) -> Estimator:
    options = chosen(spec)
    return next(kind for name, kind in ESTIMATORS.items() if set(name.split("+")) <= set(options))(
        spec
    )
