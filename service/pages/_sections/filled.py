"""What the model estimated where nothing is published."""

import numpy as np

from service._report.amounts import BAND
from service._report.blocks import Note, Section
from service.pages._sections.reader import Reader


def filled(reader: Reader) -> Section | None:
    if not (every := reader.first("filled", {"level": [BAND]})):
        return None
    gapped = [
        x.variable
        for x in every.reply.series
        if not np.allclose(x.bands[0].lower, x.bands[0].upper, 1e-9, 0)
    ]
    query = {"level": [BAND], "variable": gapped}
    if not (gapped and (found := reader.first("filled", query | {"units": "original"}, query))):
        return None
    text = (
        "Some values are not published, so the model estimated them from the other series and the "
        "dates around. Every band in this report allows for that."
    )
    note = "Diagnostics and residuals rest on one draw of those values."
    return Section("filled", "Values that were filled in", [text, reader.chart(found), Note(note)])
