"""A projection's responses by state, and its multipliers. Both are in the model's units."""

from collections.abc import Iterator
from typing import Any

from service._report.amounts import BAND, Amounts, ends_at, figure, peak
from service._report.blocks import Found, Note, ReportTable, Section
from service._report.reader import AskVariations, ReportReader
from service.families.family import Fitted
from service.families.local_projection.spec import LocalProjectionSpec
from service.results.curves import Series

_TEST = "The p-value is of the test that the two responses are the same at every horizon."


def details(run: Fitted[LocalProjectionSpec], reader: ReportReader) -> Iterator[Section]:
    if run.spec.state or run.spec.by_sign:
        yield from _states(run.spec, reader)
    if run.spec.multiplier:
        yield from _multipliers(run.spec, reader)


def _query(reader: ReportReader, **more: Any) -> dict[str, Any]:
    return {"variable": [reader.headline], "level": [BAND, 0.9], **more}


def _states(spec: LocalProjectionSpec, reader: ReportReader) -> Iterator[Section]:
    asked = [_query(reader, state=x) for x in ("0", "1", "difference")]
    if not (found := [one for x in asked if (one := reader.first("irf", x))]):
        return
    name, p = reader.variable(reader.headline), found[-1].reply.series[0].joint_p_value
    by = "the shock's sign" if spec.by_sign else "state"
    if p is None:
        text = f"The response of {name} is fixed by the spec, so it cannot differ by {by}."
    else:
        verdict = "differs" if p < 0.05 else "does not clearly differ"
        text = f"The response of {name} {verdict} by {by} (p-value {_p(p)}). {_TEST}"
    blocks: list[Any] = [text]
    if spec.by_sign:
        blocks.append(Note("Both are per unit of the shock: a fall has the opposite effect."))
    unit = reader.model_unit(reader.headline)
    for one in found:
        what = f"{name}, {one.reply.series[0].state_label}, in {unit}"
        blocks += [_table(reader, what, one), reader.chart(one)]
    yield Section("states", f"Responses by {by}", blocks)


def _multipliers(spec: LocalProjectionSpec, reader: ReportReader) -> Iterator[Section]:
    per = spec.multiplier
    others = [name for name in (reader.headline, *spec.names) if name != per]
    asked = _query(reader, multiplier=True, variable=others[:1])
    if not (per and others and (found := reader.first("irf", asked))):
        return
    what = f"Summed response of {reader.variable(others[0])} over that of {reader.variable(per)}"
    note = Note(f"The sums are of {reader.formula(others[0])} and {reader.formula(per)}.")
    blocks: list[Any] = [_table(reader, what, found), note, reader.chart(found)]
    yield Section("multipliers", "Cumulative multiplier", blocks)


def study_details(
    run: Fitted[LocalProjectionSpec], reader: ReportReader, ask: AskVariations
) -> Iterator[Section]:
    """The difference between the states, in a study's variations."""
    if not (run.spec.state or run.spec.by_sign):
        return
    found, charts = ask("irf", _query(reader, state="difference"))
    gaps = {x.name: x.result.series[0] for x in found.reply.variations if x.result}
    rows = [
        [name, figure(x.point[peak(x.point)]), _band(x, peak(x.point)), _p(x.joint_p_value)]
        for name, x in gaps.items()
    ]
    head = ["Variation", "Largest difference", f"{BAND:.0%} band", "p-value"]
    table = ReportTable(
        f"{reader.variable(reader.headline)}: state 1 less state 0", head, rows, found
    )
    yield Section("states", "Difference between the states", [table, Note(_TEST), *charts])


def _table(reader: ReportReader, caption: str, found: Found) -> ReportTable:
    one, last = found.reply.series[0], found.reply.axis.values[-1]
    shown = Amounts.suiting(None, one.point)
    rows = [
        [
            f"After {reader.periods(at)}" if at else "At once",
            shown.plain(one.point[at], signed=True),
            shown.span(*ends_at(one, at), signed=True),
        ]
        for at in sorted({0, peak(one.point), last})
    ]
    return ReportTable(caption, ["When", "Estimate", f"{BAND:.0%} band"], rows, found)


def _band(series: Series, at: int) -> str:
    return " to ".join(map(figure, ends_at(series, at)))


def _p(value: float | None) -> str:
    return "–" if value is None else "below 0.001" if value < 0.001 else f"{value:.3f}"
