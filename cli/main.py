"""Arguments. A command's module is imported only to run it, so that --help is instant."""

import importlib
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from cli.cpu import tune
from service import __version__


def parser() -> ArgumentParser:
    top = ArgumentParser(
        prog="shockwell",
        description="Tells other systems what moved an energy market.",
        epilog="Settings come from SHOCKWELL_* environment variables; see docs/deployment.md.",
    )
    top.add_argument("--version", action="version", version=f"shockwell {__version__}")
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, module: str, purpose: str, under: Any = commands) -> ArgumentParser:
        sub = under.add_parser(name, help=purpose, description=purpose)
        module, _, function = module.partition(".")
        sub.set_defaults(module=module, function=function or name)
        return sub

    serve = command("serve", "processes", "Serve the API; with no broker set, do the work too.")
    serve.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    serve.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    command("worker", "processes", "Estimate the runs that the API queues.")
    serve.add_argument(
        "--allow-unauthenticated",
        action="store_true",
        help="without keys, let anyone who can reach --host read and delete everything",
    )
    migrate = command("migrate", "admin", "Upgrade the database's schema.")
    backup = command("backup", "admin", "Copy the whole database to a file, while it runs.")
    restore = command("restore", "admin", "Fill an empty database from a backup.")
    keys = command("keys", "admin", "Make, list and revoke API keys.")
    actions = keys.add_subparsers(required=True, metavar="ACTION")
    create = command("create", "admin.create_key", "Print a new key, once.", actions)
    create.add_argument(
        "--scope", choices=["read", "write"], required=True, help="write also reads"
    )
    revoke = command("revoke", "admin.revoke_key", "Refuse a key from now on.", actions)
    listing = command("list", "admin.list_keys", "List the keys' names and scopes.", actions)
    for named in (create, revoke):
        named.add_argument("name", metavar="NAME")
    for filed in (backup, restore):
        filed.add_argument("file", type=Path, metavar="FILE")
    for stored in (serve, migrate, backup, restore, create, revoke, listing):
        stored.add_argument(
            "--data-dir", type=Path, help="where SQLite lives; default: shockwell-data"
        )

    run = command("run", "local", "Estimate one spec without a server.")
    run.add_argument("spec", type=Path, metavar="SPEC", help="a JSON or YAML file")
    study = command("study", "local", "Estimate a spec's variations without a server.")
    study.add_argument("study", type=Path, metavar="STUDY", help="a study's request, JSON or YAML")
    for local in (run, study):
        _local_arguments(local)

    demo = command("demo", "demo", "Estimate a simulated gas market over HTTP.")
    demo.add_argument(
        "--out",
        type=Path,
        default=Path("shockwell-demo"),
        metavar="DIR",
        help="for the example's files; default: %(default)s",
    )
    return top


def _local_arguments(local: ArgumentParser) -> None:
    local.add_argument("data", type=Path, metavar="DATA", nargs="?", help="the dataset's file")
    local.add_argument("--out", type=Path, required=True, metavar="DIR", help="for the results")
    local.add_argument("--seed", type=int, help="default: chosen, and written to run.json")
    local.add_argument(
        "--read",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="how to read DATA, as in an upload's query, such as gaps=missing",
    )
    local.add_argument(
        "--ask",
        action="append",
        default=[],
        metavar="RESULT?QUERY",
        help="also write this result, such as 'elasticity?response=rigs&per=price'",
    )


def main(argv: Sequence[str] | None = None) -> int:
    arguments = vars(parser().parse_args(argv))
    tune()
    from service.errors import ServiceError

    try:
        module = importlib.import_module(f"cli.{arguments.pop('module')}")
        getattr(module, arguments.pop("function"))(**arguments)
    except (ServiceError, OSError) as error:
        print(f"shockwell: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
