"""How a spec names and scales its shocks."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from core.arrays import Flags
from service.errors import Invalid, position
from service.results.structure import BASELINE, UNIDENTIFIED
from service.schema import Name, Strict, require_distinct

MOST_VARIABLES = 40
MOST_HORIZON = 600
BASELINE_PARTS = ["initial_conditions", "deterministic"]
Horizon = Annotated[int, Field(ge=0, le=MOST_HORIZON)]
Draws = Annotated[int, Field(ge=1, le=200_000)]


class Scale(Strict):
    """Report a shock in units that move a variable by a stated amount on impact."""

    shock: Name | None = None
    """May be left out when only one shock is named."""
    variable: Name
    """The one whose response on impact is fixed."""
    size: float
    """That response, in the variable's modelled units."""

    @model_validator(mode="after")
    def _not_zero(self) -> Self:
        if not 1e-30 < abs(self.size) < 1e30:
            raise ValueError("size must not be zero, nor beyond 1e30")
        return self


class Scaled(Strict):
    scale: Scale | Annotated[list[Scale], Field(max_length=MOST_VARIABLES)] | None = None
    """For one shock or several. Others stay at one standard deviation."""

    @property
    def scales(self) -> list[Scale]:
        return [self.scale] if isinstance(self.scale, Scale) else self.scale or []

    def sizes(self, shocks: Sequence[str], names: Sequence[str]) -> dict[int, tuple[int, float]]:
        """By shock, the variable that it is scaled on and the size."""
        field, found = "identification.scale", {}
        for scale in self.scales:
            if scale.shock is None and len(shocks) > 1:
                detail = f"{field}.shock: say which of {', '.join(shocks)} to scale."
                raise Invalid("invalid_spec", detail)
            shock = position(scale.shock or shocks[0], shocks, "shock", field)
            if shock in found:
                raise Invalid("invalid_spec", f"{field}: {shocks[shock]} is scaled twice.")
            found[shock] = position(scale.variable, names, "variable", field), scale.size
        return found


class Recursive(Scaled):
    """On impact, a shock moves only its own variable and those listed after it."""

    method: Literal["recursive"]
    """Selects this method. The other fields are its settings."""
    shocks: list[Name | None] = Field([], max_length=MOST_VARIABLES)
    """In the order of the variables, whose names are the default. Null, or a short list, leaves
    shocks unnamed."""


class Structural:
    """For a spec with `variables`, and an `identification` that names and scales shocks."""

    @property
    def names(self: Any) -> list[str]:
        return [variable.name for variable in self.variables]

    @property
    def shocks(self: Any) -> list[str]:
        """The named ones."""
        return [name for name in self.identification.shocks if name]

    @property
    def scales(self: Any) -> dict[int, tuple[int, float]]:
        return self.identification.sizes(self.shocks, self.names)


def require_shocks(shocks: Sequence[str | None], variables: int, parts: Sequence[str] = ()) -> None:
    """For validators. `parts` are a decomposition's other names."""
    named = [name for name in shocks if name]
    if not named or len(shocks) > variables:
        raise ValueError(
            f"identification.shocks lists {len(shocks)} and names {len(named)}; name at least "
            f"one, and list no more than the {variables} variables"
        )
    require_distinct(
        [*named, *parts, BASELINE, UNIDENTIFIED, *BASELINE_PARTS],
        "shocks, exogenous variables and other parts of a decomposition",
    )


def listed(shocks: Sequence[str | None], variables: int) -> list[int]:
    """Where a spec lists each shock, the named ones first."""
    return sorted(range(variables), key=lambda j: j >= len(shocks) or shocks[j] is None)


def require_moved(spec: Any, zeros: Flags) -> None:
    """Refuse a spec that scales a shock on one of the `zeros` [variables, shocks] of its impact."""
    for shock, (variable, _) in spec.scales.items():
        if zeros[variable, shock]:
            raise Invalid(
                "invalid_restrictions",
                f"identification.scale: {spec.shocks[shock]} has zero impact on "
                f"{spec.names[variable]}, so it cannot be scaled by it. Choose another variable.",
            )
