"""What a gate may name. Tests hold the statistics against real summaries."""

# ruff: noqa: SIM905

from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase

from service.data._conventions import in_full
from service.errors import Invalid, choices
from service.families._stored import columns_read
from service.families.registry import FAMILIES, Spec, outline_of
from service.runs._judging import Gates
from service.schema import Notice

_RELEASED = """
    benchmark_matched easy_benchmark estimate_again exogenous_known exogenous_unlinked future_leaks
    holidays_unknown ignores_published implausible_scenario no_outlook no_parameter_uncertainty
    published_left_out solved_only states_pooled
    """.split()
"""No finished run carries these, but a release accepted gates on them."""


def statistics(spec: Spec) -> Iterator[str]:
    for name in FAMILIES[spec.kind].statistics:
        if "<variable>" in name:
            yield from (name.replace("<variable>", x.name) for x in outline_of(spec).variables)
        else:
            yield name


def check(gates: Gates, spec: Spec) -> None:
    """On saving only, since a model that was stored with such a gate must still open."""
    known = list(statistics(spec))
    for name, bounds in gates.statistics.items():
        if not any(fnmatchcase(name, pattern) for pattern in known):
            detail = f"no such {spec.kind} run has a statistic '{name}'. {choices(name, known)}"
            raise Invalid("unknown_statistic", f"gates.statistics: {detail}")
        if bounds.min is not None and bounds.max is not None and bounds.min > bounds.max:
            detail = (
                f"min ({in_full(bounds.min)}) is above max ({in_full(bounds.max)}). Swap them, or "
                "drop one."
            )
            raise Invalid("invalid_request", f"gates.statistics.{name}: {detail}")
    read = columns_read.columns(spec.model_dump(mode="json"))
    for name in gates.columns:
        if name not in read:
            detail = f"the spec reads no column '{name}'. {choices(name, read)}"
            raise Invalid("unknown_column", f"gates.columns: {detail}")
    listed = {code for family in FAMILIES.values() for code in family.warnings or ()}
    for code in gates.warnings:
        if not (_can_carry(spec.kind, code) or code in listed or code in _RELEASED):
            known = list(FAMILIES[spec.kind].warnings or ())
            detail = f"no run has a warning '{code}', and gates see no result's warnings."
            raise Invalid("unknown_warning", f"gates.warnings: {detail} {choices(code, known)}")


def idle_gates(codes: Iterable[str], kind: str) -> list[Notice]:
    """A warning for each code in `gates.warnings` that no run of this kind can carry."""
    found = []
    for code in dict.fromkeys(codes):
        if not _can_carry(kind, code):
            detail = (
                f"gates.warnings: no finished {kind} run carries '{code}', so this gate never "
                "holds one. Remove it. If a result has that warning, read it from the result."
            )
            found.append(Notice(code="gate_never_fires", detail=detail))
    return found


def _can_carry(kind: str, code: str) -> bool:
    """A stored model may be of a kind that this release lacks."""
    codes = FAMILIES[kind].warnings if kind in FAMILIES else ()
    return codes is None or code in codes
