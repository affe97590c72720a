"""Dates with several readings, of which a dataset's stored dates may leave one."""

from collections.abc import Mapping, Sequence

from service.errors import Invalid

Settings = Mapping[str, str | int]


class AmbiguousDates(Invalid):
    readings: Sequence[Settings] = ()
    """The options that choose each."""


def ambiguous(detail: str, readings: Sequence[Settings]) -> AmbiguousDates:
    error = AmbiguousDates("ambiguous_date", detail)
    error.readings = readings
    return error
