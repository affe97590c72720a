"""Stored arrays, against NumPy's own writer and reader."""

import io
import zipfile

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from service import arrays

GRID = np.arange(24.0).reshape(2, 3, 4)
SAMPLES = {
    "grid": GRID,
    "by_column": GRID.T,
    "strided": GRID[:, ::2],
    "swapped": GRID.astype(">f8"),
    "empty": np.empty((0, 3)),
    "number": np.array(2.5),
    "flags": GRID > 4,
    "names": np.array(["gas", "Känzig"]),
    "blank": np.array(""),
    "dates": np.array(["2020-01-31"], "M8[D]"),
}


def saved(save=np.savez, **more):
    save(buffer := io.BytesIO(), format=1, **SAMPLES, **more)
    return buffer.getvalue()


def test_numpy_reads_what_is_packed():
    with np.load(io.BytesIO(arrays.pack(SAMPLES))) as found:
        assert list(found) == ["format", *SAMPLES]
        for name, array in SAMPLES.items():
            assert_array_equal(found[name], array, strict=True)


@pytest.mark.parametrize("save", [np.savez, np.savez_compressed])
def test_what_numpy_saved_is_unpacked_ready_for_the_kernels(save):
    found = arrays.unpack(saved(save))
    assert list(found) == list(SAMPLES)
    for name, array in SAMPLES.items():
        assert_array_equal(found[name], array, strict=True)
        assert found[name].flags.writeable and found[name].flags.aligned


def test_damage_and_pickles_are_refused():
    with pytest.raises(zipfile.BadZipFile, match="CRC"):
        arrays.unpack(saved().replace(GRID.tobytes(), (GRID + 1).tobytes()))
    with pytest.raises(ValueError, match="allow_pickle"):
        arrays.unpack(saved(thing=np.array([{}])))
    with pytest.raises(ValueError, match="allow_pickle"):
        arrays.pack({"thing": np.array([{}])})
