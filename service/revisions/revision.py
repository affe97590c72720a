"""The revision of one run against another."""

from typing import Any, cast

from service.datasets.records import resolve
from service.errors import Invalid
from service.families.family import Fitted
from service.models.latest import previous_id
from service.results.catalogue import SUMMARY
from service.results.curves import Curves
from service.results.formats import MEDIA_TYPES, render
from service.results.queries import CurveQuery
from service.revisions.data import DataChange, data_change
from service.revisions.moves import Move, moves
from service.runs import answers, computing, records
from service.schema import Reply
from service.storage.database import Database


class Revision(Reply):
    run: str
    against: str
    spec_changed: bool
    data: DataChange | None
    """Null unless both runs have data of one frequency, and both or neither are panels."""
    shocks: Curves | None
    """This run's structural shocks at the dates that the other did not reach."""
    moves: list[Move]
    """For each response and variance share that both runs have."""
    news: bool
    """Whether any of them moved by more than simulation error."""


def answer(db: Database, run_id: str, against: str | None) -> answers.Answer:
    other = against or previous_id(db, records.get(db, run_id))
    if other is None:
        detail = "against: name the run to compare with, as this one follows no run of a model."
        raise Invalid("invalid_request", detail)
    return answers.remembered(
        db,
        run_id,
        ["revision", records.get(db, other).id],
        MEDIA_TYPES["json"],
        lambda: render(revision(db, run_id, other), "json"),
    )


def revision(db: Database, run_id: str, against: str) -> Revision:
    old, new = (answers.fitted(db, one, SUMMARY) for one in (against, run_id))
    before, after = (resolve(db, records.get(db, one).dataset)[2] for one in (against, run_id))
    data = None
    if (
        before
        and after
        and before.calendar == after.calendar
        and bool(before.entities) == bool(after.entities)
    ):
        data = data_change(before, after)
    moved = moves(old, new)
    return Revision(
        run=run_id,
        against=against,
        spec_changed=old.spec != new.spec,
        data=data,
        shocks=_new_shocks(old, new) if data else None,
        moves=moved,
        news=any(move.news for move in moved),
    )


def _new_shocks(old: Fitted[Any], new: Fitted[Any]) -> Curves | None:
    if "shocks" not in computing.result_names(new.spec) or old.summary.sample is None:
        return None
    shocks = cast(Curves, computing.query(new, "shocks", CurveQuery()))
    return shocks.tail(sum(str(date) <= old.summary.sample.end for date in shocks.axis.values))
