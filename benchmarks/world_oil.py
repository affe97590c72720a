"""The world oil model against Dynare, which derives the cartel's conditions by itself."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import sympy

from benchmarks.measure import figure, job, race, run, seconds
from benchmarks.support.shared import shared_json
from core.equilibrium import symbolic
from core.world_oil import economy
from core.world_oil.calibration import with_fracking
from core.world_oil.model import derive, solve
from core.world_oil.transition import Transition
from service.families.registry import SPECS
from service.families.world_oil.estimation import calibrator

SPEC = SPECS.validate_python({"kind": "world_oil"})
MODEL = """
var {variables} A;
varexo demand U_O;
parameters {names};
{values}
model;
{equations}
A = rho1*A(-1) + rho2*A(-2) + demand;
end;
initval;
{steady}
end;
shocks; var demand; stderr sigma_A; var U_O; stderr sigma_u; end;
planner_objective {objective};
ramsey_model(planner_discount=beta_);
options_.dynatol.f = 1e-10;
stoch_simul(order=1, irf=3, nograph, noprint) p;
tic; for k = 1:20; [~, oo_] = stoch_simul(M_, options_, oo_, var_list_); end
fprintf('\\nRESULT %.9g %.9g\\n', toc / 20, oo_.irfs.p_demand(1));
"""


def dynare(steady):
    """Seconds for a repeat solution from the steady state, and the price's impact response."""
    sectors = {j: economy.sector(j, j != "O") for j in "ON"}
    choices = [*economy.AGGREGATES, *(x for s in sectors.values() for x in s.variables)]
    moving, renamed = [*choices, "A", "U_O"], {"beta": "beta_", "gamma": "gamma_"}

    def text(expression):
        moves = {sympy.Symbol(old): sympy.Symbol(new) for old, new in renamed.items()}
        for name in derive("cartel", False).problem.variables:
            for t in symbolic.SHIFTS:
                dated = sympy.Symbol(f"exp({name}({t}))")
                moves[symbolic.dated(name)(t)] = dated if name in moving else steady[name]
        return str(expression.xreplace(moves)).replace("**", "^")

    names = [*derive("cartel", False).system.parameters, "rho1", "rho2", "sigma_A", "sigma_u"]
    opec, equations = sectors["O"], list(map(text, economy.equilibrium(sectors).values()))
    equations.append(f"profit - ({text(economy.cartel_objective(opec))})")
    start = {name: np.log(steady[name]) for name in choices}
    start["profit"] = derive("cartel", False).problem.at_rest(steady)[0][0]
    source = MODEL.format(
        variables=" ".join(start),
        names=" ".join(renamed.get(x, x) for x in names),
        values="".join(f"{renamed.get(x, x)} = {steady[x]:.17g};\n" for x in names),
        equations="".join(f"{equation} = 0;\n" for equation in equations),
        steady="".join(f"{name} = {value:.17g};\n" for name, value in start.items()),
        objective="profit",
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "oil.mod").write_text(source)
        done = subprocess.run(
            ["octave-cli", "--eval", "dynare oil"], cwd=folder, capture_output=True, text=True
        )
    assert "RESULT" in done.stdout, done.stdout[-2000:] + done.stderr
    return [float(x) for x in done.stdout.split("RESULT")[1].split()[:2]]


def main():
    steady = calibrator(SPEC)({})
    ours = seconds(lambda: solve("cartel", calibrator(SPEC)({})), 101)
    figure("Recalibrating and solving, ms", 1000 * ours)
    if shutil.which("octave-cli"):
        theirs, impact = dynare(steady)
        gap = abs(impact - solve("cartel", steady).responses(0, 1)[0, 0, 0])
        figure("Dynare's repeat solution, ms", 1000 * theirs)
        figure("  difference in the price's impact response", gap, at_most=1e-6)
        figure("  our share of its time", ours / theirs, at_most=0.2)
    else:
        print("Install Dynare (Debian: dynare) for the comparison.")
    after = with_fracking("cartel", steady, 0.2)
    short, long = race(
        *(
            lambda n=n: Transition("cartel", steady, after, n, 0.005, True).solve(0.88)
            for n in (300, 1200)
        ),
        rounds=3,
    )
    figure("Transition of 300 years, seconds", short)
    figure("  1,200 years over 300", long / short, at_most=5)
    job(shared_json("specs/world-oil.json"), None, 1500, "transition")


if __name__ == "__main__":
    run(main)
