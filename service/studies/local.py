"""A study from files to files: a folder for each variation, and the comparisons beside them."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from service import files
from service.errors import Invalid, ServiceError
from service.families.family import Fitted
from service.runs import computing, local
from service.runs._output import replacing
from service.schema import Notice
from service.studies.comparison import _of_runs
from service.studies.plan import StudyRequest, blaming


def study(
    request: StudyRequest,
    seed: int,
    data: files.Reading | None,
    out: Path,
    questions: Sequence[local.Question],
    threads: int,
    report: Callable[[float], None],
    then: Callable[[Mapping[str, Fitted[Any] | ServiceError]], None] | None = None,
) -> list[Notice]:
    """Returns the comparisons' warnings. `then` is given how each variation ended."""
    table, specs = data.table if data else None, {}
    for variation in request.variations:
        specs[variation.name] = request.run(variation, seed).spec
        with blaming(variation):
            if variation.dataset:
                raise Invalid("invalid_request", "a dataset of its own needs the service.")
            computing.check(specs[variation.name], table)
    ended: dict[str, Fitted[Any] | ServiceError] = {}
    warnings: dict[str, Notice] = {}
    with replacing(out) as folder:
        for name, spec in specs.items():
            try:
                outcome = local.estimate(
                    spec,
                    table,
                    seed,
                    threads,
                    lambda done: report((len(ended) + done) / len(specs)),
                )
                ended[name] = fitted = outcome.open(spec, seed)
                local.write_run(folder / name, fitted, data, outcome.arrays)
            except ServiceError as error:
                ended[name] = error

        contents: dict[str, bytes] = {}
        for asked in [*local.usual_questions(specs.values()), *local._numbered(questions)]:
            found = _of_runs(asked, ended)
            first = next(run for run in ended.values() if isinstance(run, Fitted))
            contents[asked.file] = asked.render(found, first)
            warnings |= {warning.detail: warning for warning in found.warnings}
        local.write(folder, contents)
    if then:
        then(ended)
    return list(warnings.values())
