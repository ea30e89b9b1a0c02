"""Help pages, in the reader's language. typer keeps each text of the help as English, which is looked up here."""

import shutil
import textwrap
from collections.abc import Iterator, Mapping, Sequence

from typer.core import TyperArgument, TyperCommand, TyperGroup, TyperOption

from rulekit.texts import Message, Text, _, pgettext
from rulekit.translations import languages

Command = TyperCommand | TyperGroup
Parameter = TyperArgument | TyperOption

_VALUE_NAME = "name of a value"  # the context of words such as FILE
_ARGUMENTS = _("Arguments")
_COMMANDS = _("Commands")
_OPTIONS = _("Options")


def subcommands(command: Command) -> Mapping[str, Command]:
    """The commands of a group, by name. Any other command has none."""
    if not isinstance(command, TyperGroup):
        return {}
    return {name: below for name, below in command.commands.items() if isinstance(below, Command)}


def parameters(command: Command) -> list[Parameter]:
    """The command's arguments and options."""
    return [parameter for parameter in command.params if isinstance(parameter, Parameter)]


def help_messages(command: Command) -> Iterator[Message]:
    """Every text that is given to typer, here and in the commands below, for the files of translations."""
    yield Message(command.help or "")
    for parameter in parameters(command):
        if parameter.help:
            yield Message(parameter.help)
        if parameter.rich_help_panel:
            yield Message(parameter.rich_help_panel)
        name = _english_value_name(parameter)
        if name.isupper() and not is_switch(parameter):
            yield Message(name, context=_VALUE_NAME)
    for below in subcommands(command).values():
        yield from help_messages(below)


def help_lines(command: Command, path: Sequence[str], lang: str) -> Iterator[str]:
    """The command's help page. `path` holds the names that lead to it."""
    width = max(60, min(shutil.get_terminal_size().columns, 120)) - 1
    yield usage_line(command, path, lang)
    yield ""
    yield from textwrap.wrap(Message(command.help or "")(lang), width)
    for title, rows in _sections(command, lang).items():
        if rows:
            yield ""
            yield title(lang)
            for line in _columns(rows, width - 2, lang):
                yield f"  {line}"


def usage_line(command: Command, path: Sequence[str], lang: str) -> str:
    """The line that shows what must be typed."""
    words = ["rulekit", *path]
    if isinstance(command, TyperGroup):
        words.append(pgettext("name of a value", "COMMAND")(lang))
    for parameter in parameters(command):
        if parameter.required or isinstance(parameter, TyperArgument):
            words.append(_as_typed(parameter, lang))
    return _("Usage: {command} [OPTIONS]", command=" ".join(words))(lang)


def value_name(parameter: Parameter, lang: str) -> str:
    """A word in capitals stands for a value, and is translated. Anything else lists the values themselves."""
    if parameter.name == "lang":
        return "|".join(languages())
    name = _english_value_name(parameter)
    if name.isupper():
        return Message(name, context=_VALUE_NAME)(lang)
    return name


def is_switch(parameter: Parameter) -> bool:
    """Whether it is an option that takes no value."""
    return isinstance(parameter, TyperOption) and parameter.is_flag


def _english_value_name(parameter: Parameter) -> str:
    return parameter.metavar or str(parameter.name).upper()


def _sections(command: Command, lang: str) -> dict[Text, list[tuple[str, Text]]]:
    """Under each title, what may be typed and what it does."""
    sections: dict[Text, list[tuple[str, Text]]] = {_ARGUMENTS: [], _COMMANDS: [], _OPTIONS: []}
    if isinstance(command, TyperGroup):
        sections[_COMMANDS] = [(name, Message(below.help or "")) for name, below in subcommands(command).items()]
        sections[_OPTIONS] = [
            (f"--lang {'|'.join(languages())}", _("The language of the output.")),
            ("--version", _("Print the version.")),
            ("--help", _("Show this page, or after a command, that command's.")),
        ]
    for parameter in parameters(command):
        about: Text = Message(parameter.help or "")
        if parameter.envvar:
            about = about.then(_("Also {variable}.", variable=parameter.envvar))
        sections.setdefault(_section_of(parameter), []).append((_as_typed(parameter, lang), about))
    return sections


def _section_of(parameter: Parameter) -> Text:
    if isinstance(parameter, TyperArgument):
        return _ARGUMENTS
    if parameter.rich_help_panel:
        return Message(parameter.rich_help_panel)
    return _OPTIONS


def _as_typed(parameter: Parameter, lang: str) -> str:
    if is_switch(parameter):
        return parameter.opts[0]
    name = value_name(parameter, lang)
    if isinstance(parameter, TyperOption):
        return f"{parameter.opts[0]} {name}"
    if parameter.nargs < 0:
        name += "..."
    if parameter.required:
        return name
    return f"[{name}]"


def _columns(rows: Sequence[tuple[str, Text]], width: int, lang: str) -> Iterator[str]:
    left = max(len(name) for name, about in rows) + 2
    for name, about in rows:
        yield from textwrap.wrap(
            about(lang) or "-",
            width,
            initial_indent=name.ljust(left),
            subsequent_indent=" " * left,
            break_on_hyphens=False,
        )
