"""The command as a process: odd consoles, closed pipes and Ctrl-C."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow

COLUMN = Path(__file__).parents[2] / "examples" / "column.yaml"
posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals")


def command(*arguments, first=""):
    return [sys.executable, "-c", f"{first}\nfrom rulekit_cli.main import main; main()", *map(str, arguments)]


def printed(encoding, *arguments):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    return subprocess.run(command(*arguments), env=environment, capture_output=True, check=True).stdout


@pytest.mark.parametrize(
    ("encoding", "name", "word"),
    [("ascii", "Ano 2x3 Deltalambda \\u6881", "ecuacion"), ("cp437", "Año 2x3 Deltalambda \\u6881", "ecuación")],
)
def test_what_a_console_lacks_is_spelt_plainly(tmp_path, encoding, name, word):
    member = tmp_path / "member.yaml"
    member.write_text(COLUMN.read_text("utf-8").replace("name: C1", "name: Año 2×3 Δλ 梁"), "utf-8")
    text = printed(encoding, "check", member, "--trail", "--lang", "es").decode(encoding)
    assert text.startswith(f"{name}: CUMPLE") and f"{word} 6.62" in text


@pytest.mark.parametrize("line", ["init ce-anejo22", "pack graph ce-anejo22 chi_z --clauses --format svg"])
def test_a_redirected_file_is_utf8_whatever_the_console(run, line):
    arguments = [*line.split(), "--lang", "es"]
    expected = run(*arguments).stdout
    assert not expected.isascii()
    assert printed("cp437", *arguments).decode("utf-8").splitlines() == expected.splitlines()


@posix
@pytest.mark.parametrize(
    ("stream", "arguments"),
    [("stdout", ["check", COLUMN]), ("stdout", ["--help"]), ("stderr", ["check", "absent.yaml"]), ("stderr", ["x"])],
)
def test_a_closed_pipe_is_neither_a_pass_nor_a_failure(stream, arguments):
    reading, writing = os.pipe()
    os.close(reading)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | {stream: writing}
    done = subprocess.run(command(*arguments), **streams)
    os.close(writing)
    assert done.returncode == 141 and not done.stdout and not done.stderr


@posix
def test_ctrl_c_while_a_command_works(tmp_path):
    os.mkfifo(tmp_path / "member.yaml")
    first = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    process = subprocess.Popen(command("check", tmp_path / "member.yaml", first=first), stderr=subprocess.PIPE)
    with open(tmp_path / "member.yaml", "w"):  # this waits until the command reads
        process.send_signal(signal.SIGINT)
    assert (process.communicate(timeout=60)[1].strip(), process.returncode) == (b"", 130)


@pytest.mark.parametrize(
    ("module", "error", "status"),
    [
        ("typer", "KeyboardInterrupt", 130),
        ("typer", "ImportError", 3),
        ("rulekit.explore.solve", "EOFError", 3),
        ("rulekit.explore.solve", "BaseException", 3),
    ],
)
def test_an_accident_is_neither_a_pass_nor_a_failure(monkeypatch, module, error, status):
    monkeypatch.delenv("RULEKIT_DEBUG", raising=False)
    first = (
        "import sys\nclass Accident:\n    def find_spec(name, *_):\n"
        f"        if name == {module!r}: raise {error}\nsys.meta_path.insert(0, Accident)"
    )
    done = subprocess.run(command("solve", COLUMN, "N_Ed", "--lang", "es", first=first), capture_output=True)
    assert done.returncode == status and b"Traceback" not in done.stderr
    assert (b"no hay veredicto" in done.stderr) == (status == 3)
