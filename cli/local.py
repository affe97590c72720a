"""Estimating without a server."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tqdm import tqdm

from service import files
from service.errors import parse
from service.runs import computing, local
from service.runs.submission import choose_seed
from service.schema import Notice
from service.settings import load_settings
from service.studies import local as studies
from service.studies.plan import StudyRequest


def run(
    spec: Path, data: Path | None, out: Path, seed: int | None, read: list[str], ask: list[str]
) -> None:
    request = local.read_request(spec, seed)
    reading, seed = read_data(data, read), choose_seed(request.seed)
    questions, table = [local.question(text) for text in ask], reading.table if reading else None
    computing.check(request.spec, table)
    out.mkdir(parents=True, exist_ok=True)
    with progress_bar("Estimating") as report:
        outcome = local.estimate(request.spec, table, seed, load_settings().threads, report)
    fitted = outcome.open(request.spec, seed)
    local.write_run(out, fitted, reading, outcome.arrays, questions)
    page = local.write_report(out, fitted, data or spec, reading)
    _finish(fitted.summary.warnings, out, seed)
    print(f"The report is {page}")


def study(
    study: Path, data: Path | None, out: Path, seed: int | None, read: list[str], ask: list[str]
) -> None:
    request = parse(StudyRequest, local.read_document(study))
    reading, seed = read_data(data, read), choose_seed(request.seed if seed is None else seed)
    questions, threads = [local.question(text) for text in ask], load_settings().threads
    with progress_bar("Estimating") as report:
        warnings = studies.study(request, seed, reading, out, questions, threads, report)
    _finish(warnings, out, seed)


def _finish(warnings: list[Notice], out: Path, seed: int) -> None:
    for warning in warnings:
        print(f"Warning: {warning.detail}", file=sys.stderr)
    print(f"Wrote the results to {out}, with seed {seed}.")


def read_data(data: Path | None, options: list[str]) -> files.Reading | None:
    if data is None:
        return None
    given = dict(option.partition("=")[::2] for option in options)
    reading = files.read(data.read_bytes(), parse(files.ReadOptions, given))
    for note in reading.notes:
        print(f"Note: {note}", file=sys.stderr)
    return reading


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float], None]]:
    with tqdm(total=100, desc=title, bar_format="{l_bar}{bar:30}| {elapsed}") as bar:

        def report(fraction: float) -> None:
            bar.update(max(int(100 * fraction) - bar.n, 0))

        yield report
        report(1)
