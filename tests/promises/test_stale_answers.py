"""No answer outlives the code that computed it."""

import gzip
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import insert, select

from benchmarks.support.shared import ROOT
from service import retention
from service._runtime import build
from service.runs import answers
from service.storage import tables
from tests.support.rows import filled


@pytest.fixture
def run_id(db):
    with db.write() as connection:
        connection.execute(insert(tables.runs), filled(tables.runs, id="run"))
    return "run"


def write(root, name, content="x"):
    (root / name).parent.mkdir(parents=True, exist_ok=True)
    (root / name).write_text(content)


def test_the_digest_follows_sources_templates_and_libraries_and_nothing_else(tmp_path):
    def digest(root=tmp_path / "a", **versions):
        return build.digest(root, lambda library: versions.get(library, "1"))

    seen = [digest()]
    for content in ("x", "y"):
        for name in ("core/var/ols.py", "service/pages/templates/report.html"):
            write(tmp_path / "a", name, content)
            seen.append(digest())
    assert len({*seen, digest(numpy="2"), digest(statsmodels="2")}) == 7
    write(tmp_path / "a", "core/var/__pycache__/ols.nbi")
    write(tmp_path / "a", "docs/api.md")
    assert digest((tmp_path / "a").rename(tmp_path / "b")) == seen[-1]


def test_the_digest_covers_every_package_that_is_installed():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} - {"benchmarks", "tests"} == {
        *build.PACKAGES
    }


def test_other_code_computes_again_under_another_etag(db, run_id, monkeypatch):
    def ask(content):
        return answers.remembered(db, run_id, "question", "text/html", lambda: content)

    first = ask(b"wrong")
    assert ask(b"not computed") == first
    monkeypatch.setattr(answers, "BUILD", "0" * 16)
    second = ask(b"right")
    assert second.content == b"right" and second.tag != first.tag


def test_answers_of_other_code_are_dropped_after_a_day(db, run_id):
    now = datetime.now(UTC)
    old = now - timedelta(days=2)
    kept = {f"{build.BUILD}own": old, "other, still running": now}
    made = kept | {f"stale {k}": old for k in range(retention.BATCH + 1)}
    row = {"run_id": run_id, "gzipped": gzip.compress(b"")}
    with db.write() as connection:
        rows = [row | {"key": key, "created_at": moment} for key, moment in made.items()]
        connection.execute(insert(tables.answers), rows)
    retention.prune(db)
    with db.read() as connection:
        assert set(connection.scalars(select(tables.answers.c.key))) == set(kept)
