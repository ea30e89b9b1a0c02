"""The tree of commands. Their modules import what is heavy inside the commands, so that starting stays quick."""

import os
import sys
from collections.abc import Sequence
from itertools import takewhile
from typing import Any, NoReturn

import typer
from typer._click.exceptions import UsageError
from typer.core import TyperGroup

from . import audit, batch, check, explore, pack, runs
from .console import BAD_INPUT, BROKEN_PIPE, OK, language, say, warn


class Root(TyperGroup):
    """typer parses the command line. Help and mistakes are worded here, because typer knows English only."""

    def main(self, args: Sequence[str] | None = None, *_: Any, **__: Any) -> NoReturn:
        words = list(sys.argv[1:] if args is None else args)
        lang, early = language(words, os.environ), list[str]()
        command: Any = self
        path: list[str] = []
        while words and hasattr(command, "commands"):
            if words[0].partition("=")[0] == "--lang":  # it belongs to the command, but may be typed before it
                count = 1 if "=" in words[0] else 2
                early, words = early + words[:count], words[count:]
            elif words[0] in command.commands:
                path.append(words.pop(0))
                command = command.commands[path[-1]]
            else:
                break
        asks_help = not {"--help", "-h"}.isdisjoint(takewhile("--".__ne__, words))
        if asks_help or (hasattr(command, "commands") and not words):
            from .usage import help_lines

            say("\n".join(help_lines(command, path, lang)))
            sys.exit(OK if asks_help else BAD_INPUT)
        if words == ["--version"]:
            from importlib.metadata import version

            say(f"rulekit {version('rulekit-clauses')}")
            sys.exit(OK)
        line = [*path, *words] if hasattr(command, "commands") else [*path, *early, *words]
        try:
            sys.exit(super().main(line, "rulekit", standalone_mode=False) or OK)
        except UsageError as error:
            from .mistakes import mistake_lines

            warn("\n".join(mistake_lines(error, command, path, line[len(path) :], lang)))
            sys.exit(BAD_INPUT)

    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # typer would exit with 1, which means that a member fails
            raise typer.Exit(BROKEN_PIPE) from None


app = typer.Typer(
    cls=Root,
    help="Check structural members to a design code, with a clause-by-clause audit trail.",
    add_completion=False,
    pretty_exceptions_enable=False,
)
for group in (check, audit, explore, batch):
    app.add_typer(group.app)
app.add_typer(runs.app, name="runs")
app.add_typer(pack.app, name="pack")
