"""Moving a model's `latest`, on record."""

from service.runs._publishing.publication import Publication

__all__ = ["Publication", "moves", "publication"]
