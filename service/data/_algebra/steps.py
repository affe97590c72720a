"""The invertible operations of which formulas are made.

Each has an outer value and an inner one, as log(x) has x. Paths are [..., L, M], on the L rows of a
record from `first` on. `down` goes from outer to inner, and `up` back.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from core.arrays import Floats
from service.data.formula_syntax import Node


def on_rows(series: Floats, paths: Floats, first: int) -> Floats:
    """[L, 1]: a series [rows] of the record, on the rows of `paths`. Paths stay as they are."""
    return series[first : first + paths.shape[-2], None] if series.ndim == 1 else series


def preceded(paths: Floats, known: Floats, first: int, count: int) -> Floats:
    """[..., count + L, M]: after the values that a series `known` [rows] had before them."""
    before = np.append([np.nan] * count, known)[first : first + count, None]
    shape = (*paths.shape[:-2], count, paths.shape[-1])
    return np.concatenate([np.broadcast_to(before, shape), paths], axis=-2)


@dataclass(frozen=True)
class Affine:
    """outer = scale x inner + shift, both [rows], or paths."""

    inner: Node
    scale: Floats
    shift: Floats
    other: Node | None = None
    """The rest of the formula that the scale or the shift comes from, unless that is constant."""
    operator: str = "+"
    """Between the inner value and `other`."""
    is_first: bool = True
    """Whether the inner value stands before it."""

    def beside(self, values: Floats) -> "Affine":
        """Where the rest of the formula has these values."""
        if self.operator in "+-":
            sign, ones = -1 if self.operator == "-" else 1, np.ones_like(values)
            scale, shift = (ones, sign * values) if self.is_first else (sign * ones, values)
            return replace(self, scale=scale, shift=shift)
        values = np.where(values == 0, np.nan, values)
        scale = 1 / values if self.operator == "/" else values
        return replace(self, scale=scale, shift=np.zeros_like(values))

    def down(self, paths: Floats, first: int) -> Floats:
        return (paths - on_rows(self.shift, paths, first)) / on_rows(self.scale, paths, first)

    def up(self, paths: Floats, first: int) -> Floats:
        return paths * on_rows(self.scale, paths, first) + on_rows(self.shift, paths, first)


@dataclass(frozen=True)
class Curve:
    """outer = f(inner), for a monotone f."""

    inner: Node
    name: str
    forward: Callable[[Floats], Floats]
    backward: Callable[[Floats], Floats]

    def down(self, paths: Floats, first: int) -> Floats:
        return self.backward(paths)

    def up(self, paths: Floats, first: int) -> Floats:
        return self.forward(paths)

    def secant(self, start: Floats, end: Floats) -> Floats:
        """The inner value's change for a unit of the outer's, between two outer values."""
        size = 1.0 if self.name == "log" else np.abs(start)
        gap = np.where(np.abs(end - start) > 1e-8 * size, end - start, 1e-8 * size)
        return (self.backward(start + gap) - self.backward(start)) / gap


@dataclass(frozen=True)
class Difference:
    """outer = inner, less the mean of its values so many rows before."""

    inner: Node
    lags: tuple[int, ...]
    known: Floats
    """[rows], of the inner value. It stands wherever a path is NaN or has not begun."""

    def down(self, paths: Floats, first: int) -> Floats:
        out = preceded(paths, self.known, first, max(self.lags))
        for t in range(max(self.lags), out.shape[-2]):
            earlier = sum(out[..., t - lag, :] for lag in self.lags) / len(self.lags)
            known = self.known[first + t - max(self.lags)]
            out[..., t, :] = np.where(np.isnan(out[..., t, :]), known, out[..., t, :] + earlier)
        return out[..., max(self.lags) :, :]

    def up(self, paths: Floats, first: int) -> Floats:
        most = max(self.lags)
        whole = preceded(paths, self.known, first, most)
        earlier = sum(whole[..., most - lag : -lag, :] for lag in self.lags)
        return paths - earlier / len(self.lags)


@dataclass(frozen=True)
class Total:
    """outer = the running sum of inner."""

    inner: Node
    known: Floats
    """[rows], of the outer value."""

    def down(self, paths: Floats, first: int) -> Floats:
        return np.diff(paths, axis=-2, prepend=self._before(first))

    def up(self, paths: Floats, first: int) -> Floats:
        return paths.cumsum(axis=-2) + self._before(first)

    def _before(self, first: int) -> float:
        return float(np.nan_to_num(self.known[first - 1])) if first else 0.0


Step = Affine | Curve | Difference | Total
