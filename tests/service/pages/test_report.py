"""The report, read as its reader would: figures, order and links."""

import base64
import csv
import html
import re
from decimal import Decimal
from functools import partial
from pathlib import Path

import pytest

from benchmarks.support.fields import simulated_fields
from benchmarks.support.models import Fit, table
from service._report.amounts import Amounts
from service._report.blocks import Found
from service.pages._sections import recent_move
from service.pages._sections.reader import Reader
from service.pages._sections.what_changed import _moved
from service.pages._views import study_page
from service.revisions._comparison.headline import Cause, Moved
from service.runs import local
from service.studies._ranking import standings
from service.studies.comparison import Entrant, compare
from tests.support import desk

MARKUP = "<b>&"


def written(fit, folder):
    return local.write_report(folder, fit.fitted, Path("desk.csv"), None).read_text()


def opening(page):
    return html.unescape(re.search(r'class="opening">(.*?)</p>', page)[1])


def recent_rows(page):
    section = re.search(r'<section id="recent">.*?</section>', page, re.S)[0]
    rows = (re.findall("<td>(.*?)</td>", row) for row in section.split("<tr>"))
    return {
        html.unescape(row[0]): Decimal(row[1])
        for row in rows
        if row and row[1] != "not yet published"
    }


@pytest.mark.parametrize("formula", ["log(p / cpi)", "diff(log(p))"])
def test_sentence_table_and_csv_tell_the_move_in_the_data(formula, tmp_path):
    data, labels = desk.market(), {"demand": MARKUP}
    page = written(Fit(desk.spec(formula, shock_labels=labels), data), tmp_path)
    change = data.p.iloc[-1] - data.p.iloc[-2]
    did = "rose" if change > 0 else "fell"
    assert opening(page).startswith(f"Price {did} by ${abs(change):.2f} from 2011-11 to 2011-12")
    assert "cannot yet be traced" in opening(page) and MARKUP not in page
    assert f"by ${abs(data.p.iloc[-1] - data.p.iloc[-4]):.2f} from 2011-09 to 2011-12" in page
    rows = recent_rows(page)
    assert rows.pop("Total change") == sum(rows.values()) == Decimal(f"{change:.2f}")
    with (tmp_path / "report-attribution.csv").open() as file:
        means = {r["source"]: r["mean"] for r in csv.DictReader(file) if r["quantity"] == "value"}
    assert rows["Cannot yet be traced"] == Decimal(f"{float(means['untraced']):.2f}")
    assert f"{MARKUP} {float(means['untraced.demand']):+.2f}" in section(page, "recent").replace(
        "$", ""
    )
    links = re.findall(r'href="data:text/csv;base64,(.*?)"', page)
    assert len(links) == page.count("<table")
    assert base64.b64decode(links[0]) == (tmp_path / "report-attribution.csv").read_bytes()
    order = [
        "recent",
        "other_window",
        "outlook",
        "care",
        "history",
        "responses",
        "variance",
        "method",
    ]
    assert re.findall(r'<section id="(\w+)"', page) == order
    assert "heating degree days at the seasonal mean" in page


def test_a_spec_without_headline_or_outlook_gets_a_page_without_errors(tmp_path):
    spec = {k: v for k, v in desk.spec().items() if k not in ("headline", "outlook")}
    page = written(Fit(spec, desk.market()), tmp_path)
    assert "from 2011-09 to 2011-10" in opening(page) and "leads with Price" in page
    assert 'id="outlook"' not in page and "An outlook in the spec supplies it" in page


def test_a_run_without_its_columns_does_not_pass_a_difference_off_as_a_level(tmp_path):
    spec = desk.spec("diff(log(p))", outlook={})
    fit = desk.in_format_1(Fit(spec, desk.market(hidden=0)))
    page = written(fit, tmp_path)
    assert opening(page).startswith("The rate of change of Price")
    assert "earlier Shockwell" in page and "$" not in opening(page)


@pytest.mark.parametrize(
    ("unit", "value", "said"),
    [
        ("$/MMBtu", -0.314, "-$0.31/MMBtu"),
        ("$", 105.678, "+$105.68"),
        ("%", 57.14, "+57.1%"),
        ("rigs", 12345.6, "+12,346 rigs"),
        ("", 1.234e-7, "+0.000000123"),
    ],
)
def test_amounts_read_as_people_write_them(unit, value, said):
    assert Amounts.suiting(unit, [value]).said(value, signed=True, whole=True) == said


def test_the_causes_of_a_revision_add_up_as_printed():
    causes = [
        Cause(kind="new", column="q", values=1, effect=[0.204]),
        Cause(kind="reestimation", column=None, values=0, effect=[-0.046]),
    ]
    move = Moved(old=[2.0], new=[2.158], change=[0.158], causes=causes)
    assert _moved(move, 0, Amounts("$", 2)) == (
        "went from $2.00 to $2.16: +$0.20 from new values of q, -$0.05 from estimating again and "
        "+$0.01 from other causes and rounding."
    )


def section(page, id):
    return html.unescape(re.search(rf'<section id="{id}">.*?</section>', page, re.S)[0])


