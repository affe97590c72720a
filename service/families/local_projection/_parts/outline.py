"""A projection's shock is of one unit, and its responses may have states."""

from dataclasses import replace

from service._modelling.outline import Outline, ShockSize, stated_sizes
from service.data.sample import Variable
from service.errors import position
from service.families.local_projection.spec import LocalProjectionSpec


def outline(spec: LocalProjectionSpec) -> Outline:
    found = replace(
        Outline.of(spec),
        has_states=bool(spec.state or spec.by_sign),
        has_multiplier=bool(spec.multiplier),
    )
    given = spec.identification
    if given.scales:
        return replace(found, sizes=stated_sizes(spec, given.shock))
    note = "A shock is one unit of its series, or of the variable that it instruments."
    if given.method == "observed":
        series = Variable(name=given.shock, formula=given.series or given.shock)
        return replace(found, sizes={given.shock: ShockSize(series)}, size_note=note)
    moved = given.variable or spec.names[0]
    if given.method == "recursive":
        moved = given.variable or given.shock
        note = "A shock is a surprise of one unit in its variable."
    size = ShockSize(spec.variables[position(moved, spec.names, "variable", "identification")], 1)
    return replace(found, sizes={given.shock: size}, size_note=note)
