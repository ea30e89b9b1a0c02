"""The answer of `solve` as a document and as JSON."""

from rulekit.engine.result import Result
from rulekit.engine.verdict import Status
from rulekit.errors import Text
from rulekit.explore.solve import DIGITS, Solution, TriedValue
from rulekit.explore.trial_output import JsonObject, answer_dict, outcome_dict, result_line, trial_dict, trial_line
from rulekit.presentation.building import paragraphs, section, text_table
from rulekit.presentation.document import Block, Line, Section
from rulekit.syntax.printer import digits
from rulekit.trail import wording
from rulekit.trail.describing import Describer
from rulekit.trail.verdict_blocks import basis_blocks, code_line

ALL_DIGITS = 15  # the answer and its neighbour are printed exactly as they were checked


def solution_document(solution: Solution, lang: str = "en") -> list[Block]:
    shown = _shown(solution)
    describer = Describer(shown.program, lang)
    check = describer.check(shown)
    head = [wording.named(check.name, _headline(solution)(lang))]
    if solution.gaps:
        warning = Text("WARNING: some smaller values do not pass.", "ATENCIÓN: hay valores menores que no cumplen.")
        head.append(warning(lang))
    return [
        *paragraphs([*head, code_line(check)]),
        _full_checks(solution, lang),
        _switches(solution, describer),
        _gaps(solution, lang),
        *basis_blocks(check),
    ]


def _shown(solution: Solution) -> Result:
    """The check whose assumptions and overrides go with the answer."""
    tried = solution.largest or solution.beyond
    return tried.trial.result if tried and tried.trial.result else solution.member


def _amount(solution: Solution, value: float, significant: int = DIGITS) -> str:
    return f"{digits(value, significant)} {solution.unit.text}".strip()


def _headline(solution: Solution) -> Text:
    name = solution.name
    if solution.largest:
        answer = f"{name} = {_amount(solution, solution.largest.value, ALL_DIGITS)}"
        return Text(f"{answer} is the largest that passes", f"{answer} es el máximo que cumple")
    if solution.unbounded:
        return Text(f"no limit to {name} was found", f"no se ha encontrado límite para {name}")
    if solution.status == Status.FAIL:
        return Text(f"no value of {name} passes", f"ningún valor de {name} cumple")
    return Text(f"no value of {name} is known to pass", f"no consta que ningún valor de {name} cumpla")


def _full_checks(solution: Solution, lang: str) -> Section:
    largest, beyond = solution.largest, solution.beyond
    if solution.unbounded:
        past = Text("last tried", "último intento")
    elif largest:
        past = Text("stops it", "lo limita")
    else:
        past = Text("best tried", "mejor intento")
    significant = ALL_DIGITS if largest else DIGITS
    rows = [
        [what(lang), _amount(solution, tried.value, significant), trial_line(tried.trial, lang)]
        for what, tried in [(Text("largest", "máximo"), largest), (past, beyond)]
        if tried
    ]
    if solution.start is not None:
        in_file = Text("in the file", "en el archivo")
        rows.append([in_file(lang), _amount(solution, solution.start), result_line(solution.member, lang)])
    blocks: list[Block] = [text_table(rows)]
    if largest and beyond and beyond.trial.status != Status.FAIL:
        unknown = Text(
            "Past this value there is no verdict: the member is not known to fail there.",
            "Pasado este valor no hay veredicto: no consta que la pieza deje de cumplir.",
        )
        blocks += paragraphs([unknown(lang)])
    title = Text("Full checks, with every other input kept", "Comprobaciones completas, sin cambiar los demás datos")
    return section(title(lang), *blocks)


def _switches(solution: Solution, describer: Describer) -> Section:
    rows: list[list[str | Line]] = []
    for old, new in solution.switches:
        change = (f"{old.name}: ", describer.value(old), " -> ", describer.value(new))
        rows.append([change, wording.reference(new, describer.lang)])
    return section(Text("What changes at the limit", "Qué cambia en el límite")(describer.lang), text_table(rows))


def _gaps(solution: Solution, lang: str) -> Section:
    rows = []
    for gap in solution.gaps:
        start, end, sample = (_amount(solution, value) for value in (gap.start, gap.end, gap.sample.value))
        outcome = trial_line(gap.sample.trial, lang)
        span = Text(f"{start} to {end}", f"de {start} a {end}")
        rows.append([span(lang), Text(f"at {sample}: {outcome}", f"con {sample}: {outcome}")(lang)])
    return section(Text("Smaller values that do not pass", "Valores menores que no cumplen")(lang), text_table(rows))


def solution_dict(solution: Solution, lang: str = "en") -> JsonObject:
    def tried_dict(tried: TriedValue | None) -> JsonObject | None:
        return {"value": tried.value, **trial_dict(tried.trial, lang)} if tried else None

    return {
        **answer_dict(_shown(solution), solution.status, lang),
        "input": solution.name,
        "value": solution.largest.value if solution.largest else None,
        "unit": solution.unit.text,
        "unbounded": solution.unbounded,
        "stopped_by": None if solution.unbounded else tried_dict(solution.beyond),
        "changes": [{"name": old.name, "from": old.value, "to": new.value} for old, new in solution.switches],
        "gaps": [{"from": gap.start, "to": gap.end, "sample": tried_dict(gap.sample)} for gap in solution.gaps],
        "in_file": {"value": solution.start, **outcome_dict(solution.member, lang)},
    }
