"""A run as callers see it."""
