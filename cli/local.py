"""Estimating without a server."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tqdm import tqdm

from service import files
from service.errors import parse
from service.runs import local
from service.runs.submission import RunRequest, choose_seed
from service.settings import load_settings


def run(spec: Path, data: Path | None, out: Path, seed: int | None, read: list[str]) -> None:
    request = parse(RunRequest, {"spec": local.read_document(spec), "seed": seed})
    reading, seed = read_data(data, read), choose_seed(request.seed)
    out.mkdir(parents=True, exist_ok=True)
    with progress_bar("Estimating") as report:
        table = reading.table if reading else None
        outcome = local.estimate(request.spec, table, seed, load_settings().threads, report)
    for warning in local.write(out, request.spec, seed, reading, outcome).summary.warnings:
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
