"""Ways to draw new residuals, together with a series that goes with them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Flags, Floats, Ints
from core.errors import TooFewObservations

Resampler = Callable[[Floats, np.random.Generator, int], tuple[Floats, Floats | None]]
"""From residuals [T, n] to `count` new sets [count, T, n], and their side series [count, T]."""
ENOUGH_BLOCKS = 30
"""With fewer, replications vary too little, and bands fall short of their level."""


@dataclass(frozen=True)
class Side:
    """A series [T] whose rows are drawn with the residuals': an instrument, or a regime."""

    series: Floats
    usable: Callable[[Floats], Flags]
    recentre: bool


def wild(residuals: Floats, rng: np.random.Generator, count: int) -> tuple[Floats, None]:
    """Standard normal multipliers. Random signs would hold the residual covariance fixed."""
    return residuals * rng.standard_normal((count, len(residuals), 1)), None


def usual_block_length(periods: int) -> int:
    """The rule of Jentsch and Lunsford (2019), but at least four blocks."""
    return max(1, min(round(5.03 * periods**0.25), periods // 4))


def short_block_length(periods: int) -> int:
    """The fourth root of the rows, but at least `ENOUGH_BLOCKS` blocks."""
    return max(1, min(round(periods**0.25), periods // ENOUGH_BLOCKS))


@dataclass(frozen=True)
class MovingBlocks:
    """Overlapping blocks, centred by position. Blocks of one are rows drawn with replacement."""

    length: int
    side: Side | None = None

    def __call__(
        self, residuals: Floats, rng: np.random.Generator, count: int
    ) -> tuple[Floats, Floats | None]:
        periods = len(residuals)
        starts, series = self._starts(periods, rng, count)
        drawn = _blocks(residuals, starts, self.length)
        drawn -= self._means(residuals)
        if series is not None and self.side and self.side.recentre:
            # Zeros mark dates without news, and stay zero (Känzig 2021).
            series = series - self._shift * (series != 0)
        return _joined(drawn, periods), None if series is None else _joined(series, periods)

    @cached_property
    def _shift(self) -> Floats:
        """[length]: what centres the side series' non-zero values at each position of a block."""
        assert self.side
        values = np.nan_to_num(self.side.series)
        share, mean = self._means(1.0 * (values != 0)), values[values != 0].mean()
        return np.divide(self._means(values) - share * mean, share, where=share > 0, out=0 * share)

    def _means(self, values: Floats) -> Floats:
        """Of the rows that can stand at each position of a block."""
        sums = np.concatenate([np.zeros_like(values[:1]), values.cumsum(axis=0)])
        return (sums[-self.length :] - sums[: self.length]) / (len(values) - self.length + 1)

    def _starts(
        self, periods: int, rng: np.random.Generator, count: int
    ) -> tuple[Ints, Floats | None]:
        """Each block's first row [count, blocks], and the side series' blocks."""
        places, blocks = periods - self.length + 1, -(-periods // self.length)
        starts = rng.integers(places, size=(count, blocks))
        if self.side is None:
            return starts, None
        series, again = _blocks(self.side.series, starts, self.length), np.arange(count)
        for _ in range(200):
            again = again[~self.side.usable(_joined(series[again], periods))]
            if not len(again):
                return starts, series
            starts[again] = rng.integers(places, size=(len(again), blocks))
            series[again] = _blocks(self.side.series, starts[again], self.length)
        raise TooFewObservations(
            f"Blocks of {self.length} rows seldom reach enough of the instrument's or the regime's "
            "dates, which lie at an end of the sample. Set a shorter inference.block_length."
        )


def _blocks(values: Floats, starts: Ints, length: int) -> Floats:
    """[count, blocks, length, ...]: whole blocks are copied, which is faster than their rows."""
    values = np.ascontiguousarray(values)
    shape = len(values) - length + 1, length, *values.shape[1:]
    return np.ndarray(shape, values.dtype, values, 0, (values.strides[0], *values.strides))[starts]


def _joined(blocks: Floats, periods: int) -> Floats:
    """[count, T, ...]: the blocks end to end, the last one cut short."""
    return blocks.reshape(len(blocks), -1, *blocks.shape[3:])[:, :periods]
