"""IV with two fixed effects on 13,000 simulated fields, against linearmodels on demeaned data."""

import numpy as np
from linearmodels.iv import IV2SLS

from benchmarks.measure import deployment, figure, peak_memory, race, run, seconds
from benchmarks.support.fields import SPEC, as_csv, simulated_fields
from benchmarks.support.models import changed, table
from core.panel.dependence import Clustered
from core.panel.effects import absorb, numbered
from core.panel.regression import Equation, fit
from core.parallel import Effort
from service.errors import parse
from service.families.panel.estimation import estimate
from service.runs import computing
from service.runs.submission import RunRequest


def main():
    frame, spec = simulated_fields(13_000), changed(SPEC, where=SPEC["where"][:1])
    rows, content = frame[frame.production > 0], as_csv(frame)
    fields = rows.field.factorize()[0]
    effects = [fields, numbered(rows.groupby("field").cumcount().to_numpy())]
    y, x = (np.log(rows[name] / rows.reserves).to_numpy() for name in ("cost", "production"))
    z = np.log(rows.world_gdp).to_numpy()
    net = absorb(np.column_stack([y, x, z]), effects).T

    def ours():
        return fit(Equation(y, {}, {"x": x}, {"z": z}, effects), Clustered([fields]))

    def theirs():
        return IV2SLS(net[0], None, net[1], net[2]).fit(cov_type="clustered", clusters=fields)

    data, request = table(content, entity="field"), parse(RunRequest, {"spec": spec})
    figure("Thousands of rows in the dataset", len(frame) / 1000)
    figure("  that produce", len(rows) / 1000)
    gap = abs(ours().coefficients[0] - theirs().params.iloc[0])
    figure("Difference in the slope", gap, at_most=1e-8)
    slow, fast, whole, checked = race(
        theirs,
        ours,
        lambda: estimate(request.spec, data, Effort(0)),
        lambda: computing.check(request.spec, data),
        rounds=5,
    )
    figure("linearmodels on demeaned data, seconds", slow)
    figure("Shockwell, demeaning and first-stage F included, seconds", fast)
    figure("  ratio", slow / fast, at_least=1)
    figure("Shockwell from the spec, formulas and forecast included, seconds", whole)
    figure("  the check at submission, over that", checked / whole)
    with deployment() as deployed:
        api = deployed.start()
        api.estimate(api.upload(as_csv(simulated_fields(100)), entity="field"), spec)
        with peak_memory(deployed.server.pid) as peak:
            upload = seconds(lambda: api.upload(content, "fields", entity="field"), 1)
            job = seconds(lambda: api.json(f"{api.estimate('fields', spec)}/summary"), 3)
    figure(f"Upload of {len(content) / 1e6:.0f} MB, seconds", upload)
    figure("Warm job from POST to the summary in hand, seconds", job)
    figure("  peak MB, server and compute process", peak.megabytes, at_most=1500)


if __name__ == "__main__":
    run(main)
