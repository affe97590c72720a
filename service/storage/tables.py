"""The tables as the code sees them. Only `migrations/` creates or changes them."""

from datetime import UTC, datetime

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    Float,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
)


class Moment(TypeDecorator[datetime]):
    """A time in UTC, also on SQLite, which stores no zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC))


Json = JSON(none_as_null=True)
metadata = MetaData()

datasets = Table(
    "datasets",
    metadata,
    Column("name", Text, primary_key=True),
    Column("version", Integer, nullable=False),
)

dataset_versions = Table(
    "dataset_versions",
    metadata,
    Column("name", ForeignKey("datasets.name", ondelete="CASCADE"), primary_key=True),
    Column("version", Integer, primary_key=True),
    Column("description", Json, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("content", LargeBinary, nullable=False),
    Column("withdrawn_at", Moment),
    Column("freed_at", Moment),
)

runs = Table(
    "runs",
    metadata,
    Column("id", Text, primary_key=True),
    Column("status", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("dataset", Text),
    Column("dataset_version", Integer),
    Column("spec", Json, nullable=False),
    Column("seed", BigInteger, nullable=False),
    Column("software_version", Text, nullable=False),
    Column("progress", Float, nullable=False),
    Column("error", Json),
    Column("warnings", Json, nullable=False),
    Column("attempts", Integer, nullable=False),
    Column("lease", Text),
    Column("lease_until", Moment),
    Column("sent_at", Moment, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("started_at", Moment),
    Column("finished_at", Moment),
    Column("model", Text),
    Column("study", Text),
    Column("trigger", Text, nullable=False, server_default="request"),
    Column("slot", Moment),
    Column("accepted", Boolean),
    Column("failed_gates", Json, nullable=False, server_default="[]"),
    Column("accepted_at", Moment),
    Column("era", Integer, nullable=False, server_default="0"),
    Column("number", Integer, nullable=False, server_default="0"),
    Column("caller", Text, nullable=False, server_default=""),
    Column("stage", Text),
    ForeignKeyConstraint(
        ["dataset", "dataset_version"],
        ["dataset_versions.name", "dataset_versions.version"],
        ondelete="CASCADE",
    ),
    Index("runs_by_status", "status", "id"),
    Index("runs_by_kind", "kind", "id"),
    Index("runs_by_dataset", "dataset", "id"),
    Index("runs_by_model", "model", "id"),
    Index("runs_by_number", "model", "number"),
    Index("runs_by_study", "study", "id"),
    Index("runs_by_caller", "caller", "started_at"),
)

estimates = Table(
    "estimates",
    metadata,
    Column("run_id", ForeignKey("runs.id", ondelete="CASCADE"), primary_key=True),
    Column("summary", Text, nullable=False),
    Column("arrays", LargeBinary, nullable=False),
    Column("attribution", Json),
    Column("forecast", Json),
)

answers = Table(
    "answers",
    metadata,
    Column("run_id", ForeignKey("runs.id", ondelete="CASCADE"), primary_key=True),
    Column("key", Text, primary_key=True),
    Column("created_at", Moment, nullable=False),
    Column("gzipped", LargeBinary, nullable=False),
)

idempotency_keys = Table(
    "idempotency_keys",
    metadata,
    Column("caller", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("fingerprint", Text, nullable=False),
    Column("resource_id", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
)

feeds = Table(
    "feeds",
    metadata,
    Column("name", Text, primary_key=True),
    Column("definition", Json, nullable=False),
    Column("lease_until", Moment),
    Column("refreshed_at", Moment),
    Column("error", Json),
    Column("stale", Json),
)

feed_turns = Table(
    "feed_turns",
    metadata,
    Column("source", Text, primary_key=True),
    Column("next_at", Moment, nullable=False),
)

models = Table(
    "models",
    metadata,
    Column("name", Text, primary_key=True),
    Column("dataset", ForeignKey("datasets.name", ondelete="CASCADE")),
    Column("definition", Json, nullable=False),
    Column("webhook_secret", Text),
    Column("paused", Boolean, nullable=False),
    Column("next_slot_at", Moment),
    Column("slot_lease_until", Moment),
    Column("last_slot_at", Moment),
    Column("created_at", Moment, nullable=False),
    Column("retry_at", Moment),
    Column("slot_attempts", Integer, nullable=False, server_default="0"),
    Column("era", Integer, nullable=False, server_default="0"),
    Column("pinned_run", Text),
    Column("former_secrets", Json),
)

publications = Table(
    "publications",  # without foreign keys, as a row outlives its run, its dataset and its model
    metadata,
    Column("model", Text, primary_key=True),
    Column("number", Integer, primary_key=True),
    Column("at", Moment, nullable=False),
    Column("run_id", Text),
    Column("dataset", Text),
    Column("reason", Text, nullable=False),
    Column("definition", Json, nullable=False),
    Column("spec", Json),
    Column("attribution", Json),
    Column("forecast", Json),
    Index("publications_by_time", "model", "at", "number"),
)

deliveries = Table(
    "deliveries",
    metadata,
    Column("id", Text, primary_key=True),
    Column("model", ForeignKey("models.name", ondelete="CASCADE"), nullable=False),
    Column("payload", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("attempts", Json, nullable=False),
    Column("due_at", Moment),
    Column("created_at", Moment, nullable=False),
    Index("deliveries_by_model", "model", "id"),
    Index("deliveries_by_due", "due_at"),
)

studies = Table(
    "studies",
    metadata,
    Column("id", Text, primary_key=True),
    Column("definition", Json, nullable=False),
    Column("created_at", Moment, nullable=False),
)

api_keys = Table(
    "api_keys",
    metadata,
    Column("name", Text, primary_key=True),
    Column("sha256", Text, nullable=False),
    Column("scope", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("revoked_at", Moment),
)

workers = Table(
    "workers",
    metadata,
    Column("id", Text, primary_key=True),
    Column("host", Text, nullable=False),
    Column("started_at", Moment, nullable=False),
    Column("seen_at", Moment, nullable=False),
)
