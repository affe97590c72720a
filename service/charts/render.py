"""Choosing the chart that suits a reply."""

from typing import Any

from service.charts import attribution, curves, overlay
from service.charts.canvas import styled
from service.charts.subject import Subject
from service.results.attribution import Attribution
from service.results.curves import Curves


def chart(reply: Any, subject: Subject, format: str) -> bytes:
    """`reply` is curves, an attribution, or a study's comparison of either."""
    entries = getattr(reply, "variations", None)
    results = {e.name: e.result for e in entries if e.result} if entries else {"": reply}
    warnings = list(dict.fromkeys(warning.code for warning in reply.warnings))
    with styled():
        if isinstance(next(iter(results.values())), Attribution):
            return attribution.draw(results, subject).saved(format, warnings)
        if isinstance(reply, Curves):
            return curves.draw(reply, subject).saved(format, warnings)
        return overlay.draw(results, subject).saved(format, warnings)
