"""Pin a release. Install it in an environment of its own, and run this from tests/ with that environment's Python:

    python -m release.write_pins

It writes a folder named after the installed version, and refuses to replace one. The tests find every such folder.
Before that, add what the release newly offers: command lines to user/commands.txt, imports to names.py, and new
features of the language to a new pack in user/packs, with its member file in MEMBER_FILES.
"""

import lzma
import os
import sys
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from . import names, pins, usage

MEMBER_FILES = ["hangers.yaml", "layers.yaml"]
SAVED = [
    ["check", "columns.yaml"],
    ["batch", "members.csv", "forces.csv"],
    ["check", "hangers.yaml"],
    ["check", "layers.yaml"],
    ["check", "composite.yaml"],
]


def write_packs(release):
    catalogues = []
    for code in names.shipped_packs():
        pins.write(release, f"packs/{code}", names.pack_names(code))
        for name, rows in names.catalogue_rows(code).items():
            # Most packs share their catalogues, which are then written once.
            entry = next((each for each in catalogues if (each["catalogue"], each["rows"]) == (name, rows)), None)
            if entry is None:
                entry = {"catalogue": name, "packs": [], "rows": rows}
                catalogues.append(entry)
            entry["packs"].append(code)
    pins.write(release, "catalogues", catalogues)


def write_usage(release, scratch):
    usage.fill_scratch(scratch)
    pins.write(release, "outputs", {line: usage.outcome_of(line, scratch) for line in usage.command_lines()})
    pins.write(release, "to_dict", usage.to_dict_shape())
    pins.write(release, "schemas", usage.schema_keys())
    pins.write(release, "columns", usage.batch_columns(scratch))
    pins.write(release, "results", {file: usage.results_of(file) for file in MEMBER_FILES})


def write_store(release, db):
    """The commands name their files by relative paths, so the store holds nothing of the computer that wrote it."""
    os.environ["RULEKIT_USER"] = "release"
    for words in SAVED:
        usage.invoke(*words, "--packs", "packs", "--save", "--db", db)
    [chain] = usage.printed_objects(usage.invoke("runs", "verify", "--db", db, "--json"))
    listed = usage.printed_objects(usage.invoke("runs", "list", "--db", db, "--json"))
    runs = {run["id"]: usage.stored_run(db, run["id"]) for run in listed}
    pins.write(release, "store", {"head": chain["head"], "runs": runs})
    (pins.HERE / release / "store.db.xz").write_bytes(lzma.compress(db.read_bytes()))


def main():
    release = version("rulekit-clauses")
    if (pins.HERE / release).exists():
        sys.exit(f"Release {release} is pinned already, and pins are never written again.")
    for name in ("RULEKIT_PACKS", "RULEKIT_LANG", "RULEKIT_DB"):
        os.environ.pop(name, None)
    write_packs(release)
    pins.write(release, "commands", names.commands())
    pins.write(release, "python", names.python_names())
    with TemporaryDirectory() as scratch:
        write_usage(release, Path(scratch))
        write_store(release, Path(scratch, "store.db"))


if __name__ == "__main__":
    main()
