"""The kind's warnings and innovations."""
