"""Prints docs/replication.md: each paper's numbers beside those that Shockwell gets just now."""

import numpy as np

from tests.support.models import Fit, changed, series, stack
from tests.support.oil_variants import VARIANTS
from tests.support.shared import shared, shared_json

HEAD = """\
# Replication

`make replication` writes this page, by estimating each paper's model with seed 1. The data are
public series that are not distributed with Shockwell, and for the gasoline and storage models they
are our assembly rather than the authors' files.
"""


def fit(spec, data, **changes):
    spec = changed(shared_json(f"specs/{spec}.json"), **changes)
    return Fit(spec, data and shared(f"data/{data}.csv").read_bytes())


def gas():
    paper, run = shared_json("reference/gas.json")["paper"], fit("gas", "us_gas")
    tests = run.ask("diagnostics", test=["jarque_bera"])["tests"]
    found = [t["statistic"] for t in tests if t["variable"]]
    yield "Jarque-Bera, Table 2", paper["table2"]["jarque_bera"], found, ".1f", "Yes"
    weather = [{"name": x, "formula": f"anomaly({x}, 5)"} for x in ("hdd", "cdd")]
    as_described = fit("gas", "us_gas", exogenous=weather)
    for one, end, note, verdict in (
        (run, "2009-09", "", "Yes"),
        (run, "2012-04", "", "Yes"),
        (
            as_described,
            "2012-04",
            ", with the weather term of the text",
            "**No.** The text takes a five-year mean; the author's program, a five-year lag",
        ),
    ):
        asked = {"variable": "price", "start": "2008-06", "end": end, "group": ["activity,demand"]}
        share = one.ask("attribution", **asked)["contributions"][-1]["share"]
        found = [share["bands"][0]["lower"], share["median"], share["bands"][0]["upper"]]
        printed = paper["demand_side_share_q16_q50_q84"][f"2008-06/{end}"]
        what = f"Demand's share of the price fall from 2008-06 to {end}{note} (16, 50, 84%)"
        yield what, printed, found, ".2f", verdict
    asked = {"response": "rigs", "per": "price", "shock": "activity", "versus": "demand"}
    chance = run.ask("elasticity", **asked)["series"][0]["probability_positive"]
    printed = paper["probability_rig_elasticity_larger_after_activity_than"]["demand"]
    what = "Chance that drilling answers more to activity than to demand, months 3 and 12"
    yield what, [printed["3"], printed["12"]], [chance[3], chance[12]], ".2f", "Yes"
    found = [
        t["statistic"]
        for t in run.ask("diagnostics", test=["breusch_godfrey"], test_lags=[5])["tests"]
    ]
    yield (
        "Breusch-Godfrey at 5 lags",
        "Table 1",
        found,
        ".1f",
        "**No.** Neither textbook form gives it",
    )
    yield (
        "Lags by AIC",
        [1],
        [fit("gas", "us_gas", lags="aic").statistics["lags"]],
        "d",
        "**No**; cause unknown",
    )


def instruments():
    reference = shared_json("reference/oil-news.json")
    run = fit("oil-news", "oil_news", inference__draws=10)
    printed, found = (
        [x[p + n] for n in ("f", "robust_f")]
        for x, p in ((reference["first_stage"], ""), (run.statistics, "first_stage_"))
    )
    yield "First-stage F and robust F", printed, found, ".3f", "Yes"
    found = stack(run.ask("irf", variable="real_oil_price"))[0, [0, 12, 24, 48]]
    printed = np.array(reference["irf"]["real_oil_price"])[[0, 12, 24, 48]]
    yield "Oil price at months 0, 12, 24 and 48", printed, found, ".2f", "Yes"
    gap = np.abs(stack(run.ask("shocks"))[0] - reference["shock_series"]["values"]).max()
    yield "Largest gap to the published shock series", "", [gap], ".0e", "Yes"


