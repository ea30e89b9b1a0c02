"""What the engine says beside every verdict of a pack."""

from rulekit.compiler.program import Program
from rulekit.texts import Text, _

PROVISIONAL = _("This pack is provisional: it has not been checked against the official text or a published example.")


def shadowing_notes(program: Program) -> list[Text]:
    return [
        _("The pack {code} is read from {folder}, in place of another of that name.", code=code, folder=folder)
        for code, folder in program.shadowing.items()
    ]
