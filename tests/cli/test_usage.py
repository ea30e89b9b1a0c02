import re
from importlib.metadata import version
from pathlib import Path

import pytest
import typer
from rulekit_cli.app import app

pytestmark = pytest.mark.slow

COLUMN = Path(__file__).parents[2] / "examples" / "column.yaml"
ENGLISH = re.compile(r"\b(the|of|and|is|for|with|this|Usage|Options|value|option|argument|should)\b")


def commands(command=None, path=()):
    command = command or typer.main.get_command(app)
    yield path, command
    for name, below in getattr(command, "commands", {}).items():
        yield from commands(below, (*path, name))


def test_every_help_page_names_every_option_in_both_languages(run):
    for path, command in commands():
        english, spanish = run(*path, "--help"), run(*path, "--help", "--lang", "es")
        assert english.exit_code == spanish.exit_code == 0
        assert english.stdout.startswith("Usage: rulekit") and spanish.stdout.startswith("Uso: rulekit")
        assert not ENGLISH.search(spanish.stdout), path
        names = [param.opts[0] for param in command.params if param.param_type_name == "option"]
        for name in [*names, *getattr(command, "commands", ())]:
            assert f"\n  {name} " in english.stdout and f"\n  {name} " in spanish.stdout


@pytest.mark.parametrize("line", ["--lang es pack list", "pack --lang=es list", "pack list --lang en --lang es"])
def test_the_language_may_come_anywhere(run, line):
    assert "Eurocódigo 3" in run(*line.split()).stdout
    assert run(*line.split(), "-h").stdout.startswith("Uso: rulekit pack list")


def test_the_language_may_come_from_the_environment(run, monkeypatch):
    monkeypatch.setenv("RULEKIT_LANG", "es")
    assert run("--help").stdout.startswith("Uso:")
    assert run("--help", "--lang", "en").stdout.startswith("Usage:")


@pytest.mark.parametrize(
    ("line", "start"),
    [
        ("check", "Falta el argumento ARCHIVO."),
        ("eval a", "Falta el argumento NOMBRE."),
        ("chek a", "No existe el comando 'chek'"),
        ("pack lst", "No existe el comando 'lst'. ¿Quería decir 'list'?"),
        ("pack --", "Falta el comando."),
        ("check a --lnag", "No existe la opción '--lnag'. ¿Quería decir '--lang'?"),
        ("check a --set L=5 m", "Sobra: m. Lo que lleva espacios va entre comillas."),
        ("check a --set", "La opción '--set' necesita un valor."),
        ("check a --trail=1", "La opción '--trail' no admite un valor."),
        ("pack docs", "Falta la opción '--out'."),
        ("pack schema x", "Valor no válido para TIPO: debe ser uno de 'clause', 'pack', 'member'."),
        ("runs list --status x", "Valor no válido para '--status': debe ser uno de 'pass', 'fail'"),
        ("runs show x", "Valor no válido para ID: debe ser un número entero."),
        ("batch a b --workers 0", "Valor no válido para '--workers': debe ser un número entero. El mínimo es 1."),
        ("runs list --last 0", "Valor no válido para '--last': debe ser un número entero. El mínimo es 1."),
        ("batch a b --workers 99", "Valor no válido para '--workers'"),
    ],
)
def test_mistakes_on_the_command_line(run, line, start):
    english, spanish = run(*line.split()), run("--lang", "es", *line.split())
    assert (english.exit_code, english.stdout, spanish.exit_code, spanish.stdout) == (2, "", 2, "")
    assert "\nUsage: rulekit " in english.stderr
    assert spanish.stderr.startswith(start) and not ENGLISH.search(spanish.stderr)


@pytest.mark.parametrize("path", [[], ["pack"], ["runs"]])
def test_no_command_gives_the_help_and_no_pass(run, path):
    assert (run(*path).exit_code, run(*path).stdout) == (2, run(*path, "--help").stdout)


def test_version(run):
    assert run("--version").stdout == f"rulekit {version('rulekit-clauses')}\n"


def test_an_option_that_does_nothing_says_so(run, tmp_path):
    assert run("check", COLUMN).stderr == ""
    assert "--db needs --save" in run("check", COLUMN, "--db", tmp_path / "job.db").stderr
    assert "without --report" in run("check", COLUMN, "--short").stderr
