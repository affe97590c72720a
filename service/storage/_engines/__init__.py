"""What differs between Postgres and SQLite."""
