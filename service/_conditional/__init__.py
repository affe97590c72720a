"""Telling whether a model, feed or dataset is still what a caller saw."""

from service._conditional.digests import DIGEST_HEADER, entity_tag, hidden_digest
from service._conditional.preconditions import ALWAYS, Precondition

__all__ = ["ALWAYS", "DIGEST_HEADER", "Precondition", "entity_tag", "hidden_digest"]