def long_memory():
    paper, run = (
        shared_json("reference/fivar.json")["paper"],
        fit("gasoline", "gasoline", inference={"method": "none"}),
    )

    def orders(run):
        return [p["estimate"] for name, p in run.parameters.items() if name.startswith("d.")]

    yield (
        "The five d, Table 1",
        paper["table1"]["d"],
        orders(run),
        ".3f",
        "Yes, as a local mode and with the split bell",
    )
    early = fit(
        "gasoline",
        "gasoline",
        inference={"method": "none"},
        sample={"start": "1986-04", "end": "2004-02"},
    )
    printed = paper["table1_subsample_1986_04_2004_02"]["d"]
    yield "The same, 1986-04 to 2004-02", printed, orders(early), ".3f", "**No**; cause unknown"
    path = stack(run.ask("reaction", response="consumption", per="gasoline_price"))[0]
    printed = paper["elasticity"]
    yield "Demand elasticity on impact", [printed["impact"]], path[:1], ".3f", "Yes"
    why = "**No.** At these d it diverges; the paper has the condition the wrong way round"
    yield (
        "After a month, and in the long run (month 180)",
        [printed["month_1"], printed["long_run"]],
        path[[1, 180]],
        ".3f",
        why,
    )
    shares = run.ask("spectrum", measure="band_share")
    for variable, name in (("gasoline_price", "price"), ("consumption", "demand")):
        printed = [paper["table2"]["fivar"][f"gasoline_{name}_{x}"][2] for x in ("bc", "hf")]
        found = 100 * np.array(series(shares, variable, "oil_demand")["point"])
        yield (
            f"Oil demand's share of `{variable}`: business cycle and within a year, %",
            printed,
            found,
            ".1f",
            "**No**; cause unknown",
        )


def storage():
    paper = shared_json("reference/storage.json")["paper"]
    runs = [fit("oil-storage", "oil_storage", fixed__gamma=gamma) for gamma in (0.25, 0.02)]
    keys = "gamma_0.25", "gamma_0.02"
    why = "**No.** The paper seems to omit the Gaussian constant, and 200 points remain"
    printed = [paper["table2"][key]["log_likelihood"] for key in keys]
    yield (
        "Log likelihood at γ = 0.25 and 0.02",
        printed,
        [r.statistics["log_likelihood"] for r in runs],
        ".0f",
        why,
    )
    for name, verdict in (
        ("sd_persistent", "Yes; the second is probably a misprint for 0.0015"),
        ("sd_temporary", "Roughly"),
        ("theta_prime", "**No**; it is poorly determined"),
    ):
        printed = [paper["table2"][key][name] for key in keys]
        yield f"`{name}`", printed, [r.parameters[name]["estimate"] for r in runs], ".4f", verdict
    gaps = [
        max(
            abs(r.parameters[f"dummy.{month}"]["estimate"] - x)
            for month, x in paper["table3_march_is_zero"][key].items()
        )
        for r, key in zip(runs, keys, strict=True)
    ]
    yield "Largest gap to the dummies of Table 3", "", gaps, ".3f", "Yes"
    for variable, row, shock, verdict in (
        ("inventory", "inventory", "temporary", "Yes"),
        (
            "spot",
            "price",
            "news",
            "**No.** This is the main finding, and our data do not identify news",
        ),
    ):
        found = [series(r.ask("response_shares"), variable, shock)["point"][1] for r in runs]
        printed = [paper["table4"][key][f"{row}_{shock}"][0] for key in keys]
        yield (
            f"Share of `{shock}` in `{variable}` at month 1, Table 4",
            printed,
            found,
            ".3f",
            verdict,
        )


