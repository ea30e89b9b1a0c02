"""The released commands keep their flags, exit statuses, JSON keys, columns and environment variables."""

import os
import subprocess
import sys

import pytest

from . import names, pins, shapes, usage

OUTPUTS = [
    pytest.param(release, line, pinned, id=f"{release} {line}")
    for release in pins.RELEASES
    for line, pinned in pins.read(release, "outputs").items()
]
# The installed command, with a standard output that raises an exception when it is written to.
INTERRUPTED_COMMAND = """
import io, sys
from importlib.metadata import entry_points

class Output(io.StringIO):
    def write(self, text):
        raise {exception}

sys.stdout = Output()
entry_points(group="console_scripts")["rulekit"].load()()
"""


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scratch")
    usage.fill_scratch(folder)
    return folder


@pytest.mark.parametrize("release", pins.RELEASES)
def test_every_command_keeps_its_arguments_and_flags(release):
    today, breaks = names.commands(), []
    for command, pinned in pins.read(release, "commands").items():
        breaks += [f"{command}, {item}" for item in pins.lost(pinned, today.get(command, {}))]
    pins.assert_kept(release, "the commands", breaks)


@pytest.mark.parametrize(("release", "line", "pinned"), OUTPUTS)
def test_a_command_keeps_its_exit_status_and_json(release, line, pinned, scratch, tmp_path):
    if line.startswith("pack new"):  # it refuses a folder that an earlier release's test has made
        scratch = tmp_path
    today = usage.outcome_of(line, scratch)
    breaks = shapes.changes(pinned.get("json", {}), today.get("json", {}))
    if today["exit status"] != pinned["exit status"]:
        breaks.insert(0, f"the exit status was {pinned['exit status']}, and is {today['exit status']}")
    pins.assert_kept(release, f"`rulekit {line}`", breaks)


@pytest.mark.parametrize("release", pins.RELEASES)
def test_a_batch_keeps_its_columns(release, tmp_path):
    breaks = pins.lost(pins.read(release, "columns"), usage.batch_columns(tmp_path))
    pins.assert_kept(release, "a batch's results", breaks)


def run_until(exception, **environment):
    command = [sys.executable, "-c", INTERRUPTED_COMMAND.format(exception=exception), "pack", "schema", "member"]
    return subprocess.run(command, cwd=pins.USER, env=os.environ | environment, capture_output=True, text=True)


@pytest.mark.slow
@pytest.mark.parametrize(("exception", "status"), [("KeyboardInterrupt", 130), ("BrokenPipeError", 141)])
def test_an_interrupted_command_keeps_its_exit_status(exception, status):
    assert run_until(exception).returncode == status, f"The manual promises exit status {status} after {exception}"


@pytest.mark.slow
@pytest.mark.parametrize("debug", ["", "1"])
def test_an_unexpected_error_gives_3_and_rulekit_debug_shows_where(debug):
    ended = run_until("RuntimeError", RULEKIT_DEBUG=debug)
    assert ended.returncode == 3, "The manual promises exit status 3 after an unexpected error"
    assert ("Traceback" in ended.stderr) == bool(debug), "Only RULEKIT_DEBUG=1 shows where an error arose"


def test_rulekit_packs_names_folders_of_packs(monkeypatch, tmp_path):
    monkeypatch.setenv("RULEKIT_PACKS", f"{tmp_path}{os.pathsep}{usage.PACKS}")
    assert usage.invoke("check", "plain.yaml").exit_code == 0, "RULEKIT_PACKS is not read"


def test_rulekit_lang_chooses_the_language(monkeypatch):
    words = ["check", "plain.yaml", "--packs", "packs"]
    english, spanish = usage.invoke(*words).stdout, usage.invoke(*words, "--lang", "es").stdout
    monkeypatch.setenv("RULEKIT_LANG", "es")
    assert usage.invoke(*words).stdout == spanish != english, "RULEKIT_LANG is not read"


def test_rulekit_db_and_rulekit_user_say_where_and_by_whom_a_run_is_saved(monkeypatch, tmp_path):
    monkeypatch.setenv("RULEKIT_DB", f"sqlite:///{tmp_path / 'job.db'}")
    monkeypatch.setenv("RULEKIT_USER", "checker")
    usage.invoke("check", "plain.yaml", "--packs", "packs", "--save")
    assert (tmp_path / "job.db").exists(), "RULEKIT_DB is not read"
    assert usage.stored_run(tmp_path / "job.db", 1)["saved_by"] == "checker", "RULEKIT_USER is not read"


def test_rulekit_cache_names_the_folder_of_compiled_packs(monkeypatch, tmp_path, write_pack):
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path / "cache"))
    packs = write_pack("clause: '1'\ntitle: One\ndefine: {x: {value: 1}}")
    usage.invoke("init", "mine", "--packs", packs)
    assert list((tmp_path / "cache").glob("*")), "RULEKIT_CACHE is not read"
