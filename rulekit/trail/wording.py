"""The words and figures that every output shares."""

import re
from functools import lru_cache

from rulekit.engine.result import sentence
from rulekit.engine.steps import Step
from rulekit.engine.values import Stop
from rulekit.engine.verdict import Status
from rulekit.errors import Text
from rulekit.presentation.document import Gauge, StatusWord, Tone
from rulekit.syntax.printer import digits

STATUS = {
    Status.PASS: Text("pass", "cumple"),
    Status.FAIL: Text("fail", "no cumple"),
    Status.OUT_OF_SCOPE: Text("out of scope", "fuera de alcance"),
    Status.INCOMPLETE: Text("incomplete", "incompleto"),
    Status.ERROR: Text("error", "error"),
    Status.NOT_APPLICABLE: Text("not applicable", "no procede"),
    Status.EVALUATED: Text("evaluated", "calculado"),
    Status.INVALID: Text("invalid input", "dato no válido"),
}
ORIGIN = {
    "given": Text("given", "dato"),
    "default": Text("assumed", "supuesto"),
    "catalogue": Text("catalogue", "catálogo"),
    "computed": Text("computed", "calculado"),
    "override": Text("override", "valor impuesto"),
}
SIGNATORIES = {
    "made_by": Text("Made by", "Realizado por"),
    "checked_by": Text("Checked by", "Revisado por"),
    "approved_by": Text("Approved by", "Aprobado por"),
}
PROJECT = Text("Project", "Proyecto")
MEMBER = Text("Member", "Pieza")
CODE = Text("Code", "Norma")
CLAUSE = Text("Clause", "Apartado")
UTILISATION = Text("Utilisation", "Aprovechamiento")
RESULT = Text("Result", "Resultado")
INPUTS = Text("Inputs", "Datos")
VERIFICATION = Text("Verification", "Comprobación")
VERIFICATIONS = Text("Verifications", "Comprobaciones")
NOT_CHECKED = Text("Not checked", "No comprobado")

_REFERENCE_WORDS = {
    "Table": Text("Table", "Tabla"),
    "Figure": Text("Figure", "Figura"),
    "Annex": Text("Annex", "Anexo"),
    "Appendix": Text("Appendix", "Apéndice"),
    "case": Text("case", "caso"),
}


@lru_cache(maxsize=4096)
def label(number: str, lang: str) -> str:
    """A clause or equation number, such as Table 6.2, in the reader's language."""

    def translated(word: re.Match[str]) -> str:
        return _REFERENCE_WORDS[word[0]](lang) if word[0] in _REFERENCE_WORDS else word[0]

    return re.sub(r"[A-Za-z]+", translated, number)


def _is_equation(number: str) -> bool:
    return bool(number) and number.split()[0] not in _REFERENCE_WORDS


def equation(number: str, lang: str) -> str:
    """equation 6.49, but Table 6.2."""
    shown = label(number, lang)
    return Text(f"equation {shown}", f"ecuación {shown}")(lang) if _is_equation(number) else shown


def bracketed_equation(number: str, lang: str) -> str:
    """(6.49), but Table 6.2."""
    shown = label(number, lang)
    return f"({shown})" if _is_equation(number) else shown


def citation(document: str, clause: str, equation_number: str, lang: str) -> str:
    """CE Anejo 22 6.3.3, equation 6.62."""
    cited = f"{document} {label(clause, lang)}".strip()
    if equation_number in ("", clause):
        return cited
    return f"{cited}, {equation(equation_number, lang)}"


def reference(step: Step, lang: str) -> str:
    return citation(step.document(lang), step.clause, step.equation, lang)


def ratio(utilisation: float | None, failed: bool = False) -> str:
    """Three decimals, and more for a failure that three would show as 1.000."""
    if utilisation is None:
        return "-"
    if utilisation >= 1e5:
        return digits(utilisation, 3)
    for decimals in range(3, 13):
        shown = f"{utilisation:.{decimals}f}"
        if not failed or float(shown) != 1:
            return shown
    return "1.000"


def status_text(status: str, lang: str) -> str:
    return STATUS[Status(status)](lang)


def tone_of(status: str) -> Tone:
    if status == Status.PASS:
        return "pass"
    return "fail" if status == Status.FAIL else "open"


@lru_cache(maxsize=64)
def status_word(status: str, lang: str) -> StatusWord:
    return StatusWord(tone_of(status), status_text(status, lang))


def gauge(status: str, utilisation: float | None) -> Gauge:
    filled = None if utilisation is None else min(max(utilisation, 0), 1)
    return Gauge(filled, tone_of(status), ratio(utilisation, status == Status.FAIL))


def outcome(status: str, utilisation: float | None, lang: str) -> str:
    """PASS, utilisation 0.640."""
    word = status_text(status, lang).upper()
    if utilisation is None:
        return word
    shown = ratio(utilisation, status == Status.FAIL)
    return Text(f"{word}, utilisation {shown}", f"{word}, aprovechamiento {shown}")(lang)


def verdict(status: str, utilisation: float | None, lang: str) -> str:
    """The outcome of a whole check, which says so if it is no verdict."""
    said = outcome(status, utilisation, lang)
    if status in (Status.PASS, Status.FAIL, Status.EVALUATED):
        return said
    return Text(f"{said}, no verdict", f"{said}, sin veredicto")(lang)


def stop_message(stop: Stop, lang: str) -> str:
    if stop.message.en:
        return sentence(stop.message)(lang)
    return Text(f"{stop.missing} is missing.", f"Falta {stop.missing}.")(lang)


def named(name: str, text: str) -> str:
    return f"{name}: {text}" if name else text
