# ruff: noqa: E501
from benchmarks.support.shared import shared_json
from tests.replication import fit

TITLE = "US gas SVAR (Winkler)"
FALL = "variable=price&start=2008-06&end=2012-04"
STUDY = "`gas-study.json`, variation"
CONTENTS = [
    (
        "Figures 1 to 7",
        "Shale, trade, LNG, oil and world prices, and use by sector",
        "None: they plot raw series that the model does not use",
    ),
    (
        "Figure 8",
        "The variables as they enter the VAR",
        "`gas-paper.json`, array `data` of `draws.npz`; or the `observed` series of `counterfactual?shock=supply`",
    ),
    ("Figure 9", "Reduced-form residuals", "`residuals?format=png`"),
    (
        "Table 1",
        "Breusch-Godfrey tests",
        "`diagnostics?test=breusch_godfrey&test_lags=5&test_lags=14`",
    ),
    (
        "Table 2",
        "Skewness and kurtosis",
        "`diagnostics?test=skewness&test=kurtosis&test=jarque_bera`",
    ),
    ("Table 3", "Signs and zeros", "`identification.impact` in the spec"),
    (
        "Figure 10",
        "Admissible responses at the least-squares estimate",
        "`irf?format=png`, with the inference `ols`",
    ),
    ("Figure 11", "Responses and the modal model", "`irf?estimator=modal&format=png`"),
    (
        "Figure 12",
        "Differences of drilling elasticities",
        "`elasticity?response=rigs&per=price&shock=activity&versus=demand&histogram=3&histogram=12&format=png`",
    ),
    ("Figure 13", "Variance shares", "`fevd?format=png`"),
    (
        "Figures 14 and 15",
        "Histories of rigs and the price",
        "`decomposition?variable=rigs&variable=price&format=png`",
    ),
    (
        "Figure 16",
        "Parts of the price's fall",
        f"`attribution?{FALL}&format=png`, and with `end=2009-09`",
    ),
    (
        "Figure 17",
        "Demand's share of the fall",
        f"`attribution?{FALL}&group=activity,demand&histogram=activity,demand&format=png`",
    ),
    (
        "Figures 18 and 19",
        "Inoue and Kilian's oil model",
        "`oil-signs.json` on Kilian and Murphy's 2012 data, `irf?estimator=modal&format=png`. The paper prints no numbers to compare",
    ),
    (
        "Figures 20 to 23",
        "Responses and shares in two subsamples",
        f"{STUDY}s `before_shale` and `after_shale`",
    ),
    ("Figures 24 and 25", "The same under a tighter bound", f"{STUDY} `tighter_bound`"),
]


def rows():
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
        "**No.** BIC and HQ choose 2, and the paper does not say how it computed its criterion",
    )
