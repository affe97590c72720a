"""A VAR's responses where some bands come from sets and not from draws."""

from collections.abc import Callable
from functools import partial

from service._modelling.run import Fitted
from service._var.spec import EngineSpec
from service._var.stored import structure
from service.results import responses
from service.results._history import shown
from service.results._replies import converted, turning
from service.results.curves import Curves
from service.results.queries import CurveQuery, _units
from service.results.structure import pick

Irf = Callable[[Fitted[EngineSpec], CurveQuery], Curves]
OF_DRAWS = ("pointwise", "joint")


def in_any_units(with_sets: Irf) -> Irf:
    """`with_sets` knows only the named shocks, in the model's units."""

    def irf(run: Fitted[EngineSpec], query: CurveQuery) -> Curves:
        named = [shock for shock in query.shock or run.spec.shocks if shock in run.spec.shocks]
        is_plain = _units(query) == "model"
        if is_plain and set(query.shock) <= set(named) and not getattr(query, "flip", []):
            return with_sets(run, query)
        view = structure(run)
        curves, asked = responses.irf(view, query), query.model_copy(update={"shock": named})
        if not named:
            return curves
        variables = pick(query.variable, view.variables, "variable")
        names = [*view.shocks, *view.context.exogenous, *query.shock]
        turned = partial(turning, shocks=names, answer=partial(with_sets, run))
        sets = turned(asked) if is_plain else converted(shown(view), asked, variables, turned)
        bands = {(series.variable, series.shock): series.bands for series in sets.series}
        for series in (series for series in curves.series if series.shock in named):
            series.bands = [band for band in series.bands if band.kind in OF_DRAWS]
            series.bands += [
                x for x in bands[series.variable, series.shock] if x.kind not in OF_DRAWS
            ]
        return curves.model_copy(update={"warnings": [*curves.warnings, *sets.warnings]})

    return irf
