"""Block zeros among the shocks that an instrument leaves open.

Given the instrumented shock, the others span a space of one dimension less, in which nested zeros
on impact leave a uniform rotation within each block. So they need no weights.
"""

import numpy as np

from core.arrays import Flags, Floats
from core.identification.blocks import Blocks, find_blocks
from core.identification.exact import Factor
from core.var.models import ReducedForms


def blocks_beside(zeros: Flags, shock: int, variable: int) -> Blocks | None:
    """The instrumented `shock` alone, then the blocks that give these `zeros` [variables, shocks],
    if any do. A variable without zeros goes with it: its own, if that has none."""
    free = np.flatnonzero(~zeros.any(axis=1))
    if zeros[:, shock].any() or not len(free):
        return None
    apart = variable if variable in free else free[0]
    variables, shocks = (np.delete(np.arange(len(zeros)), x) for x in (apart, shock))
    if not (rest := find_blocks(zeros[variables][:, shocks])):
        return None
    return Blocks(
        np.append(apart, variables[rest.variables]),
        np.append(shock, shocks[rest.shocks]),
        np.append(0, rest.edges + 1),
    )


def triangular_beside(factor: Factor, blocks: Blocks) -> Factor:
    """With the columns after the first turned to be lower triangular in the blocks' order."""
    rows = blocks.variables[1:]

    def turned(forms: ReducedForms, rng: np.random.Generator) -> Floats:
        impact = factor(forms, rng)
        q, r = np.linalg.qr(impact[:, rows, 1:].mT)
        signs = np.where(np.diagonal(r, axis1=1, axis2=2) < 0, -1, 1)[:, None]
        impact[:, :, 1:] = impact[:, :, 1:] @ q * signs
        impact[:, rows, 1:] = r.mT * signs + 0.0
        return impact

    return turned
