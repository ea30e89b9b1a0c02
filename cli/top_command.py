"""The command `rulekit` itself: it finds the command that was typed, and words the help and the mistakes."""

import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NoReturn

import typer
from typer._click import Context
from typer._click.exceptions import UsageError
from typer.core import TyperCommand, TyperGroup

from .console import BAD_INPUT, BROKEN_PIPE, OK, language, say, warn


def empty_app() -> typer.Typer:
    """`rulekit`, with no command under it yet."""
    return typer.Typer(
        cls=TopCommand,
        help="Check structural members to a design code, with a clause-by-clause audit trail.",
        add_completion=False,
        pretty_exceptions_enable=False,
    )


class TopCommand(TyperGroup):
    """typer parses the command line. Help and mistakes are worded here, because typer knows English only."""

    def main(self, args: Sequence[str] | None = None, *_: object, **__: object) -> NoReturn:
        typed = list(sys.argv[1:] if args is None else args)
        lang = language(typed, os.environ)
        line = _split(self, typed)
        is_group = isinstance(line.command, TyperGroup)
        asks_for_help = _asks_for_help(line.words)
        if asks_for_help or (is_group and not line.words):
            from .usage import help_lines

            say("\n".join(help_lines(line.command, line.path, lang)))
            sys.exit(OK if asks_for_help else BAD_INPUT)
        if line.words == ["--version"]:
            from importlib.metadata import version

            say(f"rulekit {version('rulekit-clauses')}")
            sys.exit(OK)
        words = line.words if is_group else line.early_words + line.words
        try:
            sys.exit(super().main(line.path + words, "rulekit", standalone_mode=False) or OK)
        except UsageError as error:
            from .mistakes import mistake_lines

            warn("\n".join(mistake_lines(error, line.command, line.path, words, lang)))
            sys.exit(BAD_INPUT)

    def invoke(self, ctx: Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # typer would exit with 1, which means that a member fails
            raise typer.Exit(BROKEN_PIPE) from None


@dataclass
class _CommandLine:
    """What was typed, split at the last name of a command."""

    command: TyperCommand | TyperGroup
    path: list[str]  # the names that lead to the command, such as runs show
    early_words: list[str]  # --lang belongs to the command, but may be typed before it
    words: list[str]  # all that follows the command


def _split(top: TyperGroup, typed: list[str]) -> _CommandLine:
    line = _CommandLine(top, path=[], early_words=[], words=list(typed))
    while line.words and isinstance(line.command, TyperGroup):
        word = line.words[0]
        below = line.command.commands.get(word)
        if word == "--lang":
            line.early_words += line.words[:2]
            del line.words[:2]
        elif word.startswith("--lang="):
            line.early_words.append(line.words.pop(0))
        elif isinstance(below, TyperCommand | TyperGroup):
            line.path.append(line.words.pop(0))
            line.command = below
        else:
            break
    return line


def _asks_for_help(words: list[str]) -> bool:
    if "--" in words:  # nothing after it is an option
        words = words[: words.index("--")]
    return "--help" in words or "-h" in words
