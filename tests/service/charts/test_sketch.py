"""A report's own drawing, against matplotlib's."""

import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.ticker import MaxNLocator

from benchmarks.support.models import Fit
from service.charts._drawing.svg import Panel, Sketch
from service.charts._drawing.ticks import round_ticks
from service.charts.canvas import PALETTE, _sketching
from tests.service.charts.test_charts import drawn, words
from tests.support import desk


def test_ticks_are_matplotlibs():
    rng, steps = np.random.default_rng(0), [1, 2, 2.5, 5, 10]
    for _ in range(300):
        low, high = np.sort(rng.normal(size=2)) * 10.0 ** rng.integers(-6, 9)
        theirs = MaxNLocator(4, steps=steps).tick_values(low, high)
        inside = theirs[(theirs >= low) & (theirs <= high)]
        assert round_ticks(low, high, 4, steps) == pytest.approx(inside, abs=1e-9 * (high - low))


def test_a_sketch_has_the_words_numbers_and_colours_of_the_chart():
    fit = Fit(desk.spec("log(p / cpi)", shock_labels={"demand": "<b>&"}), desk.market())
    for asked in (
        "fevd?variable=price",
        "decomposition?variable=price&units=original",
        "attribution?variable=price&basis=news&units=original",
        "forecast?variable=price&published=true",
        "irf?variable=price",
    ):
        theirs = drawn(fit, f"{asked}&format=svg")
        with _sketching():
            ours = drawn(fit, f"{asked}&format=svg")
        assert words(ours) == words(theirs) and b"matplotlib" not in ours.lower()
        assert [x.encode() in ours for x in PALETTE] == [x.encode() in theirs for x in PALETTE]


def test_a_line_meets_its_ticks_and_breaks_where_a_value_is_missing():
    panel = Panel()
    panel.plot([0, 1, 2, 3, 4], [0, 10, np.nan, 30, 40], color="red")
    panel.set_ylim(0, 40)
    picture = ElementTree.fromstring(Sketch([panel]).svg((1, 1), ["a\x01"], [], [], {}, 1, 0))
    (line,) = (node.get("d") for node in picture.iter() if node.get("stroke") == "red")
    pieces = [list(map(float, piece.split())) for piece in line.split("M")[1:]]
    assert pieces == [[0, 72, 18, 54], [54, 18, 72, 0]]
    (edges,) = (node.get("d") for node in picture.iter() if node.get("stroke") == "#777777")
    assert re.findall(r"([\d.]+)h-3.5", edges) == ["72.0", "54.0", "36.0", "18.0", "0.0"]


@pytest.mark.slow
def test_a_report_does_not_import_matplotlib():
    script = """
import sys
from service.pages.report import Origin, report
from tests.support import desk
from benchmarks.support.models import Fit
page = report(Fit(desk.spec("log(p / cpi)"), desk.market()).fitted, Origin("desk", {}))
assert page.count(b"<img") == 7 and "matplotlib" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)
