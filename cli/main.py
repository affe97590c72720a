"""Arguments. A command's module is imported only to run it, so that --help is instant."""

import atexit
import gc
import importlib
import os
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Sequence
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
        module, _, function = module.partition(":")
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
    health = command("health", "admin", "Exit with 0 if this host's workers are well, else 1.")
    keys = command("keys", "admin", "Make, list and revoke API keys.")
    actions = keys.add_subparsers(required=True, metavar="ACTION")
    create = command("create", "admin:create_key", "Print a new key, once.", actions)
    create.add_argument(
        "--scope", choices=["read", "write"], required=True, help="write also reads"
    )
    revoke = command("revoke", "admin:revoke_key", "Refuse a key from now on.", actions)
    listing = command("list", "admin:list_keys", "List the keys' names and scopes.", actions)
    for named in (create, revoke):
        named.add_argument("name", metavar="NAME")
    for filed in (backup, restore):
        filed.add_argument("file", type=Path, metavar="FILE")
    for stored in (serve, health, migrate, backup, restore, create, revoke, listing):
        stored.add_argument(
            "--data-dir", type=Path, help="where SQLite lives; default: shockwell-data"
        )

    run = command("run", "local", "Estimate one spec without a server.")
    run.add_argument("spec", type=Path, metavar="SPEC", help="a JSON or YAML file")
    study = command("study", "local", "Estimate a spec's variations without a server.")
    study.add_argument("study", type=Path, metavar="STUDY", help="a study's request, JSON or YAML")
    for local in (run, study):
        _local_arguments(local)

    validate = command(
        "validate", "_commands.validate", "Check a folder's models and feeds without a server."
    )
    validate.add_argument("folder", type=Path, metavar="FOLDER", help="of JSON or YAML files")
    validate.add_argument(
        "--data",
        action="append",
        default=[],
        metavar="NAME=FILE",
        help="also check the models of dataset NAME against this file",
    )
    _read_argument(validate)

    _remote_commands(command)

    command(
        "compile",
        "_commands.precompile:compile_all",
        "Compile the samplers now, so that no run has to.",
    )
    demo = command("demo", "demo", "Explain and forecast the US gas price over HTTP.")
    demo.add_argument(
        "--out",
        type=Path,
        default=Path("shockwell-demo"),
        metavar="DIR",
        help="for the example's files; default: %(default)s",
    )
    return top


def _remote_commands(command: Callable[[str, str, str], ArgumentParser]) -> None:
    upload = command(
        "upload", "_commands.manage", "Send a file to a running service, as a dataset."
    )
    upload.add_argument("name", metavar="NAME", help="the dataset's")
    upload.add_argument("file", type=Path, metavar="DATA", help="its file")
    _read_argument(upload)
    upload.add_argument("--patch", action="store_true", help="merge into the data that are there")
    upload.add_argument("--dry-run", action="store_true", help="read it, but store nothing")

    apply = command(
        "apply", "_commands.apply", "Save a folder's models and feeds, showing changes first."
    )
    apply.add_argument("folder", type=Path, metavar="FOLDER", help="of JSON or YAML files")
    consent = apply.add_mutually_exclusive_group()
    consent.add_argument("--yes", action="store_true", help="make the changes without asking")
    consent.add_argument("--dry-run", action="store_true", help="only show the changes")
    consent.add_argument("--check", action="store_true", help="exit with 1 if anything differs")
    apply.add_argument("--prune", action="store_true", help="delete the models that have no file")

    estimate = command(
        "estimate", "_commands.watch", "Run saved models now. Exit 1 if one fails or is held."
    )
    estimate.add_argument("names", nargs="+", metavar="MODEL")

    status = command(
        "status", "_commands.watch", "List the models. Exit 1 if one is unwell, 2 if unknown."
    )
    status.add_argument("names", nargs="*", metavar="MODEL", help="default: all")
    status.add_argument(
        "--max-age", type=float, metavar="DAYS", help="fail if `latest`, or overdue data, are older"
    )

    fetch = command(
        "fetch", "_commands.manage", "Get a result or the report from a running service."
    )
    fetch.add_argument("result", metavar="RESULT?QUERY", help="such as report, or 'irf?format=csv'")
    source = fetch.add_mutually_exclusive_group(required=True)
    source.add_argument("--model", metavar="NAME", help="from this model's latest good run")
    source.add_argument("--run", metavar="ID", help="from this run")
    fetch.add_argument("--out", type=Path, metavar="FILE", help="default: standard output")
    fetch.add_argument("--as-of", metavar="TIME", help="with --model, from its latest at that time")

    pin = command("pin", "_commands.record", "Hold a model's latest on one good run.")
    unpin = command("unpin", "_commands.record", "Let latest be the newest good run again.")
    moves = command("publications", "_commands.record", "List the moves of a model's latest.")
    for recorded in (pin, unpin, moves):
        recorded.add_argument("name", metavar="MODEL")
    pin.add_argument("run", nargs="?", metavar="RUN", help="its id; default: today's latest")
    moves.add_argument("--limit", type=int, default=50, help="up to 500; default: %(default)s")

    for remote in (upload, apply, estimate, status, fetch, pin, unpin, moves):
        remote.add_argument("--url", help="default: SHOCKWELL_URL, or http://127.0.0.1:8000")
        remote.epilog = "If the service has keys, set SHOCKWELL_KEY. See docs/commands.md."


def _read_argument(reading: ArgumentParser) -> None:
    reading.add_argument(
        "--read",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="how to read DATA, as in an upload's query, such as gaps=missing",
    )


def _local_arguments(local: ArgumentParser) -> None:
    local.add_argument(
        "data",
        type=Path,
        metavar="DATA",
        nargs="?",
        help="the dataset's file, or a feed's to fetch",
    )
    local.add_argument("--out", type=Path, required=True, metavar="DIR", help="for the results")
    local.add_argument("--seed", type=int, help="default: chosen, and written to run.json")
    _read_argument(local)
    local.add_argument(
        "--ask",
        action="append",
        default=[],
        metavar="RESULT?QUERY",
        help="also write this result, such as 'elasticity?response=rigs&per=price'",
    )


def _keep_brief() -> None:
    """For a process that ends with its command, where most objects are modules' and stay."""
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)  # or the interpreter searches them all for cycles as it ends
    importlib.import_module("service.schema")._skip_descriptions()


def main(argv: Sequence[str] | None = None) -> int:
    arguments = vars(parser().parse_args(argv))
    tune()
    if arguments.get("data_dir") and os.environ.get("SHOCKWELL_DATABASE_URL"):
        print("Warning: SHOCKWELL_DATABASE_URL is set, so --data-dir is not used.", file=sys.stderr)
    if argv is None and arguments["module"] == "local":
        _keep_brief()
    from service.errors import ServiceError

    try:
        module = importlib.import_module(f"cli.{arguments.pop('module')}")
        code = getattr(module, arguments.pop("function"))(**arguments)
    except (ServiceError, OSError) as error:
        print(f"shockwell: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return code or 0
