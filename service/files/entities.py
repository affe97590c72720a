"""Reading the column that says whose each row is."""

import re
import unicodedata

import numpy as np

from service.data._conventions import unguarded
from service.data.entities import Entities
from service.errors import Invalid
from service.files.grid import quoted, snake_case
from service.files.layout import Layout

LONGEST_NAME = 200


def read_entities(layout: Layout, column: int, heading: str, notes: list[str]) -> Entities:
    """In the file's order of rows. Names are text, so 007 is not 7 and NA is not missing."""
    coded = layout.cells(column).dictionary_encode()
    written = [unicodedata.normalize("NFC", name) for name in coded.dictionary.to_pylist()]
    if layout.grid.delimiter and (plain := list(map(unguarded, written))) != written:
        notes.append("Took off the ' that keeps a name from being a formula.")
        written = plain
    index = coded.indices.to_numpy()
    for code, name in enumerate(written):
        if not 0 < len(name) <= LONGEST_NAME:
            raise Invalid(
                "invalid_entity",
                f"Line {layout.grid._line(layout.rows[np.argmax(index == code)], 0)}: "
                "the cell under "
                f"{quoted(heading)} has {len(name)} characters. Name the entity in every row, in "
                f"1 to {LONGEST_NAME}.",
            )
    places = {name: place for place, name in enumerate(sorted(set(written)))}
    codes = np.array([places[name] for name in written])[index]
    notes += _lookalikes(list(places))
    return Entities(snake_case(heading) or "entity", list(places), codes)


def _lookalikes(names: list[str]) -> list[str]:
    """A note if names differ only in case, punctuation or the spelling of a number."""
    seen: dict[str, str] = {}
    pairs = []
    for name in names:
        plain = unicodedata.normalize("NFKC", name).casefold()
        key = " ".join(re.findall(r"\w+", re.sub(r"^0+(?=\d)|\.0+$", "", plain)))
        if seen.setdefault(key, name) != name:
            pairs.append(f"{quoted(seen[key])} and {quoted(name)}")
    if not pairs:
        return []
    return [f"{len(pairs)} pairs of like names were kept as separate entities, such as {pairs[0]}."]
