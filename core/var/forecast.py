"""Released names, of paths past the sample."""

from core._forecasting.conditioning import Unreachable as Unreachable
from core.var._compat import Future as Future
