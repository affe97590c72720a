"""The slice sampler against accept-reject, which shares none of its moves."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.support.models import Fit, band, changed, refusal, table
from benchmarks.support.shared import ROOT, shared, shared_json
from benchmarks.support.tight import signed
from core._mcmc.chain_runner import diagnosed
from core._mcmc.slice_sampler import Slicer
from core.errors import NoAdmissibleModel
from core.parallel import Effort
from core.var.models import ReducedForms
from service._var import stored as storage
from service.errors import ServiceError
from service.families.registry import SPECS
from service.families.svar.estimation import prepare
from service.revisions.moves import moves

# Few rows, so that a fault in the reduced form's moves shows.
SMALL, DATA, _ = signed(3, 2, 2, rows=24, lags=2)
SMALL |= {"horizon": 4, "inference": {"method": "bayes", "rotation_budget": 10_000_000}}
TIGHT, TIGHT_DATA, _ = signed(10, 6, 9)
TIGHT |= {"horizon": 4, "inference": {"method": "bayes", "target_effective_draws": 50}}


def on(kind, shock, **fields):
    return {"type": kind, "shock": shock, **fields}


def stating(impact, *restrictions, **changes):
    identification = {
        "method": "restrictions",
        "shocks": [f"s{j}" for j in range(len(impact[0]))],
        "impact": {f"v{i}": list(row) for i, row in enumerate(impact)},
        "restrictions": list(restrictions),
    }
    return changed(SMALL, identification=identification, **changes)


def sliced(spec, data=DATA, target=300, **options):
    spec = changed(spec, identification__sampler="slice", inference__target_effective_draws=target)
    return Fit(spec, data, **options)


LATER = on("sign", "s0", variable="v1", sign="+", horizons=[1, 3])
CASES = {
    "one shock": stating(["+", "+", "*"]),
    "every shock": stating(["++*", "-+*", "**+"]),
    "block zeros": stating(["+00", "*++", "*-+"]),
    "blocks out of order": stating(["*+*", "+0-", "*0+"]),
    "bounds": stating(
        ["+*", "*+", "**"],
        on("bound", "s0", variable={"v0": 1, "v2": -0.5}, min=0.3, max=0.9),
        on("elasticity", "s1", response="v0", per="v1", min=-0.2, max=0.4),
    ),
    "later horizons": stating(
        ["+*", "*+", "**"],
        LATER,
        on("bound", "s1", variable="v2", max=-0.2, horizons=[2], cumulative=True),
        on("elasticity", "s1", response="v0", per="v2", min=0, horizons=[1]),
    ),
    "alone in a block and signed later": stating(["*00", "*++", "*-+"], LATER | {"horizons": [3]}),
    "fewer horizons than lags": stating(["+", "*", "-"], LATER | {"horizons": [1]}),
    "minnesota": stating(["++", "+*", "*-"], LATER, inference__prior={"type": "minnesota"}),
    "pandemic": stating(["++", "+*", "*-"], LATER, inference__pandemic={"start": "1991-05"}),
}
QUICK = "bounds", "later horizons", "alone in a block and signed later"


def quantities(fit):
    """[models, Q]: all impacts, unnamed ones too, named responses, and the reduced form."""
    stored, named = fit.arrays, len(fit.fitted.spec.shocks)
    form, impact = stored["form"], stored["impact"]
    forms = ReducedForms(
        storage.regression(fit.fitted), stored["coefficients"], stored["covariance"]
    )
    later = [forms.moving_average(v, 4)[form, 1:] @ impact[:, :, :named] for v in range(3)]
    parts = impact, *later, stored["coefficients"][form], stored["covariance"][form]
    return np.hstack([x.reshape(len(form), -1) for x in parts])


@pytest.mark.parametrize(
    "name", [x if x in QUICK else pytest.param(x, marks=pytest.mark.slow) for x in CASES]
)
def test_the_posterior_is_that_of_accept_reject(name):
    chained = sliced(CASES[name], target=3000)
    plain = Fit(changed(CASES[name], inference__draws=8000, inference__rotations=30), DATA)
    ours, theirs, levels = quantities(chained), quantities(plain), np.array([0.1, 0.5, 0.9])
    varying = theirs.std(axis=0) > 1e-12
    assert_allclose(ours[:, ~varying], 0, atol=1e-12)
    cuts = np.quantile(ours[:, varying], levels, axis=0)
    shares = np.average(theirs[:, None, varying] < cuts, axis=0, weights=plain.arrays["weight"])
    noise = sum(1 / x.statistics["effective_draws"] for x in (chained, plain))
    errors = np.sqrt(levels * (1 - levels) * noise)[:, None]
    assert errors.max() < 0.02 and np.abs((shares - levels[:, None]) / errors).max() < 4.5
    impact = chained.arrays["impact"]
    assert_allclose(impact @ impact.mT, chained.arrays["covariance"], atol=1e-8)
    assert not {"chains_disagree", "implausible_restrictions"} & set(chained.warnings)


@pytest.mark.parametrize("zeros", [0, 3])
def test_signs_that_only_turn_a_shock_leave_the_covariance_wishart(zeros):
    spec, data, _ = signed(7, 4, 0, rows=18)
    cells = np.full((7, 4), "*")
    cells[range(4), range(4)], cells[:zeros, zeros:] = "+", "0"
    if zeros:  # every shock of the later block needs its zeros, and so a name
        cells = np.hstack([cells, cells[:, [3, 3, 3]]])
        cells[3, 4:] = "*"
    spec["identification"] = stating(cells.tolist())["identification"]
    fit = sliced(spec | {"horizon": 1, "inference": {"method": "bayes"}}, data, target=4000)
    residuals = storage.regression(fit.fitted).fit.residuals
    root, dof = np.linalg.cholesky(residuals.T @ residuals), len(residuals)
    wishart = root.T @ np.linalg.inv(fit.arrays["covariance"]) @ root
    errors = np.sqrt(dof * (1 + np.eye(7)) / fit.statistics["effective_draws"])
    assert np.abs((wishart.mean(axis=0) - dof * np.eye(7)) / errors).max() < 4
    assert_allclose(wishart.var(axis=0), dof * (1 + np.eye(7)), rtol=0.15)


@pytest.mark.parametrize("name", [*CASES, "one free of 20", "half of 30"])
def test_a_chains_columns_stay_orthonormal(name):
    larger = {"one free of 20": (20, 19, 2), "half of 30": (30, 14, 2)}
    spec, data = signed(*larger[name])[:2] if name in larger else (CASES[name], DATA)
    given = prepare(SPECS.validate_python(spec), table(data))
    slicer = Slicer(given.posterior, given.identified.scheme)
    states = slicer._started(Effort(1))(0).advance(300 if name in larger else 5000, 1)
    columns = slicer._parts(states)[1]
    assert np.abs(columns @ columns.mT - np.eye(columns.shape[1])).max() < 1e-11


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_a_response_that_overflows_meets_no_restriction():
    spec = stating("+**", LATER | {"horizons": [600]}, lags=1)
    given = prepare(SPECS.validate_python(spec), table(DATA[:9]))
    slicer, rng = Slicer(given.posterior, given.identified.scheme), np.random.default_rng(0)
    models = slicer._models(slicer._started(Effort(1))(0).advance(3000, 1), rng)
    late = np.einsum("mj,mj->m", models.forms.moving_average(1, 601)[:, 600], models.impact[..., 0])
    assert np.abs(late).max() > 1e200 and (late >= 0).all()


def test_many_variables_do_not_slow_the_covariances_chain():
    spec, data, _ = signed(25, 6, 12)
    given = prepare(SPECS.validate_python(spec), table(data))
    slicer = Slicer(given.posterior, given.identified.scheme)
    states = np.array([slicer._started(Effort(1))(k).advance(600, 1) for k in range(4)])
    impacts, variances = np.split(slicer._watched(states[:, 100:]), [25 * 6], axis=-1)
    assert diagnosed(variances)[0] > diagnosed(impacts)[0] > 50


@pytest.mark.slow
def test_scaled_responses_are_those_of_accept_reject():
    scale = {"shock": "s0", "variable": "v0", "size": 10}
    spec = changed(CASES["later horizons"], identification__scale=scale)
    ours, theirs = (x.ask("irf")["series"] for x in (sliced(spec, target=3000), Fit(spec, DATA)))
    for one, other in zip(ours, theirs, strict=True):
        width = np.diff(band(other), axis=0)[0] + 1e-9
        assert np.abs(np.subtract(one["median"], other["median"]) / width).max() < 0.1


def test_threads_do_not_change_the_numbers():
    one, three = (sliced(CASES["later horizons"], threads=x) for x in (1, 3))
    assert one.statistics == three.statistics
    for name in ("impact", "coefficients"):
        assert_array_equal(one.arrays[name], three.arrays[name])


@pytest.fixture(scope="module")
def tight():
    return Fit(TIGHT, TIGHT_DATA)


def test_the_pilot_takes_chains_only_where_rotations_are_rare(tight):
    assert tight.statistics["chains"] == 4 and tight.statistics["r_hat"] <= 1.02
    assert tight.statistics["effective_draws"] >= 50 and tight.statistics["acceptance_rate"] is None
    cells = np.array(list(TIGHT["identification"]["impact"].values()))
    signs = np.sign(tight.arrays["impact"][:, :, :6])
    assert (signs[:, cells == "+"] == 1).all() and (signs[:, cells == "-"] == -1).all()
    assert "r_hat" not in Fit(changed(SMALL, inference__draws=50), DATA).statistics


def test_giving_rotations_keeps_accept_reject():
    with pytest.raises((NoAdmissibleModel, ServiceError), match="None of 100 rotations"):
        Fit(changed(TIGHT, inference__draws=10, inference__rotations=10), TIGHT_DATA)


@pytest.mark.parametrize("draws", [10, 333])
def test_draws_are_as_many_as_asked_whatever_the_budget(draws):
    for budget in (1, 10**8):
        fit = sliced(changed(SMALL, inference__draws=draws, inference__rotation_budget=budget))
        assert len(fit.arrays["impact"]) == draws >= fit.statistics["effective_draws"]


@pytest.mark.parametrize(
    ("spec", "cause"),
    [
        (changed(SMALL, inference__rotations=10), "asks for accept-reject"),
        (changed(SMALL, inference__robust={}), "robust bands"),
        (changed(SMALL, inference__method="ols"), "needs inference.method bayes"),
        (stating(["+0", "*+", "**"]), "zeros outside a block"),
        (stating(["+00", "*+0", "**+"]), "no choice of rotation"),
        (stating("+**", LATER | {"horizons": ["long_run"]}), "long-run"),
        (stating("+**", on("narrative_sign", "s0", dates=["1991-01"], sign="+")), "narrative"),
    ],
)
def test_what_chains_cannot_sample_is_refused(spec, cause):
    assert cause in refusal(changed(spec, identification__sampler="slice"), DATA)


def test_chains_cut_short_say_that_they_disagree():
    fit = Fit(changed(TIGHT, inference__rotation_budget=1), TIGHT_DATA)
    assert fit.statistics["r_hat"] > 1.05 and "low_effective_draws" in fit.warnings
    assert "Raise rotation_budget" in fit.warnings["chains_disagree"]
    assert "set draws and rotations" not in fit.warnings["low_effective_draws"]


def test_a_set_in_pieces_is_left_to_accept_reject_where_that_can_reach_it(monkeypatch):
    spec = stating(["+++", "+0-", "*0+"], inference__rotation_budget=300_000)
    monkeypatch.setattr("core._mcmc.slice_sampler.is_tight", lambda *_: True)
    split = [x for x in range(4) if "chains_disagree" in sliced(spec, seed=x).warnings]
    fit = Fit(changed(spec, inference__target_effective_draws=300), DATA, seed=split[0])
    assert fit.statistics["acceptance_rate"] > 0 and "chains_disagree" not in fit.warnings


def test_another_seed_or_sampler_is_no_news():
    spec = CASES["bounds"]
    first, *others = sliced(spec), sliced(spec, seed=2), Fit(spec, DATA)
    for other in others:
        found = moves(first.fitted, other.fitted)
        assert found and not any(move.news for move in found)


def test_contradictory_signs_are_named():
    spec = stating("+**", on("bound", "s0", variable="v0", max=-0.1))
    with pytest.raises(
        (NoAdmissibleModel, ServiceError), match=r"never held.*0\.00% with.*searches"
    ):
        Fit(spec, DATA)


def test_a_bound_that_the_data_reject_is_met_with_a_warning(tight):
    spec, data, _ = signed(3, 1, 1)
    least = 1.3 * Fit(changed(SMALL, inference__draws=10), data).statistics["residual_sd.v0"]
    spec = stating("+**", on("bound", "s0", variable="v0", min=least))
    fit = Fit(changed(spec, inference__target_effective_draws=20), data)
    assert fit.arrays["impact"][:, 0, 0].min() >= least
    assert "implausible_restrictions" in fit.warnings.keys() - tight.warnings.keys()


@pytest.mark.slow
def test_forty_variables_are_the_limit():
    spec, data, _ = signed(40, 2, 3)
    spec |= {"horizon": 1, "inference": {"method": "bayes", "draws": 20}}
    for fit in (Fit(spec, data), sliced(spec, data)):
        impact, covariance = (
            fit.arrays["impact"][0],
            fit.arrays["covariance"][fit.arrays["form"][0]],
        )
        assert_allclose(impact @ impact.T, covariance, atol=1e-8)
    with pytest.raises(ServiceError, match="at most 40"):
        Fit(*signed(41, 2, 3)[:2])


@pytest.mark.slow
def test_kilian_and_murphy_has_the_reference_quantiles():
    spec = json.loads((ROOT / "examples/oil-inventories.json").read_text())
    spec = changed(spec, inference__target_effective_draws=1500)
    fit = Fit(spec, shared("data/oil_km2014.csv").read_bytes())
    reference = shared_json("reference/tight-restrictions.json")["oil_inventories"]
    production, _, price, stocks = fit.arrays["impact"].transpose(1, 2, 0)
    found = {
        "demand_elasticity_in_production": production[0] / price[0],
        "demand_elasticity_in_use": (1.00244 * production[0] - 0.0543 * stocks[0]) / price[0],
        "price_impact_of_supply": price[0],
        "price_impact_of_flow_demand": price[1],
        "price_impact_of_speculative_demand": price[2],
    }
    assert fit.statistics["r_hat"] <= 1.02 and "implausible_restrictions" not in fit.warnings
    for name, values in found.items():
        wanted = reference[name]["value"]
        gaps = (np.quantile(values, [0.16, 0.5, 0.84]) - wanted) / (wanted[2] - wanted[0])
        assert (np.abs(gaps) < [0.2, 0.1, 0.2]).all(), name
