"""Refusing moments that no data can have. It is not in the spec, so that stored ones still open."""

from collections.abc import Mapping
from itertools import combinations

import numpy as np

from core.world_oil.statistics import MATCHED
from service.errors import Invalid

ROUNDING = 0.005
"""Of a correlation that is printed with two decimals."""


def require_possible(values: Mapping[str, float]) -> None:
    for name, value in values.items():
        if name.startswith("std") and value <= 0:
            rule = "a standard deviation must be above 0"
        elif not name.startswith("std") and abs(value) > 1:
            rule = "a correlation lies between -1 and 1"
        else:
            continue
        detail = f"gmm.moments.{name} is {value:g}, and {rule}. Correct it; give no percentages."
        raise Invalid("invalid_spec", detail)
    for size in range(3, len(MATCHED) + 1):
        for series in combinations(MATCHED, size):
            names = [f"corr_{x}_{y}" for x, y in combinations(series, 2)]
            if not set(names) <= set(values):
                continue
            matrix = np.eye(size)
            matrix[np.triu_indices(size, 1)] = [values[name] for name in names]
            if np.linalg.eigvalsh(matrix, "U")[0] < -ROUNDING * (size - 1):
                raise Invalid(
                    "invalid_spec",
                    f"gmm.moments: no series can have {', '.join(names)} at these values together. "
                    "Check their signs, and that they come from one sample.",
                )