def test_a_forecast_with_a_narrow_band_is_not_called_published(tmp_path):
    data = desk.market(hidden=0)
    data["p"] = 300 + (data.p - data.p.mean()) / 100
    data.loc[desk.ROWS - 1, "q"] = float("nan")
    spec = desk.spec("p", exogenous=[], outlook={})
    spec["variables"][1]["unit"] = "index"
    outlook = section(written(Fit(spec, data), tmp_path), "outlook")
    rows = re.findall(r"<tr><td>(.*?)</td><td>.*?</td><td>(.*?)</td>", outlook)
    assert [date for date, band in rows if band == "published"] == ["2011-12"]


def test_the_outlook_goes_a_year_past_the_newest_value(tmp_path):
    data = desk.market()
    outlook = section(written(Fit(desk.spec(sample={"end": "2008-12"}), data), tmp_path), "outlook")
    assert f"<td>2011-12</td><td>{data.p.iloc[-1]:.2f}</td><td>published" in outlook
    assert re.search(r"is forecast at \S+ in 2012-12", outlook)


def test_a_move_of_a_rate_is_in_percentage_points(tmp_path):
    data, spec = desk.market(), desk.spec("p", outlook={"hdd": "normal"})
    spec["variables"][1]["unit"] = "%"
    said = opening(written(Fit(spec, data), tmp_path))
    assert f"by {abs(data.p.iloc[-1] - data.p.iloc[-2]):.2f} percentage points" in said
    assert f"to {data.p.iloc[-1]:.2f}%;" in said and said.count("%") == 1


def test_a_larger_part_that_pushed_the_other_way_is_named():
    reader = Reader(Fit(desk.spec(), desk.market()).fitted)
    found = recent_move.window(reader, 3, pool_untraced=False)
    sizes = {"supply": -5.0, "demand": 4.0, "cold": 2.0}
    for part in found.reply.contributions:
        part.value.mean = sizes.get(part.source, 0.0)
    found.reply.change = 1.0
    assert recent_move.sentence(reader, found).endswith(
        "parts are Demand (+$4.00) and Cold weather (+$2.00), against Supply (-$5.00)."
    )


def test_where_a_chart_draws_the_median_its_table_gives_the_median(tmp_path):
    identification = {
        "method": "restrictions",
        "shocks": ["supply"],
        "impact": {"output": ["*"], "price": ["+"]},
        "scale": [{"shock": "supply", "variable": "output", "size": 0.01}],
    }
    fit = Fit(desk.spec(identification=identification), desk.market())
    page = section(written(fit, tmp_path), "responses")
    assert b"Median, as" in base64.b64decode(re.search('svg.xml;base64,(.*?)"', page)[1])
    (own,) = fit.ask("irf", variable=["price"], shock=["supply"], units="percent")["series"]
    shown = float(re.search("<td>Supply</td><td>(.*?)</td>", page)[1].replace(",", ""))
    assert shown == pytest.approx(own["median"][0], abs=0.051) and "are medians" in page
    assert abs(own["mean"][0] - own["median"][0]) > 0.2


def test_a_study_does_not_range_over_responses_in_different_units(tmp_path):
    data, fits = desk.market(), {}
    data["cents"] = 100 * data.p
    for column, unit in (("p", "$"), ("cents", "cents")):
        spec = desk.spec(column, outlook={"hdd": "normal"})
        spec["variables"][1] |= {"shown_as": column, "unit": unit}
        fits[column] = Fit(spec, data).fitted
    reader, query = Reader(fits["p"]), {"variable": ["price"], "units": "original"}
    asked = local.question("irf?variable=price&units=original")
    reply = compare([Entrant(name, None, partial(asked.ask, run)) for name, run in fits.items()])
    told = study_page._peaks(reader, Found("irf", query, reply))
    first, second = told.blocks[0].rows
    assert second[0] == "cents (in cents)"
    assert told.opening.count(first[1].lstrip("+-")) == 2


def test_a_study_of_descriptions_without_parameters_has_a_page():
    spec = {"kind": "panel", "model": {"method": "description", "production": "production"}}
    run = Fit(spec, table(simulated_fields(40), entity="field")).fitted

    def compared(name, query):
        return compare(
            [Entrant(x, None, partial(local.Question(name, query).ask, run)) for x in "ab"]
        )

    page = study_page.report(run, compared, "Fields", {}, {}, None).decode()
    assert re.findall(r"<tr><td>(\w)</td><td>40</td>", page) == ["a", "b"]


def test_a_study_does_not_cite_a_band_too_narrow_to_print():
    runs = {x: Fit(desk.spec(x), desk.market()).fitted for x in ("log(p / cpi)", "log(p)")}

    def compared(name, query):
        if name == standings.NAME:
            return standings.compared({x: (None, partial(runs.get, x)) for x in runs}, query)
        ask = local.Question(name, query).ask
        return compare([Entrant(x, None, partial(ask, run)) for x, run in runs.items()])

    page = study_page.report(runs["log(p / cpi)"], compared, "Gas", {}, {}, None).decode()
    bands = re.findall("68% band, (.*?), under", section(page, "recent"))
    assert bands and all(" to " in band for band in bands)
