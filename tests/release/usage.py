"""What the installed rulekit gives to the user whose files are in user/."""

import csv
import io
import json
import shlex
import shutil
import sqlite3
from contextlib import chdir, closing, redirect_stderr, redirect_stdout
from functools import cache
from typing import NamedTuple

import typer
from rulekit_cli.app import app

import rulekit

from .pins import USER
from .shapes import shape_of

PACKS = USER / "packs"
# The rules of a shipped pack may gain steps, so of a layer only these values are pinned.
LAYER_VALUES = {
    "office-annex": ["gamma_M1", "N_office", "chi_z", "N_b_z_Rd", "M_b_Rd", "u_office_squash"],
    "office-aisc": ["phi_c", "F_y", "P_n", "P_c"],
}


class Outcome(NamedTuple):
    exit_code: int
    stdout: str
    stderr: str


@cache
def root_command():
    """Built once. typer's own test runner builds it for each call, which takes longer than most commands."""
    return typer.main.get_command(app)


def invoke(*words):
    stdout, stderr, status = io.StringIO(), io.StringIO(), 0
    with chdir(USER), redirect_stdout(stdout), redirect_stderr(stderr):
        try:
            root_command().main(list(map(str, words)))
        except SystemExit as ending:
            status = int(ending.code or 0)
    return Outcome(status, stdout.getvalue(), stderr.getvalue())


def printed_objects(outcome):
    return [json.loads(line) for line in outcome.stdout.splitlines()]


def command_lines():
    lines = (USER / "commands.txt").read_text("utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


def fill_scratch(folder):
    """Give the command lines a store, a damaged copy of it, and a pack with a changed factor and a gap."""
    invoke("check", "hangers.yaml", "--packs", "packs", "--save", "--db", folder / "runs.db")
    damaged = shutil.copyfile(folder / "runs.db", folder / "damaged.db")
    with closing(sqlite3.connect(damaged)) as db, db:
        db.execute("UPDATE runs SET utilisation = 0.1 WHERE id = 1")
    clause = shutil.copytree(PACKS / "hangers", folder / "edited" / "hangers") / "2-resistance.yaml"
    text = clause.read_text("utf-8").replace("otherwise, value: 1.25", "not outdoors and n < 9, value: 2.5")
    clause.write_text(text, "utf-8")
    (folder / "new").mkdir()


def outcome_of(line, scratch):
    words = [word.replace("{tmp}", str(scratch)) for word in shlex.split(line)]
    outcome = invoke(*words)
    found = {"exit status": outcome.exit_code}
    if "--json" in words:
        found["json"] = shape_of(printed_objects(outcome))
    return found


def schema_keys():
    """The keys that each kind of file may have, however the schema arranges them."""

    def keys_in(part):
        if isinstance(part, dict):
            yield from part.get("properties", ())
            part = list(part.values())
        if isinstance(part, list):
            for item in part:
                yield from keys_in(item)

    found = {}
    for kind in ("clause", "pack", "member"):
        [schema] = printed_objects(invoke("pack", "schema", kind, "--json"))
        found[f"keys of a {kind} file"] = sorted(set(keys_in(schema)))
    return found


def to_dict_shape():
    return shape_of(member.run(PACKS).to_dict() for member in rulekit.read_members(USER / "hangers.yaml"))


def batch_columns(scratch):
    found = {}
    for forces in ("forces.csv", "stations.csv"):
        table = rulekit.check_many(USER / "members.csv", USER / forces)
        found[f"check_many with {forces}"] = [f"{name} ({kind})" for name, kind in table.schema.items()]
        invoke("batch", "members.csv", forces, "--out", scratch / "results.csv")
        with open(scratch / "results.csv", encoding="utf-8-sig", newline="") as file:
            found[f"CSV with {forces}"] = next(csv.reader(file))
    return found


def results_of(file):
    """The result of each member of a file that uses the user's packs."""
    found = {}
    for member in rulekit.read_members(USER / file):
        result = member.run(PACKS)
        whole = result.to_dict()
        facts = {"status": whole["status"], "utilisation": whole["utilisation"]}
        for key in ("id", "clause", "equation"):
            facts[f"governing {key}"] = (whole["governing"] or {}).get(key)
        if member.code in LAYER_VALUES:
            names = LAYER_VALUES[member.code]
        else:
            facts |= {key: ", ".join(sorted(whole[key])) for key in ("missing", "overrides")}
            names = [step["name"] for step in whole["steps"] if not isinstance(step["value"], list)]
            names += ["last_clip", "d_needed", "K_frame"]
        for name in names:
            facts[name] = value_or_none(result, name)
        found[str(member.name)] = json.loads(json.dumps(facts))  # as plain strings and numbers
    return found


def value_or_none(result, name):
    try:
        return result.value(name)
    except rulekit.NoValueError:
        return None


def stored_run(db, number):
    [run] = printed_objects(invoke("runs", "show", number, "--db", db, "--json"))
    facts = {key: run[key] for key in ("name", "project", "combination", "code", "status", "utilisation", "saved_by")}
    return facts | {"steps": len(run["steps"])}
