"""The gas job with common volatility and fat tails, against the same job without."""

from benchmarks.measure import figure, race, run
from benchmarks.support.models import Fit, table
from service import example


def main():
    data = table(example.simulated_gas())
    for name, inference in (
        ("500 draws of 10,000 rotations", {"method": "bayes", "draws": 500, "rotations": 10_000}),
        ("2,000 effective draws", {"method": "bayes"}),
    ):
        specs = [example.SPEC | {"inference": inference | x} for x in ({}, {"volatility": {}})]
        jobs = [lambda spec=spec: Fit(spec, data).ask("irf") for spec in specs]
        plain, scaled = race(*jobs, rounds=3)
        figure(f"Simulated gas, {name}: estimate and irf, seconds", plain)
        figure("  with volatility, seconds", scaled)
        figure("  ratio", scaled / plain, at_most=10)


if __name__ == "__main__":
    run(main)
