"""Compiling every kernel now, so that no run has to."""

from service.runs._precompiling import compiled


def compile_all() -> None:
    if compiled.ALL not in compiled.finished():
        print("Compiling for every kind of model, once. It is safe to interrupt.", flush=True)
        from service.runs._precompiling import warm_ups

        with compiled.turn(wait=True):
            warm_ups.compile_missing(lambda name: print(f"  {name}", flush=True))
    print("Everything is compiled for this processor.")
