"""Past a limit comes a quick refusal. Each case runs in a process with capped memory and processor time."""

import subprocess
import sys

import pytest

pytestmark = pytest.mark.slow

resource = pytest.importorskip("resource")
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(30))
DEEP_ALIASES = "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(3000))
WORDS = "[" + ", ".join(f"w{n}" for n in range(100)) + "]"


def definition(value):
    return f'clause: "1"\ndefine:\n  x:\n    value: "{value}"\n'


MEMBERS = {
    "size": ("# padding\n" * 600_000, "limit of 5 MB"),
    "aliases": (LAUGHS, "aliases expanded"),
    "deep aliases": (DEEP_ALIASES, "nesting"),
    "own alias": ("a: &a [*a]", "no finished anchor"),
    "nesting": ("a: " + "[" * 100_000, "nesting"),
    "exponent": ("code: stability\ninputs: {L: 9e999999999 m}", "not a finite number"),
    "power": ("code: stability\ninputs: {G_A: 9^9^9}", "Unknown unit"),
}
CLAUSES = {
    "aliases": (LAUGHS, "aliases expanded"),
    "power": (definition("9^9^9"), "too large"),
    "tower": (definition("min(1, 9^9^9^9^9^9)"), "too large"),
    "length": (definition("1 + " * 100_000 + "1"), "limit of 4000 characters"),
    "brackets": (definition("(" * 1500 + "1" + ")" * 1500), "nested over the limit"),
    "signs": (definition("-" * 3000 + "1"), "nested over the limit"),
    "template": (f'clause: "1"\nfor: {{a: {WORDS}, b: {WORDS}, c: {WORDS}, d: {WORDS}}}', "template"),
    "chain": (
        'clause: "1"\ndefine:\n  x0: {value: 1}\n' + "".join(f"  x{n + 1}: {{value: x{n}}}\n" for n in range(900)),
        "chain",
    ),
}


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def assert_refused(tmp_path, member, message, *options):
    (tmp_path / "member.yaml").write_text(member)
    command = [sys.executable, "-c", "from rulekit_cli.main import main; main()", "check", "member.yaml", *options]
    done = subprocess.run(command, cwd=tmp_path, preexec_fn=capped, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert len(done.stderr.splitlines()) == 1


@pytest.mark.parametrize("case", MEMBERS)
def test_a_member_file_past_a_limit(tmp_path, case):
    assert_refused(tmp_path, *MEMBERS[case])


@pytest.mark.parametrize("case", CLAUSES)
def test_a_pack_past_a_limit(tmp_path, write_pack, case):
    clause, message = CLAUSES[case]
    assert_refused(tmp_path, "code: mine\ninputs: {}", message, "--packs", str(write_pack(clause)))
