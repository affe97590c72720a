"""Specs that come out of the database. One that cannot be parsed must harm only its own run."""

from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from service.errors import Conflict, invalid_fields
from service.families.registry import SPECS, Spec


class Unreadable(BaseModel):
    """Stands in for such a spec, so that its run can be queued, and fail with the reason."""

    model_config = ConfigDict(extra="allow")
    kind: str = "unknown"


def stored_spec(stored: Any) -> Spec:
    try:
        return SPECS.validate_python(stored)
    except ValidationError as error:
        raise Conflict(
            "unreadable_spec",
            f"This release cannot read the stored spec ({invalid_fields(error.errors(), stored)}). "
            "Submit the run or save the model again, with a corrected spec.",
        ) from None


def spec_or_stand_in(stored: Any) -> Spec:
    try:
        return SPECS.validate_python(stored)
    except ValidationError:
        fields = stored if isinstance(stored, dict) else {}
        return Unreadable(**fields | {"kind": str(fields.get("kind", "unknown"))})
