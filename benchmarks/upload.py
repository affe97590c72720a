"""Reading a 10 MB CSV of simulated data."""

import io

import numpy as np
import pandas as pd

from benchmarks.measure import deployment, figure, peak_memory, race, run
from benchmarks.support.models import table


def main():
    days = pd.date_range("1950-01-01", periods=24_000, name="date")
    values = np.random.default_rng(0).normal(100, 20, (len(days), 50)).round(4)
    wide = pd.DataFrame(values, days).add_prefix("series_")
    files = {
        "wide": wide.to_csv().encode(),
        "long": wide.iloc[:, :15].reset_index().melt("date").to_csv(index=False).encode(),
    }
    for name, content in files.items():
        theirs, ours = race(
            lambda c=content: pd.read_csv(io.BytesIO(c)), lambda c=content: table(c)
        )
        figure(f"{name}, {len(content) / 1e6:.1f} MB: time over pandas'", ours / theirs, at_most=5)
        with deployment(production=True) as deployed:
            api = deployed.serve()
            with peak_memory(deployed.server.pid) as peak:
                api.upload(content)
        figure("  peak MB of the API process", peak.megabytes, at_most=500)


if __name__ == "__main__":
    run(main)