def world_oil():
    paper, run = shared_json("reference/world-oil.json")["paper"], fit("world-oil", None)
    found, table11 = run.statistics, paper["table11_fracking"]
    gap = max(abs(found[name] - x) for name, x in paper["table4_model_moments"].items())
    yield (
        "Largest gap to the 20 moments of Table 4",
        "",
        [gap],
        ".3f",
        "Yes, with productivity inside the CES power",
    )
    printed = paper["table5_parameters"]["estimate"]
    estimated = fit(
        "world-oil", None, fracking=None, gmm={"moments": paper["data_moments"]}
    ).parameters
    yield (
        "GMM estimates, Table 5",
        list(printed.values()),
        [estimated[x]["estimate"] for x in printed],
        ".3f",
        "Yes, within the rounding of the data moments",
    )
    names = "price_change_pct", "output_change_pct", "std_dp_change_pct"
    what = "Fracking's effect on price, output and price volatility, %"
    yield (
        what,
        [table11[x] for x in names],
        [found[f"fracking_{x}"] for x in names],
        ".1f",
        "Nearly; the price's last point is unexplained",
    )
    parts = [found[f"fracking_welfare_{x}pct"] for x in ("level_", "cycle_", "")]
    yield (
        "Welfare: level, cycle and net, %",
        [0.9, -0.05, 0.85],
        parts,
        ".2f",
        "Nearly; the paper does not state its cycle measure",
    )
    table15 = paper["table15_competitive_parameters"]["estimate"]
    taking = fit(
        "world-oil", None, market="competitive", parameters=table15, fracking={}
    ).statistics
    printed = [paper["competitive_model_fracking"]["price_change_pct"]]
    yield (
        "The price effect in the competitive model, %",
        printed,
        [taking["fracking_price_change_pct"]],
        ".1f",
        "**No**; cause unknown",
    )
    zero = fit("world-oil", None, fracking__transition={"initial_multipliers": "zero"})
    for one, how, verdict in (
        (run, "inherited", "Yes"),
        (zero, "zero", "**No**, though the text states zero"),
    ):
        first = series(one.ask("transition"), "price")["point"][:1]
        yield (
            f"The transition's first price change with {how} multipliers, %",
            [paper["transition"]["short_run_price_pct"]],
            first,
            ".1f",
            verdict,
        )
    for name, (spec, printed) in VARIANTS.items():
        moments = Fit(spec, None).statistics
        ours = {x: moments[x] for x in paper["data_moments"]}
        gaps = dict(zip(ours, np.abs(np.subtract(list(ours.values()), printed)), strict=True))
        worst = max(gaps, key=gaps.get)
        verdict = "**No**; cause unknown" if gaps[worst] > 0.2 else "Roughly"
        what = (
            f"Tables {name}: the worst moment, `{worst}` (median gap "
            f"{np.median(list(gaps.values())):.3f})"
        )
        yield what, [printed[list(ours).index(worst)]], [ours[worst]], ".2f", verdict
    yield "Field-level Tables 1-3, 8, 13 and 14", "", "", "", "Not tried: the data are proprietary"


PAPERS = {
    "US gas SVAR (Winkler)": gas,
    "Oil supply news (against the output of Känzig's programs)": instruments,
    "Long memory in gasoline (Lovcha and Perez-Laborda 2016)": long_memory,
    "Competitive storage": storage,
    "World oil equilibrium (Bornstein, Krusell and Rebelo 2021)": world_oil,
}


def cell(values, form):
    return (
        values
        if isinstance(values, str)
        else ", ".join(f"{x:{form}}" for x in values).replace("-", "−")
    )


def page():
    lines = [HEAD, "| Quantity | Paper | Shockwell | Reproduces |", "|---|---|---|---|"]
    for title, rows in PAPERS.items():
        lines.append(f"| **{title}** | | | |")
        for what, printed, found, form, verdict in rows():
            lines.append(
                f"| {what} | {cell(printed, 'g' if form in ('.3f', '.4f') else form)} | "
                f"{cell(found, form)} | {verdict} |"
            )
    return "\n".join(lines)


if __name__ == "__main__":
    print(page())
