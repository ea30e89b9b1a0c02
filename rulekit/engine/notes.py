"""What the engine says beside every verdict of a pack."""

from rulekit.compiler.program import Program
from rulekit.errors import Text

PROVISIONAL = Text(
    "This pack is provisional: it has not been checked against the official text or a published example.",
    "Este paquete es provisional: no se ha cotejado con el texto oficial ni con un ejemplo publicado.",
)


def shadowing_notes(program: Program) -> list[Text]:
    return [
        Text(
            f"The pack {code} is read from {folder}, in place of another of that name.",
            f"El paquete {code} se lee de {folder}, en lugar de otro del mismo nombre.",
        )
        for code, folder in program.shadowing.items()
    ]
