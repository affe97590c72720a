"""Text whose cells are separated by spaces, or stand in columns of fixed width."""

import csv
import re
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from service import limits
from service.files.dates import spelt
from service.files.grid import Grid, unreadable
from service.files.numbers import is_missing, is_number

_WORD = re.compile(r'"[^"]*"|\S+')
_RULE = re.compile(r"[-=_+*#\s]*")
_LINE_END = re.compile(r"\r\n?|\n")
_LONGEST_LINE = 100_000
Splitter = Callable[[str], list[str]]


def is_spaced(sample: str, delimiter: str) -> bool:
    """Whether spaces do the work, rather than the likeliest delimiter."""
    lines = [line for line in _LINE_END.split(sample)[:300] if not _RULE.fullmatch(line)]
    if delimiter == "\t" and _tabs_only_pad(lines):
        return True
    if 2 * sum(delimiter in line for line in lines) > len(lines) and delimiter != ",":
        return False
    if all(delimiter in line for line in lines) or (start := _start(lines)) is None:
        return False
    data = [line for line in lines[start:] if _is_data(line)]
    if sum(_is_delimited_data(line, delimiter) for line in lines[:start]) >= min(len(data), 2):
        return False  # what has spaces are the footnotes of a table above
    if 2 * sum(delimiter in line for line in lines[start:]) < len(data):
        return True
    return (  # the commas may lie inside numbers
        delimiter == ","
        and start > 0
        and "," not in lines[start - 1]
        and all("," not in _words(line)[0] and ", " not in line for line in data)
        and all("  " in line or spelt(_words(line)[0]) for line in data)
    )


def _is_delimited_data(line: str, delimiter: str) -> bool:
    cells = next(csv.reader([line[:2000]], delimiter=delimiter, skipinitialspace=True))
    cells = [cell.strip() for cell in cells[:50]]
    dated = next((j for j, cell in enumerate(cells) if spelt(cell)), None)
    return dated is not None and any(is_number(c) for j, c in enumerate(cells) if j != dated)


def _tabs_only_pad(lines: list[str]) -> bool:
    """Whether the lines, headings too, have equally many words, but unequally many tabs."""
    if len(lines) < 3 or len({line.strip().count("\t") for line in lines[:-1]}) == 1:
        return False
    if len({line.count("\t") for line in lines[:-1]}) == 1 or not _is_data(lines[1]):
        return False
    alike = len({len(line.split()) for line in lines[:-1]}) == 1
    padded = "\t" not in lines[0] or all(" " not in line for line in lines)
    return alike and padded and not _is_data(lines[0])


def spaced(text: str, notes: list[str]) -> Grid:
    """A title or a remark stays one cell, and lines keep their numbers."""
    limits.require_within(max(text.count("\n"), text.count("\r")) - 1, limits.ROWS, "rows")
    lines = _LINE_END.split(text)
    limits.require_within(max(map(len, lines)), _LONGEST_LINE, "characters in a line")
    lines = ["" if _RULE.fullmatch(line) else line.expandtabs().rstrip() for line in lines]
    used = [i for i, line in enumerate(lines) if line]
    start = _start([lines[i] for i in used[:300]])
    if start is None:
        return Grid(map(_words, lines), " ")
    body = [i for i in used[start:] if not lines[i].lstrip().startswith(("#", "%"))]
    while len(body) > 1 and _is_remark(lines[body[-1]], lines[body[0]]):
        body.pop()
    limits.require_shape(len(body), len(_words(lines[body[0]])))
    above = used[max(start - 3, 0) : start]
    for i in above[-1:]:
        lines[i] = re.sub(r"^\s*[#%]+", lambda mark: " " * len(mark[0]), lines[i])
    split, split_heading = _splitters(lines, body, lines[above[-1]] if above else "")
    rows = [[line] for line in lines]
    for i in body:
        rows[i] = split(lines[i])
    for i in reversed(above):
        cells = split_heading(lines[i])
        if len(cells) != len(rows[body[0]]) or (i != above[-1] and "  " not in lines[i].strip()):
            break
        rows[i] = cells
    notes.append("Cells are separated by spaces.")
    if blank := [i + 1 for i in body if "" in rows[i]]:
        notes.append(f"Blanks under a heading were read as empty cells, from line {blank[0]}.")
    return Grid(rows, " ")


