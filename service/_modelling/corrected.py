"""Runs in arrays format 1 whose stored numbers came from a fault that has since been mended."""

from collections.abc import Iterator
from typing import Any

from service._modelling.run import Fitted
from service.schema import Notice


def find_warnings(run: Fitted[Any]) -> Iterator[Notice]:
    spec = run.spec
    if run.has_columns or spec.kind not in ("svar", "local_projection"):
        return
    if spec.kind == "local_projection" and spec.deterministic.events:
        cause = "kept its events out of horizon 0 only"
    elif "instrument" in run.arrays and spec.inference.method == "bayes":
        cause = "misjudged an instrument's impacts under bayes"
    else:
        return
    detail = (
        f"The Shockwell that estimated this run {cause}, so it may be far off. Estimate it again."
    )
    yield Notice(code="estimate_again", detail=detail)
