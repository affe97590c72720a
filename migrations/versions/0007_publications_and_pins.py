"""The record of every move of `latest`, pins, and the headline's replies beside each estimate."""

from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

_FIRST_PUBLICATIONS = """
INSERT INTO publications (model, number, at, run_id, dataset, reason, definition, spec)
SELECT models.name, 1, :at, runs.id, runs.dataset || '@' || CAST(runs.dataset_version AS TEXT),
       'record_started', models.definition, runs.spec
FROM models LEFT JOIN runs ON runs.id = (
    SELECT good.id FROM runs AS good
    WHERE good.model = models.name AND good.accepted AND NOT EXISTS (
        SELECT 1 FROM dataset_versions AS versions
        WHERE versions.name = good.dataset AND versions.version = good.dataset_version
          AND versions.withdrawn_at IS NOT NULL
    )
    ORDER BY good.era DESC, COALESCE(good.dataset_version, 0) DESC, good.number DESC, good.id DESC
    LIMIT 1
)
"""


def upgrade() -> None:
    moment = sa.DateTime(timezone=True)
    op.add_column("dataset_versions", sa.Column("freed_at", moment))
    op.add_column("models", sa.Column("pinned_run", sa.Text))
    op.add_column("models", sa.Column("former_secrets", sa.JSON))
    op.add_column("estimates", sa.Column("attribution", sa.JSON))
    op.add_column("estimates", sa.Column("forecast", sa.JSON))
    op.create_table(
        "publications",
        sa.Column("model", sa.Text, primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("at", moment, nullable=False),
        sa.Column("run_id", sa.Text),
        sa.Column("dataset", sa.Text),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("definition", sa.JSON, nullable=False),
        sa.Column("spec", sa.JSON),
        sa.Column("attribution", sa.JSON),
        sa.Column("forecast", sa.JSON),
    )
    op.create_index("publications_by_time", "publications", ["model", "at", "number"])
    op.add_column("feeds", sa.Column("stale", sa.JSON))
    op.create_table(
        "feed_turns",
        sa.Column("source", sa.Text, primary_key=True),
        sa.Column("next_at", moment, nullable=False),
    )
    connection, at = op.get_bind(), datetime.now(UTC)
    if connection.dialect.name == "postgresql":
        at = connection.execute(sa.select(sa.func.clock_timestamp())).scalar_one()
    op.execute(sa.text(_FIRST_PUBLICATIONS).bindparams(sa.bindparam("at", at, type_=moment)))
    _leave_out_webhooks(connection)


def _leave_out_webhooks(connection: sa.Connection) -> None:
    """Their addresses may hold tokens."""
    table = sa.table("publications", sa.column("model"), sa.column("definition", sa.JSON))
    for name, definition in connection.execute(sa.select(table)).all():
        given = definition if isinstance(definition, dict) else {}
        kept = {key: value for key, value in given.items() if key != "webhook"}
        connection.execute(table.update().filter_by(model=name).values(definition=kept))
