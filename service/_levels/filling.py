"""Between a variable with gaps and the level behind it."""

from dataclasses import dataclass

import numpy as np

from core.arrays import Floats
from service._levels.chain import Chain
from service._levels.record import Record
from service._levels.roles import ColumnRoles
from service.arrays import Arrays
from service.data._algebra import Affine, Difference
from service.data.sample import Variable


@dataclass(frozen=True)
class Changes:
    """A variable that is a level's change: change = scale x variable + shift. All are [rows]."""

    lag: int
    scale: Floats
    shift: Floats
    level: Floats

    @staticmethod
    def of(chain: Chain, rows: int) -> "Changes | None":
        """None unless it is linear in one difference."""
        *outer, last = chain.dynamic.steps
        if not (isinstance(last, Difference) and len(last.lags) == 1):
            return None
        if not all(isinstance(step, Affine) for step in outer):
            return None
        zero, one = Chain(chain.root, outer).down(np.tile([0.0, 1.0], (rows, 1)), 0).T
        return Changes(last.lags[0], one - zero, zero, last.known)

    def levels(self, path: Floats, variable: Variable) -> Floats:
        """[rows] that the variable's `path` [rows] leads to, forwards and backwards."""
        steps, level = self.scale * path + self.shift, self.level.copy()
        rows = np.flatnonzero(~np.isnan(steps))
        if variable.covers and len(rows):
            weights, level = variable.covers._weights, np.full(len(level), np.nan)
            level[max(rows[0] - 1, 0)], level[rows] = 0, steps[rows].cumsum()
            gaps = self.level - np.convolve(level, weights)[: len(level)]
            return level + np.nanmean(gaps) / weights.sum()
        rows = rows[rows >= self.lag]
        for t in rows[np.isnan(level[rows])]:
            level[t] = level[t - self.lag] + steps[t]
        for t in rows[np.isnan(level[rows - self.lag])][::-1]:
            level[t - self.lag] = level[t] - steps[t]
        return level

    def offsets(self, levels: Floats, first: int, variable: Variable) -> Floats:
        """[L, M]: to add to the variable, so that its `levels` [L, M] meet the published ones."""
        weights = variable.covers._weights if variable.covers else np.ones(1)
        published, found = self.level[first:][: len(levels)], np.zeros(levels.shape)
        rows = np.flatnonzero(~np.isnan(published))
        for k in range(self.lag):
            for t in rows[(rows % self.lag == k) & (rows >= len(weights) - 1)][:1]:
                gap = published[t] - weights @ levels[t + 1 - len(weights) : t + 1]
                found[k] = gap / weights.sum() / self.scale[first + k]
        return found


def chain_of(record: Record, roles: ColumnRoles, variable: int) -> Chain:
    return Chain.of(record, roles.formulas[variable], roles.solved.get(variable))


def completed(record: Record, roles: ColumnRoles, arrays: Arrays) -> Record:
    """With the posterior mean of what a run filled in, carried down to the columns."""
    if "filled_cells" not in arrays:
        return record
    data, cells = arrays["data"].copy(), arrays["filled_cells"]
    data.flat[cells] = arrays["filled_mean"]
    gapped = set((cells % data.shape[1]).tolist())
    published = record
    for i in sorted(gapped) * 2:  # twice, since one may read the column of another
        variable, chain = roles.variables[i], chain_of(published, roles, i)
        path = np.full(len(record.table), np.nan)
        path[record.seen - len(data) : record.seen] = data[:, i]
        record = record.stating(roles.formulas[i], path, 0)
        if chain.dynamic.steps and (changes := Changes.of(chain, len(path))):
            path = changes.levels(path, variable)
        static = chain_of(record, roles, i).static
        levels = static.down(path[:, None], 0)[:, 0]
        if not variable.covers:
            levels[~np.isnan(record.values(static.reached))] = np.nan
        record = record.stating(static.root, path, 0).stating(static.reached, levels, 0)
    return record
