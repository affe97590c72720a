"""Estimating without a server.

Imports take a third of a short run, so each step loads its own.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tqdm import tqdm

from service import files
from service._parsing import KeyTwice, with_environment
from service.errors import Invalid, parse
from service.runs._output import replacing
from service.schema import Notice
from service.settings import load_settings

if TYPE_CHECKING:
    from service.families.registry import Spec
    from service.feeds.definition import Feed
    from service.runs._judging import Gates

_DOCUMENTS = (".json", ".yaml", ".yml")
_OF_MODELS = {"gates", "schedule", "on_new_data", "webhook", "report", "paused"}
_HELD = 3
"""The exit code of a run whose results are written, but that failed a gate."""


def run(
    spec: Path, data: Path | None, out: Path, seed: int | None, read: list[str], ask: list[str]
) -> int:
    with _replacing(out, spec, data) as folder:
        warnings, failures, seed = _run(spec, data, folder, seed, read, ask)
    _name_files(ask)
    _finish(warnings, out, seed)
    for failure in failures:
        print(f"Held by a gate: {failure.detail}", file=sys.stderr)
    return _HELD if failures else 0


def _run(
    spec: Path, data: Path | None, out: Path, seed: int | None, read: list[str], ask: list[str]
) -> tuple[list[Notice], list[Notice], int]:
    """The run's warnings, the gates that it failed, and its seed."""
    from service.runs import computing, local
    from service.runs._execution import choose_seed
    from service.runs._judging import held_caution, local_failures

    threads = load_settings().threads
    request = local.read_request(spec, seed)
    gates = _gates(spec, request.spec)
    seed = choose_seed(request.seed)
    reading = read_data(data, read, out)
    table = reading.table if reading else None
    settings = local._read_report_settings(spec)
    if settings and settings.forecast_from:
        note = "report.forecast_from needs a service, so the report has this run's own forecast."
        print(f"Note: {note}", file=sys.stderr)
    questions = [local.question(text) for text in ask]
    computing.check(request.spec, table)
    with progress_bar("Estimating") as report:
        outcome = local.estimate(request.spec, table, seed, threads, report)
    fitted = outcome.open(request.spec, seed)
    failures = local_failures(gates, request.spec, fitted.summary, table) if gates else None
    local.write(out, local._record(fitted, reading, outcome.arrays, failures))
    held = held_caution(failures) if failures else ""
    known = local._shared_replies(fitted)
    try:
        local.write_report(out, fitted, data or spec, reading, known, settings, held)
    finally:  # a fault in the report must not cost the results
        local._write_results(out, fitted, questions, known)
    return fitted.summary.warnings, failures or [], seed


def _gates(file: Path, spec: "Spec") -> "Gates | None":
    """A model's, given or by default. A spec or a run's request has none."""
    from service.runs import local

    given = local.read_document(file)
    if "spec" not in given or not (given.keys() & _OF_MODELS or file.stem.endswith(".model")):
        return None
    from service.models._gates import gate_names
    from service.runs._judging import Gates

    try:
        gates = parse(Gates, with_environment(given.get("gates") or {}))
    except Invalid as error:
        raise Invalid(error.problem.code, f"gates: {error}") from None
    gate_names.check(gates, spec)
    return gates


def study(
    study: Path, data: Path | None, out: Path, seed: int | None, read: list[str], ask: list[str]
) -> None:
    from service.pages._views import study_page
    from service.runs import local
    from service.runs._execution import choose_seed
    from service.studies import local as studies
    from service.studies.plan import StudyRequest

    request = parse(StudyRequest, local.read_document(study))
    seed = choose_seed(request.seed if seed is None else seed)
    questions, threads = [local.question(text) for text in ask], load_settings().threads
    with _replacing(out, study, data) as folder:
        reading = read_data(data, read, folder)
        write_page = partial(study_page.write, folder, data or study, request)
        with progress_bar("Estimating") as report:
            warnings = studies.study(
                request, seed, reading, folder, questions, threads, report, write_page
            )
    _name_files(ask)
    _finish(warnings, out, seed)


def _replacing(out: Path, request: Path, data: Path | None) -> AbstractContextManager[Path]:
    inputs = [request, data] if data else [request]
    return replacing(out, inputs, lambda note: print(f"Note: {note}", file=sys.stderr))


def _name_files(ask: list[str]) -> None:
    from service.runs import local

    for text, asked in zip(ask, local._numbered(map(local.question, ask)), strict=True):
        print(f"{asked.file} answers {text}")


def _finish(warnings: list[Notice], out: Path, seed: int) -> None:
    for warning in warnings:
        print(f"Warning: {warning.detail}", file=sys.stderr)
    print(f"Wrote the results to {out}, with seed {seed}.")
    print(f"The report is {out / 'report.html'}")


def read_data(
    data: Path | None, options: list[str], out: Path | None = None
) -> files.Reading | None:
    """What a feed fetches is kept in `out`, so that the run can be repeated."""
    if data is None:
        return None
    if feed := _feed(data):
        from service.feeds._fetching import local as feeds

        if options:
            raise Invalid("invalid_request", "--read: give a feed's options in its series' `read`.")
        print(f"Fetching {', '.join(feed.columns)}.", file=sys.stderr)
        reading = feeds.read(feed, load_settings())
        if out:
            out.mkdir(parents=True, exist_ok=True)
            feeds.save(reading.table, out / "fetched.csv")
        return _noted(reading)
    given = dict(option.partition("=")[::2] for option in options)
    return _noted(files.read(data.read_bytes(), parse(files.ReadOptions, given)))


def _noted(reading: files.Reading) -> files.Reading:
    """With the notes that an upload of the same numbers would get."""
    from service.datasets._versions import notes as version_notes

    reading.notes.extend(version_notes.find_warnings(None, reading.table, datetime.now(UTC)))
    for note in reading.notes:
        print(f"Note: {note}", file=sys.stderr)
    return reading


def _feed(data: Path) -> "Feed | None":
    if data.suffix.lower() not in _DOCUMENTS:
        return None
    from service.feeds._fetching import local as feeds
    from service.runs import local

    try:
        document = local.read_document(data)
    except KeyTwice:
        raise
    except Invalid:
        return None  # the reader of data will say what is wrong with it
    return feeds.declared(document)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float], None]]:
    from service.runs._execution import stages

    tqdm.monitor_interval = 0  # its thread would outlive the bar
    with tqdm(total=100, desc=title, bar_format="{l_bar}{bar:30}| {elapsed}") as bar:

        def report(fraction: float) -> None:
            bar.update(max(int(100 * fraction) - bar.n, 0))

        unsaid = [stages.COMPILING]

        def tell(stage: stages.Stage) -> None:
            if stage == "compiling" and unsaid:
                bar.write(unsaid.pop(), file=sys.stderr)
            bar.set_description("Compiling" if stage == "compiling" else title)

        with stages.estimating(tell):
            yield report
        report(1)
