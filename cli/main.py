"""Arguments. A command's module is imported only to run it, so that --help is instant."""

import argparse
import importlib
import sys
from collections.abc import Sequence
from pathlib import Path

from cli.cpu import avoid_slow_sorts
from service import __version__


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="shockwell",
        description="Tells other systems what moved an energy market.",
        epilog="Settings come from SHOCKWELL_* environment variables; see docs/deployment.md.",
    )
    top.add_argument("--version", action="version", version=f"shockwell {__version__}")
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, module: str, purpose: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=purpose, description=purpose)
        sub.set_defaults(module=module, function=name)
        return sub

    serve = command("serve", "processes", "Serve the API; with no broker set, do the work too.")
    serve.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    serve.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    command("worker", "processes", "Estimate the runs that the API queues.")
    migrate = command("migrate", "processes", "Upgrade the database's schema.")
    for stored in (serve, migrate):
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


def _local_arguments(local: argparse.ArgumentParser) -> None:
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
    avoid_slow_sorts()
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
