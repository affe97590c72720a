"""Whether a folder's disk is full."""

import errno
import os
from pathlib import Path
from tempfile import TemporaryFile

TRIAL_BYTES = 2**20


def is_full(folder: Path) -> bool:
    """By writing, since the free space that a disk reports leaves out quotas and inodes."""
    try:
        with TemporaryFile(dir=folder) as file:
            file.write(os.urandom(TRIAL_BYTES))  # which no file system can compress
    except OSError as error:
        return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    return False
