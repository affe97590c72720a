"""The first run of a fresh install whose worker has been idle, over that of a warm install."""

import os
import tempfile
import time
from unittest import mock

from benchmarks.measure import deployment, figure, run
from benchmarks.support.deployment import until
from service import example


def first_answer(api):
    name, started = api.upload(example.ragged_gas()), time.perf_counter()
    path = api.estimate(name, example.LIVE_SPEC)
    api.json(f"{path}/irf")
    return time.perf_counter() - started


def main():
    with tempfile.TemporaryDirectory() as cache, mock.patch.dict(os.environ, NUMBA_CACHE_DIR=cache):
        with deployment(compile_ahead=True) as fresh:
            api, started = fresh.start(), time.perf_counter()
            until(lambda: "Compiled ahead" in fresh.log_text(), 1800)
            figure("An idle worker compiles everything, seconds", time.perf_counter() - started)
            after_idling = first_answer(api)
        with deployment(compile_ahead=True) as warm:
            api = warm.start()
            time.sleep(10)  # its compute process has started too
            ratio = after_idling / first_answer(api)
    figure("First gas run on a fresh cache after idling, over a warm one", ratio, at_most=1.5)


if __name__ == "__main__":
    run(main)
