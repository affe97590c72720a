"""`python -m benchmarks.manual [PAGE ...]` prints the figures of the manual's pages that no other
command gives. They have no targets, so `make benchmarks` leaves them out."""

import argparse
import json

import numpy as np

from benchmarks.coverage import var
from benchmarks.support.fields import LAG, as_csv, simulated_fields
from benchmarks.support.fields import SPEC as FIELDS
from benchmarks.support.models import Fit, band, changed, series, table
from benchmarks.support.shared import ROOT, shared

VOLATILITY = {"common": True, "fat_tails": True}


def example(name):
    found = json.loads((ROOT / "examples" / f"{name}.json").read_text())
    return found.get("spec", found)


def data(name, **options):
    return table(shared(f"data/{name}").read_bytes(), **options)


def show(name, *values):
    print(f"{name}: {', '.join(f'{value:.4g}' for value in values)}", flush=True)


def backtest(name, fit, origins, steps):
    reply = fit.ask(
        "backtest", variable="price", units="original", origins=origins, steps=max(steps)
    )
    print(f"{name}, origins {reply['origins'][0]} to {reply['origins'][-1]}")
    for step in steps:
        score = reply["scores"][step - 1]
        show(f"  step {step}: RMSE, over the random walk's", score["rmse"], score["relative_rmse"])
        show("    Diebold-Mariano p", score["diebold_mariano_p_value"])
        show("    CRPS, the random walk's", score["crps"], score["random_walk_crps"])
        show("    inside the 68% and 90% bands", *(score["coverage"][x] for x in ("0.68", "0.9")))


def forecasts():
    for prior in ("flat", "minnesota"):
        spec = changed(example("gas"), inference={"method": "bayes", "prior": {"type": prior}})
        backtest(prior, Fit(spec, data("us_gas.csv")), 120, (1, 3, 12))


def volatility():
    spec = changed(example("gas-pandemic-study"), inference__prior__dof="T-K")
    for name, changes in {
        "to 2020-01": {"sample__end": "2020-01"},
        "to 2022-04": {},
        "to 2022-04, with volatility": {"inference__volatility": VOLATILITY},
    }.items():
        responses = Fit(changed(spec, **changes), data("us_gas.csv")).ask("irf")
        impact = series(responses, "industry", "activity")["median"][0]
        show(f"Activity on industry, {name}, %", 100 * impact)


def gas_balance():
    plain, rows = example("gas-balance"), data("desk/us_gas_desk.csv")
    fit = Fit(plain, rows)
    slopes = {x: fit.parameters[x]["posterior"] for x in plain["identification"]["parameters"]}
    total = sum(abs(slope["q50"]) for slope in slopes.values())
    for name, slope in slopes.items():
        show(f"{name}: median and 68% band", *(slope[x] for x in ("q50", "q16", "q84")))
        show("  its share of all six", abs(slope["q50"]) / total)
    show("Move of the price for 1 Bcf a day, %", 100 / total)
    why = {"variable": "price", "basis": "news", "units": "original", "grouped": True}
    for start, end in (
        ("2011-10", "2012-04"),
        ("2013-11", "2014-02"),
        ("2021-01", "2021-02"),
        ("2022-02", "2022-05"),
        ("2022-12", "2023-03"),
    ):
        reply = fit.ask("attribution", start=start, end=end, **why)
        show(f"{start} to {end}", reply["change"])
        for part in reply["contributions"]:
            show(f"  {part['source']}", part["value"]["mean"])
    backtest("As it is", fit, 60, (1,))
    scaled = Fit(changed(plain, inference__volatility=VOLATILITY), rows)
    backtest("With volatility", scaled, 60, (1,))


