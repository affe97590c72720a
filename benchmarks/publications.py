"""Reading the past of a model with 1,000 publications, and uploading while it is judged again."""

import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

from sqlalchemy import insert, select

from benchmarks.measure import deployment, figure, race, run, seconds
from benchmarks.support.models import GAS, QUICK, table
from service.storage.tables import estimates, publications, runs

COUNT = 1000
MODEL = "/v1/models/m"


def multiply(db):
    """Copy the one run and its publication, a day apart. Returns a time in the middle."""
    with db.write() as connection:
        one, estimate, row = (
            dict(connection.execute(select(x)).one()._mapping)
            for x in (runs, estimates, publications)
        )
        connection.execute(publications.delete())
        for n in range(1, COUNT + 1):
            key, at = f"r{n}", row["at"] - timedelta(days=COUNT - n)
            connection.execute(insert(runs), one | {"id": key, "number": n + 1, "finished_at": at})
            connection.execute(insert(estimates), estimate | {"run_id": key, "arrays": b""})
            connection.execute(insert(publications), row | {"run_id": key, "number": n, "at": at})
    return row["at"] - timedelta(days=COUNT / 2)


def measure(deployed, label):
    api = deployed.start()
    model = {"dataset": api.upload(GAS, "gas"), "spec": QUICK, "on_new_data": True}
    api.put(MODEL, json=model).raise_for_status()
    api.post(f"{MODEL}/runs", headers={"Prefer": "wait=200"})
    moment = multiply(deployed.db).isoformat()
    plain, past = race(
        lambda: api.json(f"{MODEL}/latest"),
        lambda: api.json(f"{MODEL}/latest", as_of=moment),
        rounds=50,
    )
    figure(f"{label}: latest with as_of / without", past / plain, at_most=2)

    def upload():
        started = time.perf_counter()
        body = f"date,note\n{table(GAS).place(0)},{started}\n"
        api.patch("/v1/datasets/gas", content=body).raise_for_status()
        return time.perf_counter() - started

    figure("  an upload alone, seconds", seconds(upload, 3))
    with ThreadPoolExecutor() as pool:
        started, waits = time.perf_counter(), []
        saving = pool.submit(api.put, MODEL, json=model | {"gates": {"max_slip": 20}})
        while not (waits and saving.done()):
            waits.append(upload())
            time.sleep(0.5)
        saving.result().raise_for_status()
    figure("  judging every run again, seconds", whole := time.perf_counter() - started)
    figure("  the slowest upload meanwhile, seconds", max(waits))
    figure("  as a share of the judging", max(waits) / whole, at_most=0.1)


def main():
    for label, production in (("SQLite", False), ("Postgres", True)):
        with deployment(production) as deployed:
            measure(deployed, label)


if __name__ == "__main__":
    run(main)
