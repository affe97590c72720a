"""The revision of one run against another."""

from collections.abc import Iterator
from functools import partial
from typing import Any, cast

import numpy as np

from service.datasets.records import resolve
from service.errors import Invalid
from service.families.family import Fitted
from service.families.registry import FAMILIES
from service.models.latest import previous_id
from service.results.catalogue import SUMMARY
from service.results.curves import Curves
from service.results.formats import MEDIA_TYPES, render
from service.results.queries import CurveQuery
from service.revisions._comparison import causes, table_rows
from service.revisions._comparison.headline import Headline
from service.revisions.data import DataChange, data_change
from service.revisions.moves import Move, moves
from service.runs import answers, computing, records
from service.schema import Notice, Reply
from service.storage.database import Database


class Revision(Reply):
    run: str
    """The id of the run asked about."""
    against: str
    """The id of the run that it is compared with."""
    spec_changed: bool
    """Whether their specs differ, so that not every change is due to the data."""
    data: DataChange | None
    """Null unless both runs have data of one frequency, and both or neither are panels."""
    shocks: Curves | None
    """This run's structural shocks at the dates that the other did not reach."""
    moves: list[Move]
    """For each response and variance share that both runs have."""
    news: bool
    """Whether any of them moved by more than simulation error; for a combination, whether its
    forecast moved."""
    headline: Headline | None = None
    """How the attribution and forecast of the spec's `headline` moved, and why."""
    warnings: list[Notice] = []
    """Why `headline`, or a member of it, is null."""

    def rows(self) -> Iterator[dict[str, Any]]:
        yield dict.fromkeys(table_rows.LEADING) | {"part": "all", "news": self.news}
        if self.headline:
            yield from table_rows.of_headline(self.headline)
        if self.data:
            yield from table_rows.of_data(self.data)
        if self.shocks:
            yield from table_rows.of_shocks(self.shocks)
        yield from table_rows.of_moves(self.moves)


def answer(db: Database, run_id: str, against: str | None, format: str = "json") -> answers.Answer:
    other = against or previous_id(db, records.get(db, run_id))
    if other is None:
        detail = "against: name the run to compare with, as this one follows no run of a model."
        raise Invalid("invalid_request", detail)
    return answers.remembered(
        db,
        run_id,
        ["revision", records.get(db, other).id, format],
        MEDIA_TYPES[format],
        lambda: render(revision(db, run_id, other), format),
        partial(answer, run_id=run_id, against=other, format=format),
    )


def revision(db: Database, run_id: str, against: str) -> Revision:
    old, new = (answers.fitted(db, one, SUMMARY) for one in (against, run_id))
    before, after = (
        resolve(db, records.get(db, one).dataset, or_withdrawn=True)[2] for one in (against, run_id)
    )
    data = None
    if (
        before
        and after
        and before.calendar == after.calendar
        and bool(before.entities) == bool(after.entities)
    ):
        data = data_change(before, after)
    moved, (headline, warnings) = moves(old, new), causes.headline(old, new)
    return Revision(
        run=run_id,
        against=against,
        spec_changed=old.spec != new.spec,
        data=data,
        shocks=_new_shocks(old, new) if data else None,
        moves=moved,
        news=any(move.news for move in moved) or _moved_surely(new, headline),
        headline=headline,
        warnings=warnings,
    )


def _moved_surely(new: Fitted[Any], headline: Headline | None) -> bool:
    """Whether a forecast moved that has no simulation error."""
    move = headline.forecast if headline and FAMILIES[new.spec.kind].forecast_from else None
    return bool(move and not np.allclose(move.old, move.new, rtol=1e-9, atol=0))


def _new_shocks(old: Fitted[Any], new: Fitted[Any]) -> Curves | None:
    if "shocks" not in computing.result_names(new.spec) or old.summary.sample is None:
        return None
    shocks = cast(Curves, computing.query(new, "shocks", CurveQuery()))
    return shocks.tail(sum(str(date) <= old.summary.sample.end for date in shocks.axis.values))
