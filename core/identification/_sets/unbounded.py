"""Where a response per unit of an impact has no bound over an identified set.

The ratio r'x / d'x, over impact columns x, grows without limit just where the set reaches a column
with d'x = 0 and r'x other than zero. Sampled rotations only creep towards such a column, so their
extremes say nothing. A shock's own zeros, signs and elasticities make a cone, in which it is found
exactly. Any other restriction can only shrink the set, and is judged from the sampled models: by
the subspace that they fill, and by how near zero they come.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import scipy
from scipy import linalg

from core.arrays import Flags, Floats
from core.identification.restrictions import Restriction, loadings
from core.var.models import ReducedForms, VarModels

NOTHING = 1e-7
"""The length below which a part of a unit vector is rounding error."""
LUCK = 14
"""With this margin, `_stays_clear` passes about one in a thousand sets that do reach zero."""


@dataclass(frozen=True)
class ScaledShock:
    shock: int
    variable: int
    size: float
    restrictions: Sequence[Restriction]
    """On the responses to every shock, zeros included."""
    has_others: bool
    """Whether a narrative or an instrument restricts the set too."""

    def is_bounded(self, impacts: Floats) -> bool:
        """Whether more than its cone keeps the impact from zero, in these models [M, n, n]."""
        own = [r for r in self.restrictions if r.shock == self.shock]
        limits = [x for r in own if not r.per for x in (r.lower, r.upper)]
        is_cone = len(own) == len(self.restrictions) and set(limits) <= {0, np.inf, -np.inf}
        if is_cone and not self.has_others:
            return False
        return _stays_clear(np.abs(impacts[:, self.variable, self.shock]), impacts.shape[1])

    def open_ends(self, models: VarModels, steps: int) -> Flags:
        """[2, n, 2, steps, D]: below and above, by variable, plain and summed, for each form."""
        forms, n = models.forms, models.impact.shape[1]
        rows = np.stack([forms.moving_average(i, steps) for i in range(n)], axis=1)
        rows = np.sign(self.size) * np.stack([rows, rows.cumsum(axis=2)], axis=2)
        found = np.zeros((2, n, 2, steps, len(forms)), dtype=bool)
        for form in range(len(forms)):
            impacts = models.impact[models.form == form]
            if self.is_bounded(impacts):
                continue
            one = forms.take(np.array([form]))
            factor = np.linalg.cholesky(one.covariance[0])
            ends = _unit(np.stack([-rows[form], rows[form]]).reshape(-1, n) @ factor)
            columns = impacts[..., self.shock]
            unused = _unused(np.linalg.solve(factor, columns.T).T)
            for sign, zeros, walls in self._cones(one, columns):
                face = linalg.null_space(np.vstack([_unit(zeros @ factor), unused]), rcond=NOTHING)
                rising = _rising(sign * ends @ face, _unit(walls @ factor) @ face)
                found[..., form] |= rising.reshape(found.shape[:-1])
        return found

    def _cones(self, form: ReducedForms, columns: Floats) -> Iterator[tuple[float, Floats, Floats]]:
        """The impact's sign, and rows that are zero and at least zero where that impact vanishes.

        An elasticity is linear once the sign of its divisor is known, so there is a cone for each
        pattern of signs among the admissible `columns` [M, n].
        """
        own = [r for r in self.restrictions if r.shock == self.shock]
        tops, bottoms = (loadings(form, [getattr(r, x) for r in own])[0] for x in ("terms", "per"))
        impact = np.eye(columns.shape[1])[[self.variable]]
        zeros = np.vstack([impact, tops[[r.lower == r.upper for r in own]]])
        for sign, *signs in np.unique(np.sign(columns @ np.vstack([impact, bottoms]).T), axis=0):
            walls = [sign * impact[0]]
            for r, top, bottom, way in zip(own, tops, bottoms, signs, strict=True):
                if r.per:
                    walls.append(way * bottom)
                    walls += [way * (top - r.lower * bottom)] if r.lower > -np.inf else []
                    walls += [way * (r.upper * bottom - top)] if r.upper < np.inf else []
                elif r.fixes_sign:
                    walls.append(top if r.lower >= 0 else -top)
            yield sign, zeros, np.array(walls)


def _unused(columns: Floats) -> Floats:
    """[k, n]: directions that other shocks' zeros, or an instrument, close to `columns` [M, n].

    Random columns span all that is open to them as soon as one depends on the others.
    """
    unused = linalg.null_space(np.linalg.qr(columns).R, rcond=NOTHING).T
    return unused if len(columns) > columns.shape[1] - len(unused) else unused[:0]


def _stays_clear(sizes: Floats, variables: int) -> bool:
    """Whether the least of `sizes` [M] is too large for a set that reaches zero.

    There the share of models below s falls no faster than s to the power of the set's dimension.
    """
    least, usual = sizes.min(), np.median(sizes)
    if len(sizes) > 1 and np.ptp(sizes) < NOTHING * usual:
        return True
    return bool((least / usual) ** max(variables - 1, 1) > LUCK / len(sizes))


def _rising(rows: Floats, walls: Floats) -> Flags:
    """[R]: which `rows` [R, k] are positive somewhere in the cone `walls` [W, k] @ x >= 0.

    A row is so if its projection on the cone is not zero, and each projection settles many rows.
    """
    walls = walls[np.linalg.norm(walls, axis=1) > NOTHING]
    if not len(walls):
        return np.linalg.norm(rows, axis=1) > NOTHING
    rising, axes = np.zeros(len(rows), dtype=bool), np.eye(rows.shape[1])

    def settle(row: Floats) -> bool:
        weights, length = scipy.optimize.nnls(walls.T, -row, maxiter=100 * len(walls))
        if length > NOTHING:
            rising[rows @ (row + weights @ walls) > NOTHING * length] = True
        return bool(length > NOTHING)

    if sum(settle(axis) for axis in (*axes, *-axes)):
        for index in np.flatnonzero(~rising):
            if not rising[index]:
                settle(rows[index])
    return rising


def _unit(rows: Floats) -> Floats:
    return rows / np.linalg.norm(rows, axis=1, keepdims=True).clip(1e-300)
