"""Estimating in this process, through the same storage formats as the service."""

import copy
import json

import numpy as np
import pandas as pd
import pytest

from service import example, files
from service.data.table import Table
from service.errors import ServiceError, parse
from service.results.catalogue import RESULTS
from service.runs import computing, local
from service.runs.submission import RunRequest

GAS = example.simulated_gas()
QUICK = example.SPEC | {
    "horizon": 8,
    "inference": {"method": "bayes", "draws": 60, "rotations": 400},
}
ENDLESS = example.SPEC | {"inference": {"method": "bayes", "draws": 1000, "rotations": 10**7}}


def table(data, **options):
    if isinstance(data, Table):
        return data
    if isinstance(data, pd.DataFrame):
        data = data.to_csv(index=False).encode()
    return None if data is None else files.read(data, files.ReadOptions(**options)).table


def dated(columns, start="1990-01", freq="M"):
    frame = pd.DataFrame(columns)
    periods = pd.period_range(start, periods=len(frame), freq=freq)
    frame.insert(0, "date", periods.to_timestamp().strftime("%Y-%m-%d"))
    return frame


def changed(spec, **changes):
    """A copy of a spec, with `a__b=x` setting spec["a"]["b"]."""
    spec = copy.deepcopy(spec)
    for path, value in changes.items():
        *parents, last = path.split("__")
        node = spec
        for parent in parents:
            node = node.setdefault(parent, {})
        node[last] = value
    return spec


class Fit:
    def __init__(self, spec, data, seed=1, threads=2):
        spec = parse(RunRequest, {"spec": spec}).spec
        self.outcome = local.estimate(spec, table(data), seed, threads, lambda fraction: None)
        self.fitted = self.outcome.open(spec, seed)
        self.arrays, self.summary = self.fitted.arrays, json.loads(self.outcome.summary)
        self.statistics, self.parameters = self.summary["statistics"], self.summary["parameters"]
        self.warnings = {w["code"]: w["detail"] for w in self.summary["warnings"]}

    def ask(self, name, **query):
        for key in {"variable", "shock", "level"} & set(query):
            field = RESULTS[name].query.model_fields[key]
            if "list" in str(field.annotation) and not isinstance(query[key], list):
                query[key] = [query[key]]
        computing.require_result(self.fitted.spec, name)
        reply = computing.query(self.fitted, name, parse(RESULTS[name].query, query))
        return json.loads(reply.model_dump_json())


def refusal(spec, data):
    """Why a spec is refused at submission."""
    with pytest.raises(ServiceError) as caught:
        computing.check(parse(RunRequest, {"spec": spec}).spec, table(data))
    assert caught.value.problem.status == 422
    return caught.value.problem.detail


def series(curves, variable=None, shock=None):
    (found,) = [s for s in curves["series"] if (s["variable"], s["shock"]) == (variable, shock)]
    return found


def band(one, level=0.68, kind="pointwise"):
    (found,) = [b for b in one["bands"] if (b["kind"], b["level"]) == (kind, level)]
    return np.array(found["lower"], dtype=float), np.array(found["upper"], dtype=float)


def stack(curves, field="point"):
    """[series, axis]"""
    return np.array([s[field] for s in curves["series"]], dtype=float)
