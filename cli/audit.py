"""audit: somebody's calculation against ours."""

import typer

from rulekit import InputError
from rulekit.errors import Place
from rulekit.texts import _

from . import common
from .common import File, Json, Lang, Packs, Settings, Units, reporting

app = typer.Typer()


@app.command()
@reporting
def audit(
    file: File,
    settings: Settings = None,
    as_json: Json = False,
    packs: Packs = None,
    lang: Lang = "en",
    units: Units = None,
) -> None:
    """Find the slips in a calculation: each `stated` value agrees, follows from an earlier one, or differs."""
    from rulekit.audit import findings, output

    members = common.members_of(file, settings)
    if not any(member.stated for member in members):
        raise InputError(
            _("There is nothing to audit. List the calculation's values under `stated`, like `chi_z: 0.59`."),
            Place(str(file)),
        )
    audits = [findings.audit(member, member.run(packs, units=units)) for member in members]
    if as_json:
        common.print_json(output.audit_dict(found, lang) for found in audits)
    else:
        common.print_documents(output.audit_document(found, lang) for found in audits)
    common.finish(found.status for found in audits)
