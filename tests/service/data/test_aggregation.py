import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import table
from benchmarks.support.shared import shared
from service.files import ReadOptions, read


@pytest.mark.parametrize("how", ["mean", "sum", "last"])
def test_daily_oil_agrees_with_pandas_but_for_its_unfinished_month(how):
    path = shared("data/as-saved/DCOILWTICO.csv")
    daily = pd.read_csv(path, index_col=0, parse_dates=True, na_values=".").VALUE
    found = read(path.read_bytes(), ReadOptions(aggregate=how, rename="value:wti"))
    np.testing.assert_allclose(found.table.columns["wti"], daily.resample("MS").agg(how)[:-1])
    assert "2017-02" in found.notes[-1]


def test_a_month_that_lacks_a_week_is_missing():
    weeks = pd.Series(1.0, pd.date_range("2021-01-08", "2021-05-21", freq="W-FRI"), name="x")
    weeks["2021-03-12"] = np.nan
    found = table(weeks.to_csv().encode(), aggregate="sum")
    assert found.calendar.labels(found.dates) == ["2021-02", "2021-03", "2021-04"]
    np.testing.assert_array_equal(found.columns["x"], [4, np.nan, 5])


def test_days_make_weeks_that_end_on_friday():
    days = pd.Series(1.0, pd.date_range("2021-01-01", "2021-01-20"), name="x")
    found = table(days.to_csv().encode(), aggregate="sum", frequency="weekly")
    assert found.calendar.labels(found.dates) == ["2021-01-08", "2021-01-15"]
    assert found.columns["x"].tolist() == [7, 7]
