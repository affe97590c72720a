"""Which periods were turbulent, and so counted for less."""

import numpy as np

from service._report.amounts import BAND
from service._report.blocks import Note, ReportTable, Section
from service.pages._sections.reader import Reader

LISTED = 5


def volatility(reader: Reader) -> Section | None:
    if not (found := reader.first("volatility", {"level": [BAND]})):
        return None
    if found.reply.series[0].variable:
        text = (
            "This model's coefficients and volatilities drift. The chart shows the usual size of "
            f"each variable's surprise by {reader.period}. Responses, shares and forecasts in this "
            f"report are those of {found.reply.axis.values[-1]}, and its history follows each "
            "date's own."
        )
        return Section("volatility", "Calm and turbulent times", [text, reader.chart(found)])
    (series,), dates, period = found.reply.series, found.reply.axis.values, reader.period
    sizes, (band,) = series.median, series.bands
    largest = np.argsort(sizes)[::-1][:LISTED]
    rows = [
        [dates[t], f"{sizes[t]:.1f}", f"{band.lower[t]:.1f} to {band.upper[t]:.1f}"]
        for t in largest
    ]
    text = (
        f"Shocks were largest in {dates[largest[0]]}, at {sizes[largest[0]]:.1f} times their size "
        f"in a typical {period}. In {dates[-1]}, the sample's last {period}, they were "
        f"{sizes[-1]:.1f} times that size."
    )
    head = ["Date", "Times the typical size", f"{BAND:.0%} band"]
    note = (
        f"The sizes are medians. A {period} with large shocks counts for less in the estimate, and "
        f"a shock of one standard deviation is that of a typical {period}."
    )
    table = ReportTable(f"The most turbulent {period}s", head, rows, found)
    chart = reader.chart(found)
    return Section("volatility", "Calm and turbulent times", [text, chart, table, Note(note)])
