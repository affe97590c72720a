"""What the database is asked about itself: its time, size, room, users and freed versions."""

from service.storage._probes.database_size import size_in_bytes
from service.storage._probes.database_time import clock
from service.storage._probes.disk_room import Room
from service.storage._probes.older_release import older_release_warning

__all__ = ["Room", "clock", "freed_versions", "older_release_warning", "size_in_bytes"]
