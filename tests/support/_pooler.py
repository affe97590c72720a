"""A PgBouncer in transaction mode that belongs to one test."""

import os
import shutil
import signal
import tempfile
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import make_url

from benchmarks.support.servers import Server, _free_port, _ping_postgres, _postgres_account
from benchmarks.support.shared import lacking

_CONFIGURATION = """
[databases]
* = host={url.host} port={upstream}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
"""


@contextmanager
def own_pgbouncer(database_url):
    """It hands its few connections round in turn, so that state left on one soon shows."""
    folders = os.pathsep.join([*os.get_exec_path(), "/usr/sbin"])
    program = shutil.which("pgbouncer", path=folders) or lacking("pgbouncer on PATH")
    url, port = make_url(database_url), _free_port()
    pooled = url.set(host="127.0.0.1", port=int(port)).render_as_string(hide_password=False)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "users.txt").write_text(f'"{url.username}" "{url.password or ""}"\n')
        text = _CONFIGURATION.format(url=url, upstream=url.port or 5432, port=port)
        Path(folder, "pgbouncer.ini").write_text(text)
        command, account = [program, "pgbouncer.ini"], _postgres_account(folder)
        with Server(pooled, command, _ping_postgres, signal.SIGKILL, folder, **account) as server:
            yield server
