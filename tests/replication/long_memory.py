import numpy as np

from benchmarks.support.models import Fit, series, stack
from benchmarks.support.shared import shared, shared_json
from tests.replication import fit

TITLE = "Long memory in gasoline (Lovcha and Perez-Laborda 2016)"
_SHARES = "`spectrum?measure=band_share"
_ELASTICITY = "`reaction?response=consumption&per=price"
_RESPONSES = "`irf?flip=crude_supply&level=0.95"
CONTENTS = [
    (
        "Table 1",
        "The five d and their standard errors, in two samples",
        "`gasoline-study.json`: the summaries of `paper` and `1986_to_2004`",
    ),
    (
        "Table 2",
        "Variance shares over the business cycle and within a year",
        f"`gasoline.json` and, for the VAR, `gasoline-var-study.json`: {_SHARES}`. Add "
        "`&cumulative=true` for the VAR's consumption",
    ),
    (
        "Figure 1",
        "Responses of the gasoline price and of consumption",
        f"The same two: {_RESPONSES}`. Add `&cumulative=true` for the VAR's consumption. The "
        "bands are bootstrap intervals, where the paper's are two standard deviations",
    ),
    (
        "Figure 2",
        "Variance shares by frequency",
        "`gasoline.json`: `spectrum?measure=share&format=png`",
    ),
    (
        "Figure 3",
        "Spectral densities (the text calls it Figure 4)",
        "`gasoline.json`: `spectrum?format=png`",
    ),
    (
        "Figure 4",
        "The demand elasticity over 15 years (the text calls it Figure 3)",
        f"`gasoline.json`: {_ELASTICITY}`. For the VARs, the same of `consumption_in_levels` in "
        "`gasoline-var-study.json`, and with `&cumulative=true` of its `paper`",
    ),
    (
        "Section 4, footnote 11",
        "Tests of d = 0, 0.5 and 1, of a VAR, and of equal d",
        "`gasoline.json`: `diagnostics`",
    ),
    (
        "Section 4, footnote 13",
        "The choice of one lag, and the sample from 1991 to 2007",
        "`gasoline-study.json`: `no_taper_bic` and `1991_to_2007`",
    ),
    ("Footnote 16", "Responses of a VAR with 14 lags", "`gasoline-var-study.json`: `14_lags`"),
]
_SUSPECTED = (
    "A suspected slip in the paper, A⁻¹FA in place of F with D(L) applied by shock, gives {}. "
    "It was found among about 150 tried, so it is unconfirmed"
)


def rows():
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
    errors = paper["table1_subsample_1986_04_2004_02"]["se"]
    gap = np.max(np.abs(np.subtract(printed, orders(early))) / errors)
    why = (
        f"**Roughly**: within {gap:.1f} of the paper's standard errors. On 215 rows a d moves by "
        "up to 0.1 with the taper alone, and the data are not the authors'"
    )
    yield "The same, 1986-04 to 2004-02", printed, orders(early), ".3f", why
    path = stack(run.ask("reaction", response="consumption", per="gasoline_price"))[0]
    printed = paper["elasticity"]
    yield "Demand elasticity on impact", [printed["impact"]], path[:1], ".3f", "Yes"
    why = "**No.** At these d it diverges; the paper has the condition the wrong way round. "
    why += _SUSPECTED.format("−0.10 and −0.12")
    yield (
        "After a month, and in the long run (month 180)",
        [printed["month_1"], printed["long_run"]],
        path[[1, 180]],
        ".3f",
        why,
    )
    shares = run.ask("spectrum", measure="band_share")
    for variable, name, why in (
        ("consumption", "demand", _SUSPECTED.format("50.5 for the first")),
        ("gasoline_price", "price", "Perhaps the same slip; the data are unlikely to be the cause"),
    ):
        printed = [paper["table2"]["fivar"][f"gasoline_{name}_{x}"][2] for x in ("bc", "hf")]
        found = 100 * np.array(series(shares, variable, "oil_demand")["point"])
        yield (
            f"Oil demand's share of `{variable}`: business cycle and within a year, %",
            printed,
            found,
            ".1f",
            f"**No.** {why}",
        )
    yield from _var_rows(paper)


def _var_rows(paper):
    variables = shared_json("specs/gasoline.json")["variables"]
    variables = [
        v | {"formula": f"diff({v['formula']}, 1)"} if i in (0, 4) else v
        for i, v in enumerate(variables)
    ]
    spec = {"kind": "svar", "variables": variables, "lags": 2, "inference": {"method": "ols"}}
    run = Fit(spec, shared("data/gasoline.csv").read_bytes())
    for variable, name in (("consumption", "demand"), ("gasoline_price", "price")):
        shares = run.ask("spectrum", measure="band_share", cumulative=name == "demand")
        yield (
            f"The VAR's shares of oil demand in `{variable}`, %",
            [paper["table2"]["var"][f"gasoline_{name}_{x}"][2] for x in ("bc", "hf")],
            100 * np.array(series(shares, variable, "oil_price")["point"]),
            ".1f",
            "Yes, within 2.1 points",
        )
