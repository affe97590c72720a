"""Which way each cause of a move went, in its own unit; and what the expected part holds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.arrays import Floats
from service._report.amounts import BAND, Amounts, ends, in_words, listed, lowered, span_in_words
from service._report.blocks import Found
from service._runtime.numerics import querying
from service.charts._wording import COLUMNS, column_words
from service.errors import Invalid
from service.pages._sections.reader import Reader
from service.pages._sections.recent_move import is_unpublished
from service.results.attribution import Attribution, AttributionQuery, Contribution, attribution
from service.results.structure import Structure

MODELS = 400
"""Of the run's draws, which is enough for a direction and two figures."""
OWN_SHARE = 0.4
"""A shock is told by the variable of whose one-step variance it makes at least this share."""
NOTABLE = 0.25
"""Of the largest. A smaller cause is not named beside it."""
EARLIER = "the after-effects of earlier "
DEGREE_DAYS = ("hdd", "cdd")


@dataclass(frozen=True)
class Causes:
    reader: Reader
    found: Found

    @property
    def move(self) -> Attribution:
        return self.found.reply

    def direction(self, part: Contribution) -> str:
        """A clause that begins in lower case, or nothing if the cause has no unit of its own."""
        if not self._view or self.move.basis != "news":
            return ""
        members = self._view.context.groups.get(part.source, [part.source])
        told = [*self._of_columns(members), *(self._of_shock(x) for x in members)]
        return ", and ".join(filter(None, told))

    def is_unpublished(self, part: Contribution) -> bool:
        return is_unpublished(self.reader, self.move, part)

    def expected(self) -> str:
        """What the model foresaw the move from, largest first. Empty if it cannot tell."""
        history = self._explained(basis="history", itemise=True, pool_untraced=False)
        news = self._explained(pool_untraced=False)
        if not (self._view and history and news and self.move.basis == "news"):
            return ""
        older, sizes = _means(history), dict[str, float]()
        for source, size in _means(news).items():
            if source in older:
                older[source] -= size
        for source, size in older.items():
            sizes[self._earlier(source)] = sizes.get(self._earlier(source), 0) + size
        sign = np.sign(_means(self.move).get("expected", 0))
        ranked = sorted(sizes, key=lambda words: -sign * sizes[words])
        least = max(NOTABLE * sign * sizes[ranked[0]], 0)
        first, *more = [words for words in ranked[:2] if sign * sizes[words] > least] or [""]
        is_repeated = first.startswith(EARLIER)
        return listed([first, *(x.removeprefix(EARLIER) if is_repeated else x for x in more)])

    def _earlier(self, source: str) -> str:
        assert self._view is not None
        if source in ("initial_conditions", "deterministic"):
            has_seasons = any("season" in x for x in self.reader.run.arrays.get("regressors", []))
            return "the usual season and trend" if has_seasons else "the trend"
        members = self._view.context.groups.get(source, [source])
        if set(members) <= set(self._view.context.exogenous):
            return EARLIER + lowered(self.reader.source(source))
        return f"{EARLIER}shocks"

    @cached_property
    def _view(self) -> Structure | None:
        view = self.reader.structure
        if not (view and view.context.is_recorded and view.context.shown):
            return None
        if self.reader.outline.has_drift:  # its models differ from one question to the next
            return None
        few = view.subsample(AttributionQuery(variable=self.move.variable), MODELS)
        return replace(view, inferences={few.estimator: few})

    def _explained(self, **changes: object) -> Attribution | None:
        asked = {k: x for k, x in self.found.query.items() if k != "periods"}
        asked |= {"start": self.move.start, "end": self.move.end, "level": [BAND]} | changes
        try:
            with querying():
                return attribution(self._view, AttributionQuery(**asked)) if self._view else None
        except Invalid:  # the page then says less
            return None

    @cached_property
    def _rows(self) -> range:
        """The window's, in the run's record."""
        assert self._view is not None and self._view.context.shown is not None
        table = self._view.context.shown.record.table
        start, end = (table.calendar.parse(x, "date") for x in (self.move.start, self.move.end))
        return range(*np.searchsorted(table.dates, [start, end], side="right"))

    @cached_property
    def _dates(self) -> list[str]:
        if not (self._view and self._view.context.shown):
            return []
        table = self._view.context.shown.record.table
        return table.calendar.labels(table.dates[self._rows])

    def _of_columns(self, members: Sequence[str]) -> Iterator[str]:
        """How far each published column came out from its outlook at the window's start."""
        assert self._view is not None and self._view.context.shown is not None
        context, record = self._view.context, self._view.context.shown.record
        exogenous, outlook = (
            [x for x in members if x in context.exogenous],
            self.reader.outline.outlook,
        )
        readers = {x: name for name in exogenous[::-1] for x in context.columns_of(name)}
        then, gaps = record.assuming(outlook, since=self._rows.start), {}
        for column in (x for x in readers if x in outlook and x in record.assumed):
            rows = [row for row in self._rows if not record.assumed[column][row]]
            if rows:
                gaps[column] = rows, (record.values(column) - then.values(column))[rows]
        sums = {x: gaps.pop(x) for x in DEGREE_DAYS if x in gaps}
        if sums:
            yield self._degree_days(sums)
        for column, (rows, gap) in gaps.items():
            yield self._departure(column, readers[column], rows, gap)

    def _degree_days(self, gaps: Mapping[str, tuple[list[int], Floats]]) -> str:
        """They add up over time."""
        sums = {column: gap.sum() for column, (_, gap) in gaps.items()}
        largest = max(sums, key=lambda column: abs(sums[column]))
        told = [
            f"{abs(total):,.0f} {'more' if total > 0 else 'fewer'} {column_words(column)}"
            for column, total in sums.items()
            if abs(total) >= NOTABLE * abs(sums[largest])
        ]
        return f"{self._when(gaps[largest][0])} had {listed(told)} than {self._usual(largest)}"

    def _when(self, rows: list[int]) -> str:
        return span_in_words([self._dates[row - self._rows.start] for row in rows])

    def _usual(self, column: str) -> str:
        is_normal = self.reader.outline.outlook[column] == "normal"
        return "normal" if is_normal else f"expected in {in_words(self.move.start)}"

    def _departure(self, column: str, read_by: str, rows: list[int], gaps: Floats) -> str:
        assert self._view is not None and self._view.context.shown is not None
        when, usual = self._when(rows), self._usual(column)
        unit = self._view.context.shown.record.table.units.get(column)
        size = Amounts.suiting(unit, [gaps.mean()]).said(abs(gaps.mean()), whole=True)
        name = COLUMNS.get(column) or self.reader.outline.labels.sources.get(read_by) or column
        side = "higher" if gaps.mean() > 0 else "lower"
        average = " on average" if len(rows) > 1 else ""
        return f"in {when}, {lowered(name)} was {size} {side} than {usual}{average}"

    def _of_shock(self, shock: str) -> str:
        """What it did to the variable that it moves most directly."""
        variable = self._own_variables.get(shock)
        if not variable:
            return ""
        sample = self.reader.run.summary.sample
        asked = {"variable": variable, "units": "original", "grouped": False}
        own = self._explained(**asked)
        if not own and sample and sample.end > self.move.start:  # it is published later
            own = self._explained(**asked, end=sample.end)
        if not own:
            return ""
        (part,) = (x.value for x in own.contributions if x.source == shock)
        size, (lower, upper) = part._central or 0, ends(part)
        if not size or (lower is not None and upper is not None and lower <= 0 <= upper):
            return ""
        has_unit = bool(self.reader.declared[variable].unit)
        shown = Amounts.suiting(own.unit, [size])
        amount = (
            f"{replace(shown, decimals=max(shown.decimals - 1, 0)).said(abs(size), whole=True)} "
        )
        side = "higher" if size > 0 else "lower"
        name, when = lowered(self.reader.variable(variable)), in_words(own.end)
        return f"{name} in {when} came out {amount if has_unit else ''}{side} than it would have"

    @cached_property
    def _own_variables(self) -> dict[str, str]:
        """By shock, the variable besides the headline that is mostly moved by it at once."""
        assert self._view is not None
        view, inference = self._view, next(iter(self._view.inferences.values()))
        models = inference.point if inference.draws is None else inference.draws
        squares = np.square([models.responses(i, 1)[:, 0] for i in range(len(view.variables))])
        shares = (squares / squares.sum(axis=1, keepdims=True)).mean(axis=2)
        shares[list(view.variables).index(self.move.variable)] = 0
        return {
            shock: view.variables[shares[:, j].argmax()]
            for j, shock in enumerate(view.shocks)
            if shares[:, j].max() >= OWN_SHARE
        }


def _means(found: Attribution) -> dict[str, float]:
    return {part.source: part.value._central or 0 for part in found.contributions}
