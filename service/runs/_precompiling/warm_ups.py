"""Running the kinds' warm-up jobs, which between them call every kernel, and so compile it."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from core._numba import compilation
from service import files
from service._modelling.warm_up import WarmUp
from service.errors import parse
from service.families.registry import FAMILIES, SPECS
from service.results.catalogue import RESULTS
from service.runs import computing
from service.runs._precompiling import compiled

WARM_UPS = {job.name: job for family in FAMILIES.values() for job in family.warm_ups}
"""The most used first."""


def compile_missing(
    starting: Callable[[str], None], saving: "threading.Lock | None" = None
) -> None:
    """Only while `compiled.turn` is held. Whoever takes `saving` may end the process."""
    if saving:
        compilation.save_under(saving)
    done = compiled.finished()
    for name in WARM_UPS:
        if name not in done:
            starting(name)
            compile_one(name)
    compiled.record(compiled.ALL, [])


def compile_one(name: str) -> None:
    """Only while `compiled.turn` is held."""
    run_warm_up(name)
    compiled.record(name, compilation.cache_files())


def run_warm_up(name: str) -> None:
    """By way of the stored form, since a kernel is compiled for the layout of its arrays."""
    job = WARM_UPS[name]
    spec = SPECS.validate_python(job.spec)
    table = files.read(job.data(), files.ReadOptions()).table if job.data else None
    computing.check(spec, table)
    task = computing.Task(spec.model_dump(mode="json"), table.pack() if table else None, 1)
    fitted = computing.estimate(task, 1, lambda fraction: None).open(spec, 1)
    for result, asked in _questions(computing.result_names(spec), job):
        computing.query(fitted, result, parse(RESULTS[result].query, asked))


def _questions(results: Sequence[str], job: WarmUp) -> Iterator[tuple[str, Mapping[str, Any]]]:
    for result, kind in RESULTS.items():
        if result in results and (kind.is_usual or result == "forecast"):
            yield result, {}
    yield from job.questions.items()
