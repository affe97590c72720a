"""How far the variables stand from their long-run relations."""

import math

from service._report.amounts import BAND, figure
from service._report.blocks import Note, Section
from service.charts._wording import PERCENT_PER_UNIT
from service.pages._sections.reader import Reader


def gap(reader: Reader) -> Section | None:
    if not (found := reader.first("gap", {"level": [BAND]})):
        return None
    sentences = [
        "The model takes these series to wander, but not apart. The chart shows how far they "
        "stand from their long-run relation."
    ]
    for one in found.reply.series:
        last, unit = one.point[-1], reader.model_unit(one.variable)
        size = f"{figure(abs(last))} {unit}"
        if percent := PERCENT_PER_UNIT.get(unit) if reader.is_log(one.variable) else None:
            size = f"{abs(math.expm1(last * percent / 100)):.0%}"
        sentences.append(
            f"In {found.reply.axis.values[-1]}, {reader.variable(one.variable)} stood "
            f"{size} {'below' if last < 0 else 'above'} the level that the "
            "relation implies."
        )
    note = (
        "Zero is the gap's usual level in the sample. Forecasts return to the relation, but it "
        "does not say which series will move; the adjustments under Method do."
    )
    blocks = " ".join(sentences), reader.chart(found), Note(note)
    return Section("gap", "The gap from the long-run relation", list(blocks))
