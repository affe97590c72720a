# ruff: noqa: E501
import numpy as np

from benchmarks.support.models import stack
from benchmarks.support.shared import shared_json
from tests.replication import fit

TITLE = "Oil supply news (against the output of Känzig's programs)"
CONTENTS = [
    (
        "None",
        "The chapter states the method, and has no table, figure or data",
        "`carbon.json` and `carbon-projection.json` apply it; `oil-news.json` gives the numbers above",
    ),
]


def rows():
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
