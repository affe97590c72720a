"""Reading the specs that were stored."""

from service.families._stored.specs import spec_or_stand_in, stored_spec

__all__ = ["columns_read", "spec_or_stand_in", "stored_spec"]
