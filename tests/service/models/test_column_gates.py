"""Bounds on columns, and the age of a model's data."""

import subprocess
import sys
from datetime import UTC, date, datetime

import pytest
from sqlalchemy import select, update

from cli._commands.watch import _faults
from service.datasets import records as datasets
from service.errors import Invalid
from service.families.registry import SPECS
from service.models import records
from service.pages.front import front
from service.runs._judging import Gates, local_failures
from service.runs._judging.plausibility import summary_of
from service.storage.tables import dataset_versions
from tests.service.models.test_gates import COLUMNS, Desk
from tests.service.test_metrics import scrape


@pytest.fixture
def desk(db):
    desk = Desk(db)
    desk.upload("2021-06")
    desk.save()
    desk.first = desk.run()
    return desk


def codes(run):
    return [failure.code for failure in run.failed_gates]


def status(desk, days):
    model = records.get(desk.db, "m").model_dump(mode="json")
    return _faults(model, desk.latest().model_dump(mode="json"), days)


def test_a_moved_point_is_held_until_the_gate_is_switched_off(desk):
    held = desk.month("2021-07", "henry_hub", "2021-07", 10)
    assert "decimal point" in held.failed_gates[0].detail and desk.latest().id == desk.first.id
    desk.save(decimal_point=False)
    assert desk.latest().id == held.id


def test_bounds_hold_new_values_and_old_columns(desk):
    desk.save(columns={"henry_hub": {"min": 1.7, "max": 5.4}})  # older prices lie beyond both
    assert desk.month("2021-09").accepted
    assert codes(desk.month("2021-10")) == ["above_max"]
    assert codes(desk.month("2021-10", "henry_hub", "2021-10", 0.3)) == ["below_min"]
    desk.save(columns={"cpi": {"max_age_days": 90}})
    assert codes(desk.month("2021-11")) == ["column_too_old"]
    with pytest.raises(Invalid, match="henry_hub"):
        desk.save(columns={"henry_hb": {"max": 20}})
    with pytest.raises(ValueError, match="above max"):
        desk.save(columns={"cpi": {"min": 2, "max": 1}})


def test_old_data_show_everywhere(desk):
    age = (datetime.now(UTC).date() - date(2021, 6, 30)).days
    state = desk.latest().staleness
    assert (state.newest_observation, state.data_age_days) == ("2021-06", age)
    assert state.overdue_columns == dict.fromkeys(COLUMNS, age) and not state.stale
    assert scrape(desk.db)["model_data_age_seconds", "m"] == age * 86400
    assert b"its data are old" in front(desk.db)
    assert status(desk, 35) and not status(desk, None)

    with desk.db.write() as connection:  # as an earlier release stored it
        described = connection.scalar(select(dataset_versions.c.description))
        del described["newest_dates"]
        connection.execute(update(dataset_versions).values(description=described))
    assert desk.latest().staleness.overdue_columns == state.overdue_columns

    desk.save(columns={name: {"max_age_days": age + 1} for name in COLUMNS})
    assert not status(desk, 35) and b"its data are old" not in front(desk.db)


def test_monthly_data_with_their_usual_lag_are_not_overdue(db):
    desk, month = Desk(db), datetime.now(UTC).year * 12 + datetime.now(UTC).month - 1
    desk.data = desk.data.loc[:"2019-04"]
    months = range(month - 2 - len(desk.data), month - 2)
    desk.data = desk.data.rename(
        dict(zip(desk.data.index, (f"{x // 12}-{x % 12 + 1:02}" for x in months), strict=True))
    )
    desk.spec |= {"deterministic": {"seasonal": True}, "sample": {}}
    desk.upload(desk.data.index[-1])
    desk.save()
    desk.run()
    assert desk.latest().staleness.data_age_days > 35 and not status(desk, 35)


def test_a_local_run_is_judged_on_its_newest_values(desk):
    with desk.db.read() as connection:
        summary, (_, table) = (
            summary_of(connection, desk.first.id),
            datasets.load(connection, "gas"),
        )
    given = SPECS.validate_python(desk.spec), summary, table
    assert local_failures(Gates(), *given) == []
    table.columns["henry_hub"][-4] /= 10
    found = local_failures(Gates(statistics={"lags": {"max": 1}}), *given)
    assert [failure.code for failure in found] == ["implausible_value", "above_max"]


@pytest.mark.slow
def test_judging_locally_loads_no_database():
    code = "from service.runs._judging import local_failures; import sys; print(*sys.modules)"
    assert b"sqlalchemy" not in subprocess.check_output([sys.executable, "-c", code])
