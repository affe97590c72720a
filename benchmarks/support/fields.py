"""A simulated panel of oil fields, whose parameters are known."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
from pyarrow import csv
from scipy.signal import lfilter

CONVEXITY, ARRIVAL, YEARS = 6.11, 0.08, 50
SPEC = json.loads((Path(__file__).parents[2] / "examples/panel.json").read_text())
LAG = {
    "kind": "panel",
    "model": {"method": "investment_lag", "investment": "investment", "production": "production"},
}


def simulated_fields(count, seed=0):
    """About 35 rows a field. A cost shock lowers extraction, which biases least squares down."""
    rng = np.random.default_rng(seed)
    cycle = lfilter([0.02], [1, -1.2, 0.5], rng.normal(size=YEARS + 50))[50:]
    first, wait = rng.integers(0, 12, count), rng.geometric(ARRIVAL, count)
    closes = first + wait + rng.integers(10, 45, count)
    field = np.repeat(np.arange(count), np.minimum(closes, YEARS - 1) - first + 1)
    year = first[field] + np.arange(len(field)) - np.searchsorted(field, field)
    age, quality = year - (first + wait)[field], rng.normal(size=count)[field]
    shock, noise = rng.normal(size=(2, len(field)))
    rate = -3.5 + 0.2 * quality - 0.01 * age + 2 * cycle[year] - 0.1 * shock + 0.1 * noise
    cost = 20 + quality + np.sqrt(abs(age)) + CONVEXITY * rate + shock + 3 * (year == closes[field])
    reserves = np.exp(5 + quality - 0.03 * age)
    return pd.DataFrame(
        {
            "field": np.char.add("F", np.char.zfill(field.astype(str), 5)),
            "year": 1970 + year,
            "opec": (field % 8 == 0).astype(int),
            "investment": (age < 0).astype(int),
            "production": (age >= 0) * np.exp(rate) * reserves,
            "reserves": reserves,
            "cost": (age >= 0) * np.exp(cost) * reserves,
            "world_gdp": np.exp(0.03 * year + cycle[year]),
        }
    )


def as_csv(frame):
    """Several times faster than pandas' writer."""
    csv.write_csv(pa.Table.from_pandas(frame, preserve_index=False), out := pa.BufferOutputStream())
    return out.getvalue().to_pybytes()
