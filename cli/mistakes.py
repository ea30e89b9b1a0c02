"""Mistakes on the command line, in the reader's language.

typer words its errors in English only. So each is worded again from its kind and from the parameter that it is about.
"""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches

import typer
from typer._click.exceptions import BadOptionUsage, MissingParameter, NoSuchOption, UsageError
from typer.core import TyperArgument, TyperGroup

from rulekit.texts import NO_TEXT, Text, WrittenText, _
from rulekit.translations import languages

from .usage import Command, Parameter, is_switch, parameters, subcommands, usage_line, value_name


def mistake_lines(
    error: UsageError, command: Command, path: Sequence[str], words: Sequence[str], lang: str
) -> list[str]:
    """`path` holds the names that lead to `command`, and `words` what was typed after them."""
    more = _("`{command} --help` says more.", command=" ".join(["rulekit", *path]))
    return [_mistake(error, command, words, lang)(lang), usage_line(command, path, lang), more(lang)]


def _mistake(error: UsageError, command: Command, words: Sequence[str], lang: str) -> Text:
    if isinstance(error, NoSuchOption):
        unknown = _("No such option {option}.", option=repr(error.option_name))
        return unknown.then(_did_you_mean(sorted(error.possibilities or ())))
    if isinstance(error, BadOptionUsage):
        return _misused_option(error.option_name, command)
    if isinstance(error, typer.BadParameter) and isinstance(error.param, Parameter):
        if isinstance(error, MissingParameter):
            return _missing(error.param, lang)
        return _invalid_value(error.param, lang)
    if error.ctx is not None and error.ctx.command is command:
        left_over = _left_over(command, words)
        if isinstance(command, TyperGroup):
            return _unknown_command(command, left_over)
        if left_over:
            return _("Left over: {words}. Put quotes around what holds spaces.", words=" ".join(left_over))
    return WrittenText(error.format_message())


def _left_over(command: Command, words: Sequence[str]) -> list[str]:
    """The words that no parameter takes."""
    parser = command.make_parser(typer.Context(command))
    _values, left_over, _order = parser.parse_args(list(words))
    return left_over


def _unknown_command(group: TyperGroup, words: Sequence[str]) -> Text:
    if not words:
        return _("Missing command.")
    alike = get_close_matches(words[0], subcommands(group))
    return _("No such command {command}.", command=repr(words[0])).then(_did_you_mean(alike))


def _misused_option(option: str, command: Command) -> Text:
    if any(option in parameter.opts and is_switch(parameter) for parameter in parameters(command)):
        return _("Option {option} does not take a value.", option=repr(option))
    return _("Option {option} needs a value.", option=repr(option))


def _missing(parameter: Parameter, lang: str) -> Text:
    if isinstance(parameter, TyperArgument):
        return _("Missing argument {name}.", name=_named(parameter, lang))
    return _("Missing option {name}.", name=_named(parameter, lang))


def _invalid_value(parameter: Parameter, lang: str) -> Text:
    """What the parameter takes says what was wrong, without reading typer's English."""
    name, takes = _named(parameter, lang), parameter.type_descriptor
    choices = languages() if parameter.name == "lang" else takes.choices
    if choices:
        return _("Invalid value for {name}: it must be one of {choices}.", name=name, choices=_listed(choices))
    if takes.is_path:
        return _("Invalid value for {name}: there is no permission to read it.", name=name)
    if takes.annotation is not int:
        return _("Invalid value for {name}.", name=name)
    whole_number = _("Invalid value for {name}: it must be a whole number.", name=name)
    if parameter.min is not None:
        whole_number = whole_number.then(_("The minimum is {minimum}.", minimum=parameter.min))
    if parameter.max is not None:
        whole_number = whole_number.then(_("The maximum is {maximum}.", maximum=parameter.max))
    return whole_number


def _named(parameter: Parameter, lang: str) -> str:
    if isinstance(parameter, TyperArgument):
        return value_name(parameter, lang)
    return repr(parameter.opts[0])


def _did_you_mean(names: Sequence[str]) -> Text:
    if not names:
        return NO_TEXT
    return _("Did you mean {name}?", name=_listed(names))


def _listed(words: Iterable[object]) -> str:
    return ", ".join(f"'{word}'" for word in words)
