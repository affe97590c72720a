"""What the database is asked about itself: its time, and its room on disk."""

from service.storage._probes.database_time import clock
from service.storage._probes.disk_room import Room

__all__ = ["Room", "clock"]
