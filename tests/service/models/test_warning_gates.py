"""Gates on warnings that no run can carry."""

# ruff: noqa: SIM905

import json

import pytest

from benchmarks.support.deployment import problem
from benchmarks.support.models import GAS, QUICK
from cli.main import main
from service.models._gates import gate_names
from tests.promises.releases import RELEASES, recorded

ACCEPTED_BY_A_RELEASE = """
    age_unknown benchmark_matched bootstrap_of_a_set chains_disagree coarse_identified_set
    common_variation concentrated_evidence days_skipped easy_benchmark endogenous_exogenous
    entities_left_out estimate_again exogenous_known exogenous_unlinked explosive_draws
    extreme_observation few_blocks few_clusters fragile_long_run fragile_scale fragile_shares
    future_leaks high_persistence higher_mode holidays_unknown ignores_published
    implausible_restrictions implausible_scenario interpolated linear_costs long_gap
    low_effective_draws many_regressors mirrored_bands mirrored_shock missing_observations
    most_lags_chosen narrow_joint_bands nearly_collinear no_first_stage_f no_lags_chosen no_outlook
    no_parameter_uncertainty no_standard_error not_converged not_identified parameter_on_bound
    persistent_errors poor_fit published_left_out ragged_edge rough_errors seasons_left shock_order
    short_sample short_transition sign_dropped single_start solved_only sparse_instrument
    states_pooled term_dropped unbounded_set unconverged_draws unrestricted_shock unusual_stocks
    volatility_clustering weak_heteroskedasticity weak_instrument wide_hac_window
    """.split()


@pytest.fixture
def model(embedded):
    yield {"dataset": embedded.upload(GAS), "spec": QUICK}
    embedded.delete("/v1/models/gated")


def test_every_code_that_a_release_accepted_is_saved(embedded, model):
    given = model | {"gates": {"warnings": ACCEPTED_BY_A_RELEASE}}
    saved = embedded.put("/v1/models/gated", json=given)
    assert saved.status_code == 201, saved.text


def test_a_gate_that_cannot_fire_is_named_on_saving_and_reading(embedded, model):
    codes = ["explosive_draws", "ignores_published", "few_clusters"]
    saved = embedded.put("/v1/models/gated", json=model | {"gates": {"warnings": codes}}).json()
    assert [x["code"] for x in saved["warnings"]] == ["gate_never_fires"] * 2
    assert [x["detail"].split("'")[1] for x in saved["warnings"]] == codes[1:]
    assert embedded.json("/v1/models/gated") == saved
    mended = embedded.put("/v1/models/gated", json=saved | {"gates": {"warnings": codes[:1]}})
    assert mended.json()["warnings"] == []


def test_a_results_code_and_a_misplaced_gate_are_refused(embedded, model):
    sent = embedded.put("/v1/models/gated", json=model | {"gates": {"warnings": ["small_change"]}})
    detail = problem(sent, 422, "unknown_warning")
    assert "no result's warnings" in detail and "few_clusters" not in detail
    sent = embedded.put("/v1/models/gated", json=model | {"warnings": ["explosive_draws"]})
    assert "warnings: unknown field" in problem(sent, 422)


def test_apply_warns_in_a_dry_run_on_saving_and_with_nothing_to_change(
    embedded, model, tmp_path, capsys
):
    given = model | {"gates": {"warnings": ["explosive_draws", "future_leaks"]}}
    (tmp_path / "gated.json").write_text(json.dumps(given))
    for flag, said in (("--dry-run", "create"), ("--yes", "Done"), ("--yes", "Nothing to change")):
        assert main(["apply", str(tmp_path), flag, "--url", str(embedded.base_url)]) == 0
        out, err = capsys.readouterr()
        assert said in out
        assert "gated.json: gates.warnings: no finished svar run carries 'future_leaks'" in err
        assert "explosive_draws" not in err


@pytest.mark.parametrize("release", RELEASES)
def test_no_warning_of_a_real_run_is_said_never_to_fire(release):
    replies = recorded(release, "replies")["replies"].values()
    runs = [x for x in replies if isinstance(x, dict) and x.get("status") == "succeeded"]
    carried = {(x["code"], run["spec"]["kind"]) for run in runs for x in run.get("warnings", [])}
    assert len(carried) > 2
    assert [pair for pair in carried if gate_names.idle_gates([pair[0]], pair[1])] == []
