"""The results that follow from a `Structure`, whatever the kind of model."""

from collections.abc import Callable
from typing import Any

from service.results import attribution, elasticity, history, responses
from service.schema import Reply

Shared = dict[str, Callable[[Any, Any], Reply]]

BY_HORIZON: Shared = {
    "irf": responses.irf,
    "fevd": responses.fevd,
    "elasticity": elasticity.elasticity,
}
BY_DATE: Shared = {
    "decomposition": history.decomposition,
    "shocks": history.shocks,
    "attribution": attribution.attribution,
    "counterfactual": history.counterfactual,
}