def _splitters(lines: list[str], body: list[int], heading: str) -> tuple[Splitter, Splitter]:
    """For the data, and for the headings."""
    for split in (_phrases, _words, _words_after_date):
        if len(widths := {len(split(lines[i])) for i in body}) == 1 and widths != {1}:
            for split_heading in (_phrases, _words):
                if {len(split_heading(heading))} == widths and not _run_together(
                    split(lines[body[0]])
                ):
                    return split, split_heading
    if heading.startswith('"') and len(_words(heading)) == len(_words(lines[body[0]])) - 1:
        return _words, lambda line: ["", *_words(line)]  # R gives row names no heading
    padded = any("  " in lines[i] for i in body)
    if not padded and {len(_words(lines[i])) for i in body[:-1]} == {len(_words(heading))}:
        return _words, _words
    for guide in (heading, ""):
        if fixed := _fixed([lines[i] for i in body], guide):
            return fixed, fixed
    widths_in_order = [len(_words(lines[i])) for i in body]
    for i, width in zip(body[:-1], widths_in_order, strict=False):
        if width != max(widths_in_order[0], widths_in_order[-1]):
            raise unreadable(
                f"Line {i + 1} has {width} cells between spaces, unlike others, and the columns do "
                "not line up. Write NA for each missing value, or save the file as CSV."
            )
    return _words, _words


def _fixed(data: list[str], heading: str) -> Splitter | None:
    """Cuts where every line has a space, if that leaves each number a cell of its own."""
    inked = np.zeros(max(map(len, [heading, *data])) + 1, dtype=bool)
    limits.require_within(len(inked) * len(data), limits.UNPACKED_BYTES, "unpacked bytes")
    for line in (heading, *data):
        inked[: len(line)] |= np.frombuffer(line.encode("ascii", "replace"), np.uint8) != 32
    starts = (np.flatnonzero(inked[1:] & ~inked[:-1]) + 1).tolist()
    cuts = [0, *starts[0 if inked[0] else 1 :], len(inked)]
    limits.require_shape(len(data), len(cuts) - 1)
    for before, cut, end in list(zip(cuts, cuts[1:], cuts[2:], strict=False)):
        one_heading = heading[cut - 2 : cut - 1].strip() and not all(
            any(line[a:b].strip() for line in data) for a, b in ((before, cut), (cut, end))
        )
        one_date = not (heading[:cut].strip() and heading[cut:end].strip()) and all(
            _is_one_date(line[:end]) for line in data
        )
        if one_heading or one_date:
            cuts.remove(cut)

    def split(line: str) -> list[str]:
        if any(line[cut - 1 : cut].strip() for cut in cuts[1:-1]):
            return [line]
        return [line[a:b].strip().strip('"') for a, b in pairwise([*cuts[:-1], len(line) + 1])]

    if len(cuts) < 3 or any(_run_together(split(line)) for line in data):
        return None
    return split


def _run_together(cells: list[str]) -> bool:
    spaced_out = (cell for cell in cells if " " in cell and any(map(is_number, cell.split())))
    return any(cell[0] in "0123456789+-." and not _is_one_date(cell) for cell in spaced_out)


def _is_one_date(words: str) -> bool:
    """A name or a time must bind them, since `2020-01 1` is a month and a number."""
    return bool(re.search(r"(^|\s)[^\W\d]|\s\d\d?:\d\d", words) and spelt(words))


def _words(line: str) -> list[str]:
    return [word.strip('"') for word in _WORD.findall(line)]


def _words_after_date(line: str) -> list[str]:
    """The first cell may be a date of several words, such as 2020 Q1."""
    words = _words(line)
    for count in (3, 2):
        if _is_one_date(date := " ".join(words[:count])):
            return [date, *words[count:]]
    return words


def _phrases(line: str) -> list[str]:
    return [phrase.strip('"') for phrase in re.split(r"\s{2,}", line.strip())]


def _is_data(line: str) -> bool:
    words = _words(line[:2000])
    if len(words) < 2 or words[0].startswith(("#", "%")) or any(w.endswith(":") for w in words[:3]):
        return False
    values = sum(is_number(word) or is_missing(word) for word in words[1:])
    dated = any(word[:1].isdigit() and spelt(word) for word in words[:4]) or is_number(words[0])
    return bool(values and dated) and 2 * (values + 1) >= len(words)


def _is_remark(line: str, data: str) -> bool:
    words, others = _words(line), _words(data)
    alike = len(words) == len(others) and any(
        spelt(word) and spelt(other) for word, other in zip(words, others, strict=True)
    )
    return not (alike or _is_data(line) or line.lstrip()[0].isdigit())


def _start(lines: list[str]) -> int | None:
    """The first line of data that is followed by another, or by nothing."""
    data = [_is_data(line) for line in lines]
    return next((i for i in range(len(data)) if data[i] and all(data[i + 1 : i + 2])), None)
