"""How the forecasts that a model really published have done."""

from service._forecasting.track_record import TrackRecord
from service._report.blocks import Found, Note, Section
from service.pages._sections import forecast_record
from service.pages._sections.reader import Reader


def section(reader: Reader, record: TrackRecord | None) -> Section | None:
    if record is None:
        return None
    found, first = Found("backtest", {"units": "original"}, record), record.scores[0]
    rival = "today's price" if first.benchmarks else "no change"
    shown = forecast_record.amounts(record.scores)
    text = (
        f"Of the forecasts that this model published from {record.published_at[0]:%Y-%m-%d} on, "
        f"{first.forecasts} can now be held against an outcome. One {reader.period} ahead they "
        f"typically missed by {shown.said(first.rmse, whole=True)}, and {rival} by "
        f"{shown.said(first.random_walk_rmse, whole=True)}."
    )
    caption = "Typical error of the published forecasts"
    table = forecast_record.table(reader, found, record.scores, caption)
    note = Note("Every run that was served counts, even one that was later withdrawn.")
    return Section(
        "track_record", "Track record", [text, table, reader.chart(found, caption), note]
    )
