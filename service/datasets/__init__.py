"""Named tables with immutable versions."""