def exogenous_block():
    spec, rows = example("euro-inflation"), data("carbon.csv")
    fit = Fit(spec, rows)
    for date in ("2008-07", "2009-07"):
        reply = fit.ask("decomposition", variable="hicp", change=12, start=date, end=date)
        oil = series(reply, "hicp", "oil")
        show(f"Inflation in {date}", sum(one["mean"][0] for one in reply["series"]))
        show("  oil's part, and its 90% band", oil["mean"][0], *np.ravel(band(oil, 0.9)))
    show("Prices in the twelfth month", series(fit.ask("irf"), "hicp", "oil")["mean"][11])
    show("P-value of the restriction", fit.statistics["exogenous_block_p_value"])
    del spec["exogenous_block"]
    own = series(Fit(spec, rows).ask("fevd"), "brent", "oil")["mean"][36]
    show("Without the block, the other shocks' share of Brent at three years", 1 - own)


def cointegration():
    rows = data("as-published/pink_monthly_2026.xlsx", sheet="Monthly Prices")
    fit = Fit(example("gas-oil"), rows)
    for name, found in fit.parameters.items():
        if name == "relation1.gas" or name.endswith(".adjustment1"):
            show(f"{name}, and its standard error", found["estimate"], found["se"])
    for date in ("2022-08", "2026-05"):
        gap = series(fit.ask("gap", start=date, end=date), "gas", "relation1")["point"][0]
        show(f"Gap of gas in {date}", gap)


def fivar():
    spec, rows = changed(example("gasoline"), inference={"method": "none"}), data("gasoline.csv")
    del spec["tests"]
    chosen = Fit(spec | {"lags": "bic"}, rows)
    show("Lags by BIC", chosen.statistics["lags"])
    show(
        "  the prices' orders",
        *(chosen.parameters[f"d.{x}"]["estimate"] for x in ("crude", "price")),
    )
    for formula in (spec["variables"][-1]["formula"], "100 * log(gasoline_consumption)"):
        spec["variables"][-1]["formula"] = formula
        reply = Fit(spec, rows).ask("reaction", response="consumption", per="price")
        show(f"Elasticity after a month, of {formula}", reply["series"][0]["point"][1])


def panel():
    rows = table(as_csv(simulated_fields(13_000)), entity="field")
    costs = changed(FIELDS, where=FIELDS["where"][:1])
    plain = changed(
        costs,
        model__regressors=costs["model"]["endogenous"],
        model__endogenous=[],
        model__instruments=[],
    )
    show("Thousands of simulated rows", len(rows) / 1000)
    for name, spec, parameter in (
        ("Cost convexity, IV", costs, "extraction"),
        ("Cost convexity, least squares", plain, "extraction"),
        ("Arrival rate", LAG, "arrival_rate"),
        ("Unfinished left out", changed(LAG, model__unfinished="leave_out"), "arrival_rate"),
    ):
        fit = Fit(spec, rows)
        show(name, *(fit.parameters[parameter][x] for x in ("estimate", "se")))
        show("  thousands of observations", fit.summary["sample"]["observations"] / 1000)


def coverage():
    for interval, design in (
        ("median_centred", var.REGULAR),
        ("percentile", var.REGULAR),
        ("hall", var.REGULAR),
        ("median_centred", var.CLUSTERED),
    ):
        name = "clustered" if design.clustered else "regular"
        for length in (1, 4, 8, 21):
            options = {"interval": interval, "block_length": length}
            case = var.bootstrap("", "", design, var.INSTRUMENT, **options)
            held = (100 * np.mean(row.hits) for row in var.responses(case, 200))
            show(f"{interval}, {name}, blocks of {length}: pointwise and joint", *held)


def main():
    makers = (
        cointegration,
        exogenous_block,
        fivar,
        forecasts,
        panel,
        volatility,
        gas_balance,
        coverage,
    )
    pages = {make.__name__.replace("_", "-"): make for make in makers}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", help=f"by default all: {', '.join(pages)}")
    asked = parser.parse_args().pages
    if unknown := set(asked) - set(pages):
        parser.error(f"no page {', '.join(sorted(unknown))}. Choose from: {', '.join(pages)}")
    for name in asked or pages:
        print(f"\n== {name}")
        pages[name]()


main()
