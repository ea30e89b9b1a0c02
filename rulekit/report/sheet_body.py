"""A sheet below its verdict, from the verifications to what was not checked."""

from dataclasses import dataclass

from rulekit.engine.problems import sentence
from rulekit.engine.result import Result
from rulekit.presentation import console
from rulekit.presentation.building import paragraphs, section
from rulekit.presentation.document import Block, Bullets, Line, Paragraph, Pictures, Section, Styled
from rulekit.report.pictures import pictures
from rulekit.report.sheet_steps import SheetSteps
from rulekit.report.step_graph import graph_blocks
from rulekit.status import Status
from rulekit.texts import _
from rulekit.trail import step_blocks, wording
from rulekit.trail.describing import Describer
from rulekit.trail.descriptions import CheckDescription, WorkedStep
from rulekit.trail.verdict_blocks import (
    assumptions_section,
    overrides_section,
    quantity_row,
    quantity_table,
    verification_table,
)


@dataclass(frozen=True)
class SheetBody:
    """Makes the sections of one sheet. `blocks` gives them in order."""

    result: Result
    check: CheckDescription
    steps: SheetSteps
    describer: Describer
    short: bool

    @property
    def lang(self) -> str:
        return self.check.lang

    def blocks(self) -> list[Block]:
        return [
            self.verifications(),
            self.inputs(),
            assumptions_section(self.check, self.steps.row_anchors),
            overrides_section(self.check),
            self.calculation(),
            *graph_blocks(self.result, self.steps, self.describer),
            self.not_checked(),
        ]

    def verifications(self) -> Section:
        blocks: list[Block] = [verification_table(self.check)]
        drawn = pictures(self.result, self.describer, self.steps.calculated)
        if drawn:
            blocks.append(Pictures(tuple(drawn)))
        return section(wording.VERIFICATIONS(self.lang), *blocks)

    def inputs(self) -> Section:
        anchors = self.steps.row_anchors
        data = [step for step in self.steps.shown.values() if step.is_datum]
        rows = []
        sources = {}
        for step in sorted(data, key=lambda step: step.origin == "catalogue"):
            worked = self.describer.worked(step)
            rows.append(quantity_row(worked.step, self.origin(worked), anchor=anchors.get(step.rule.key, "")))
            if step.rule.kind == "catalogue" and worked.source:
                sources[console.line_text((worked.step.value,))] = sentence(step.source)(self.lang)
        table = quantity_table(rows, self.lang, (19, 17, 45, 19), _("Origin"))
        notes = [_quiet(f"{row}: {source}") for row, source in sources.items()]
        return section(wording.INPUTS(self.lang), table, *notes)

    def origin(self, worked: WorkedStep) -> Line:
        origin = step_blocks.origin_of_datum(worked)
        line: Line = (Styled("open", origin) if worked.step.origin == "override" else origin,)
        if worked.step.name in self.check.unused:
            line += (Styled("open", ", " + _("not used")(self.lang)),)
        return line

    def calculation(self) -> Section:
        steps = self.steps
        blocks: list[Block] = []
        if not self.short and any(step.rule.key in steps.governing for step in steps.entries):
            key = _(
                "A bar in the margin marks the steps that settle the result. Numbers are printed rounded, and "
                "computed unrounded."
            )
            blocks.append(_quiet(key(self.lang)))
        blocks += step_blocks.by_clause(map(self.describer.worked, steps.entries), steps.governing, name_packs=True)
        title = _("Governing chain") if self.short else _("Calculation")
        return section(title(self.lang), *blocks, self.trivial_conditions())

    def trivial_conditions(self) -> Section:
        anchors = self.steps.row_anchors
        rows = [
            quantity_row(self.describer.step(step), anchor=anchors[key])
            for key, step in self.steps.shown.items()
            if step.is_trivial and key in anchors
        ]
        title = _("Conditions that do not arise")
        return section(title(self.lang), quantity_table(rows, self.lang, (27, 10, 63)))

    def not_checked(self) -> Section:
        lang = self.lang
        pack = self.result.pack
        undecided: list[Line] = [
            (f"{step.description} ".lstrip(), Styled("code", step.name))
            for step in self.check.verifications
            if step.status not in (Status.PASS, Status.FAIL)
        ]
        elsewhere: list[Line] = [(text,) for text in self.check.not_checked]
        not_covered: list[Line] = [(text(lang),) for text in pack.not_covered]
        lists = [
            (_("Could not be verified"), undecided),
            (_("To be verified elsewhere"), elsewhere),
            (_("Outside the scope of these rules"), not_covered),
        ]
        blocks: list[Block] = [section(title(lang), Bullets(tuple(items))) for title, items in lists if items]
        if not self.short:
            idle = [step for step in self.result.verifications if step.status == Status.NOT_APPLICABLE]
            table = step_blocks.not_applicable_table(map(self.describer.worked, idle), lang, self.steps.row_anchors)
            blocks.append(section(_("Not applicable to this member")(lang), table))
        only = _("Only the verifications on this sheet were made, and only for these inputs.")
        blocks += paragraphs([only(lang)])
        evidence = sentence(pack.checked_against)(lang)
        if evidence:
            compared = _("What these rules were compared with: {evidence}", evidence=evidence)
            blocks.append(_quiet(compared(lang)))
        return section(wording.NOT_CHECKED(lang), *blocks)


def _quiet(text: str) -> Paragraph:
    return Paragraph((Styled("quiet", text),))
