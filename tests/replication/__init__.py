"""Each paper's numbers beside ours. A module has `TITLE`, `CONTENTS` and `rows()`.

`CONTENTS` lists every table and figure of the paper as (item, what it shows, how to get it). `rows`
yields (quantity, printed, found, number format, verdict).
"""

from benchmarks.support.models import Fit, changed
from benchmarks.support.shared import shared, shared_json


def fit(spec, data, **changes):
    spec = changed(shared_json(f"specs/{spec}.json"), **changes)
    return Fit(spec, data and shared(f"data/{data}.csv").read_bytes())
