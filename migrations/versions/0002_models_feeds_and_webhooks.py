"""Saved models, feeds and webhook deliveries."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

MOMENT = sa.DateTime(timezone=True)


def upgrade() -> None:
    op.create_table(
        "feeds",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("definition", sa.JSON, nullable=False),
    )
    op.create_table(
        "models",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column(
            "dataset", sa.Text, sa.ForeignKey("datasets.name", ondelete="CASCADE"), nullable=True
        ),
        sa.Column("definition", sa.JSON, nullable=False),
        sa.Column("webhook_secret", sa.Text),
        sa.Column("paused", sa.Boolean, nullable=False),
        sa.Column("next_slot_at", MOMENT),
        sa.Column("slot_lease_until", MOMENT),
        sa.Column("last_slot_at", MOMENT),
        sa.Column("created_at", MOMENT, nullable=False),
    )
    op.create_table(
        "deliveries",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column(
            "model", sa.Text, sa.ForeignKey("models.name", ondelete="CASCADE"), nullable=False
        ),
        sa.Column("payload", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("attempts", sa.JSON, nullable=False),
        sa.Column("due_at", MOMENT),
        sa.Column("created_at", MOMENT, nullable=False),
    )
    op.create_index("deliveries_by_model", "deliveries", ["model", "id"])
    op.create_index("deliveries_by_due", "deliveries", ["due_at"])
    op.add_column("runs", sa.Column("model", sa.Text))
    op.add_column("runs", sa.Column("trigger", sa.Text, nullable=False, server_default="request"))
    op.add_column("runs", sa.Column("slot", MOMENT))
    op.add_column("runs", sa.Column("accepted", sa.Boolean))
    op.add_column("runs", sa.Column("failed_gates", sa.JSON, nullable=False, server_default="[]"))
    op.create_index("runs_by_model", "runs", ["model", "id"])
