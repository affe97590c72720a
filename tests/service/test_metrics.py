from datetime import UTC, datetime, timedelta

from sqlalchemy import event, insert, update

from benchmarks.support._fleet import fill
from benchmarks.support.models import GAS, QUICK
from service import retention
from service.datasets import uploads
from service.datasets._versions.withdrawal import withdraw
from service.files import ReadOptions
from service.metrics import Collector
from service.models.latest import latest
from service.storage.tables import models, runs, workers

OF_THE_DATA = "newest_observation", "data_age_days", "overdue_columns"


def scrape(db):
    samples = (sample for family in Collector(db).collect() for sample in family.samples)
    return {(s.name.removeprefix("shockwell_"), *s.labels.values()): s.value for s in samples}


def change(db, table, key, **values):
    assert db.change(update(table).where(next(iter(table.primary_key)) == key).values(values))


def test_a_scrape_takes_as_many_statements_for_200_models_as_for_2(db):
    def count():
        sent.clear()
        return len(scrape(db)), len(sent)

    sent = []
    event.listen(db.engine, "before_cursor_execute", lambda *call: sent.append(call[2]))
    fill(db, 2)
    few = count()
    fill(db, 198, start=2)
    assert count() == (few[0] + 4 * 198, few[1])


def test_every_cause_of_staleness_shows_and_a_damaged_model_harms_no_other(db):
    fill(db, 12, history=3)
    lines = GAS.splitlines(keepends=True)
    for cut in (1, 2, 3):
        uploads.replace(db, "gas", b"".join(lines[:-cut]), ReadOptions())
    withdraw(db, "gas", 3)
    db.change(update(runs).where(runs.c.model != "m1").values(dataset_version=4))
    change(db, runs, "m2-3", accepted=False)
    change(db, runs, "m0-1", accepted=False)
    change(db, models, "m3", definition={"dataset": "gas", "spec": QUICK | {"horizon": 9}})
    change(db, models, "m4", retry_at=datetime.now(UTC) + timedelta(hours=1))
    change(db, models, "m5", definition={"dataset": "gas@2", "spec": QUICK})
    change(db, models, "m6", definition={"dataset": "gas", "spec": QUICK})
    change(db, models, "m7", definition={"dataset": "gas", "spec": {"kind": "gone"}})
    change(db, models, "m8", definition=["damaged"])
    change(db, runs, "m9-3", spec={"kind": "svar"})
    change(db, runs, "m10-3", dataset_version=3, accepted=False)
    db.change(update(runs).filter_by(model="m11").values(accepted=False))

    reasons = {
        "m0": {},
        "m1": {"versions_behind": 2},
        "m2": {"rejected_runs": 1},
        "m3": {"spec_changed": True},
        "m4": {"refresh_failing": True},
        "m5": {"versions_behind": 1},
        "m6": {},
        "m7": {"spec_changed": True},
        "m8": {"spec_changed": True},
        "m9": {"spec_changed": True},
        "m10": {},
    }
    found = scrape(db)
    for name, expected in reasons.items():
        state = latest(db, name).staleness
        shown = state.model_dump(exclude={"stale", "age_seconds", *OF_THE_DATA})
        assert {k: v for k, v in shown.items() if v} == expected, name
        assert found["model_stale", name] == state.stale == bool(expected)
        assert 0 < found["model_age_seconds", name] < state.age_seconds
    assert found["model_stale", "m11"] == 1 and ("model_age_seconds", "m11") not in found


def test_live_workers_and_overdue_slots_are_counted_and_dead_workers_pruned(db):
    fill(db, 3)
    moment, hour = datetime.now(UTC), timedelta(hours=1)
    db.settings.lease_seconds = 600
    with db.write() as connection:
        for hours in (0, 1, 25):
            times = dict.fromkeys(("started_at", "seen_at"), moment - hours * hour)
            connection.execute(insert(workers).values(id=str(hours), host="a", **times))
    change(db, models, "m0", next_slot_at=moment - hour)
    change(db, models, "m1", next_slot_at=moment - 2 * hour, retry_at=moment + hour)
    change(db, models, "m2", next_slot_at=moment)
    found = scrape(db)
    assert found["live_workers",] == found["overdue_slots",] == 1
    assert 3600 <= found["overdue_slots_oldest_seconds",] < 7200
    retention.prune(db)
    with db.read() as connection:
        assert sorted(connection.scalars(workers.select())) == ["0", "1"]
