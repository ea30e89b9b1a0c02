import subprocess
import sys

import pytest

import rulekit
from rulekit.compiler import arrays, cache, scalar

CLAUSE = 'clause: "1"\ndefine: {x: {value: 2}}'


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def x_of(packs):
    return rulekit.evaluate("mine", {}, ["x"], packs).value("x")


def test_an_edit_of_a_parent_is_noticed(write_pack, folder):
    write_pack(CLAUSE, id="base")
    packs = write_pack(head="extends: base")
    assert x_of(packs) == 2
    write_pack(CLAUSE.replace("2", "3"), id="base")
    assert x_of(packs) == 3


def test_a_damaged_cache_only_costs_time(write_pack, folder):
    packs = write_pack(CLAUSE)
    x_of(packs)
    (entry,) = folder.iterdir()
    for damaged in (b"", entry.read_bytes()[:-9], entry.read_bytes().replace(b"mine", b"mime")):
        entry.write_bytes(damaged)
        cache._load.cache_clear()
        assert x_of(packs) == 2


def test_a_cache_that_cannot_be_written_only_costs_time(write_pack, folder):
    folder.write_text("a file where the folder should be")
    assert x_of(write_pack(CLAUSE)) == 2


def test_a_warm_check_imports_nothing_heavy(request, tmp_path, monkeypatch):
    monkeypatch.setenv("RULEKIT_CACHE", str(tmp_path / "cache"))  # no other test can empty this one
    program = (
        "import atexit, sys; from rulekit_cli.main import main;"
        "heavy = {'sympy', 'networkx', 'sqlmodel', 'numpy', 'polars', 'pint', 'jinja2'};"
        "atexit.register(lambda: print(sorted(heavy & set(sys.modules)))); main()"
    )
    command = [sys.executable, "-c", program, "check", "--trail", "examples/column.yaml"]
    for _ in range(2):
        done = subprocess.run(command, cwd=request.config.rootpath, capture_output=True, text=True, check=True)
    assert done.stdout.splitlines()[-1] == "[]"


def test_generated_code_holds_no_text_of_the_pack(write_pack):
    packs = write_pack("""
        clause: "1"
        inputs:
          secret: {choices: ["hidden)", other]}
          hiddens: {fields: {hidden_field: {}}}
        define:
          hidden_root: {root: {of: hidden_root == sum(hid.hidden_field for hid in hiddens), between: [0, 1]}}
          hidden_flag: {type: boolean, value: "secret == 'hidden)'"}
    """)
    program = cache.load("mine", packs)
    assert "hid" not in scalar.generate(program.pack)[0] + arrays.generate(program.pack, program.words)
    assert rulekit.evaluate("mine", {"secret": "hidden)"}, ["hidden_flag"], packs).value("hidden_flag") is True
