"""A file that a release took gives the same numbers when it is sent to its dataset again."""

import io
import json
import subprocess
import sys
import tarfile

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.shared import ROOT, lacking, shared
from service.datasets import records, uploads
from service.errors import ServiceError
from service.files import ReadOptions
from tests.promises.releases import RELEASES, Difference, require_kept

FILES = {
    "once-read/years.csv": {},
    "once-read/serials.csv": {},
    "once-read/oct_sep.csv": {},
    "once-read/short_year.csv": {},
    "blank-days/sum.csv": {"aggregate": "sum"},
    "blank-days/last.csv": {"aggregate": "last"},
    "weeks-to-months/input.csv": {"aggregate": "sum"},
    "other-trading-weeks/weekends_added.csv": {"aggregate": "mean"},
    "workbook-oddities/name.xlsx": {},
    "workbook-oddities/logo.xlsx": {},
}
READER = """
import json, pathlib, sys
from service.errors import ServiceError
from service.files import ReadOptions, read
found = {}
for name, (path, options) in json.load(sys.stdin).items():
    try:
        table = read(pathlib.Path(path).read_bytes(), ReadOptions(**options)).table
    except ServiceError:
        continue
    columns = {column: values.tolist() for column, values in table.columns.items()}
    found[name] = {"date": table.calendar.labels(table.dates), **columns}
json.dump(found, sys.stdout)
"""


def read_by(release, folder):
    """The columns that the release's own code makes of each file that it takes."""
    archive = subprocess.run(["git", "archive", release], cwd=ROOT, capture_output=True)
    if archive.returncode:
        lacking(f"commit {release}; fetch the whole history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    asked = {name: (str(shared(f"cases/{name}")), options) for name, options in FILES.items()}
    command = [sys.executable, "-c", READER]
    return json.loads(
        subprocess.check_output(command, input=json.dumps(asked).encode(), cwd=folder)
    )


@pytest.mark.slow
@pytest.mark.parametrize("release", RELEASES)
def test_a_released_upload_can_be_sent_again(release, db, tmp_path):
    taken, found = read_by(release, tmp_path / "release"), []
    assert len(taken) >= 4
    for name, columns in taken.items():
        stored = pd.DataFrame(columns).to_csv(index=False).encode()
        content = shared(f"cases/{name}").read_bytes()
        for send in (uploads.replace, uploads.amend):
            uploads.replace(db, "d", stored, ReadOptions())
            try:
                send(db, "d", content, ReadOptions(**FILES[name]))
            except ServiceError as error:
                found.append(Difference(name, f"is refused: {error}"))
                continue
            now = records.observations(db, "d", None)
            if now.dates != columns["date"]:
                found.append(Difference(f"{name} dates", f"run {now.dates[0]} to {now.dates[-1]}"))
            elif ["date", *now.columns] != list(columns):
                found.append(Difference(f"{name} columns", f"are {list(now.columns)}"))
            else:
                for column, values in now.columns.items():
                    np.testing.assert_array_equal(np.array(values, float), columns[column], name)
    require_kept(release, found, "uploads")
