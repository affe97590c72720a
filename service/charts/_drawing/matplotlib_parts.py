"""The parts of a chart that need matplotlib's own classes."""

from matplotlib.ticker import Formatter

from service.charts._drawing.ticks import plain


class Plain(Formatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return plain([x])[0]

    def format_ticks(self, values: list[float]) -> list[str]:
        return plain(values)
