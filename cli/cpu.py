"""Steering NumPy away from instructions that are slow on this processor."""

import os
from contextlib import suppress
from pathlib import Path


def avoid_slow_sorts() -> None:
    """On AMD, NumPy's AVX-512 sort is six times slower than its AVX2 one, and bands are sorts.

    It must be called before NumPy is imported. Child processes inherit it.
    """
    with suppress(OSError), Path("/proc/cpuinfo").open() as file:
        about = file.read(4096)
        if "AuthenticAMD" in about and "avx512f" in about:
            os.environ.setdefault("NPY_DISABLE_CPU_FEATURES", "X86_V4 AVX512_ICL AVX512_SPR")
