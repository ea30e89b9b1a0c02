"""Each file in bad/ starts with the one finding that it must give. Those in good/ must give none."""

from itertools import product
from pathlib import Path
from random import Random

import pytest

import rulekit
from rulekit.authoring.lint.report import lint

HERE = Path(__file__).parent


def kinds(report):
    return [finding.kind for finding in report.findings]


@pytest.mark.parametrize("path", sorted(HERE.glob("bad/*.yaml")), ids=lambda path: path.stem)
def test_a_bad_pack_gives_its_finding(path, write_pack):
    text = path.read_text(encoding="utf-8")
    line, message = text.splitlines()[0].removeprefix("# line ").split(": ", 1)
    packs = write_pack(text)
    (finding,) = lint("mine", packs).findings
    assert finding.line("en").replace(f"{packs.as_posix()}/mine/", "").startswith(f"1.yaml:{line}: {message}")
    assert finding.message.es not in ("", finding.message.en)
    if finding.kind in ("gap", "overlap") and "s" not in finding.values:
        assert finding.kind in rulekit.evaluate("mine", finding.values, ["k"], packs).messages[0]


@pytest.mark.parametrize("path", sorted(HERE.glob("good/*.yaml")), ids=lambda path: path.stem)
def test_a_good_pack_raises_no_alarm(path, write_pack):
    report = lint("mine", write_pack(path.read_text(encoding="utf-8")))
    assert report.findings == []
    assert report.names("cover", "proved") == ["k"]


def random_cases(random, depth, path=()):
    """A sound partition by thresholds, in which now and then one comparison is wrong."""
    if not depth:
        return [" and ".join(path)]
    left, limit = random.choice(["x", "y", "x + y", "x - y"]), random.randint(-1, 1)
    signs = random.choice([("<=", ">"), ("<", ">=")] * 5 + [("<", ">"), ("<=", ">=")])
    return [case for sign in signs for case in random_cases(random, depth - 1, (*path, f"{left} {sign} {limit}"))]


@pytest.mark.parametrize("seed", range(20))
def test_lint_agrees_with_trying_every_cell_of_a_grid(seed, write_pack):
    whens = random_cases(Random(seed), 3)
    rows = "".join(f"    - {{when: {when}, value: {n}}}\n" for n, when in enumerate(whens))
    packs = write_pack(
        f'clause: "1"\ninputs: {{x: {{}}, y: {{}}}}\ndefine:\n  k:\n    jumps: Steps\n    cases:\n{rows}'
    )
    grid = [n / 8 for n in range(-32, 33)]
    tests = [compile(when, "", "eval") for when in whens]
    table = [[eval(test, {"x": x, "y": y}) for test in tests] for x, y in product(grid, grid)]
    found = kinds(lint("mine", packs))
    assert ("gap" in found) == any(sum(row) == 0 for row in table)
    assert ("overlap" in found) == any(sum(row) > 1 for row in table)
    assert found.count("unreachable") == sum(not any(column) for column in zip(*table, strict=True))


def test_what_cannot_be_proved_is_called_sampled(write_pack):
    cases = "[{when: sin(x) <= 0.5, value: 1}, {when: 0.5 < sin(x) <= 1, value: 1}]"
    report = lint("mine", write_pack(f'clause: "1"\ninputs: {{x: {{}}}}\ndefine: {{k: {{cases: {cases}}}}}'))
    assert (report.findings, report.names("cover", "sampled")) == ([], ["k"])


def test_a_gap_in_a_value_that_is_not_worked_out_says_so(write_pack):
    clause = """
    clause: "1"
    inputs: {bars: {fields: {d: {unit: mm}}}}
    define:
      total: {unit: mm, value: sum(b.d for b in bars), source: Geometry}
      k: {cases: [{when: total < 50 mm, value: 1}, {when: total > 50 mm, value: 1}]}
    """
    (finding,) = lint("mine", write_pack(clause)).findings
    assert (finding.kind, finding.evidence, finding.values) == ("gap", "sampled", {"total": "50 mm"})


@pytest.mark.parametrize("entry", ["{unit: kNm, value: 3 kNm}", "{value: A * 3 mm}"])
def test_a_replacement_that_changes_a_dimension_is_an_error(entry, write_pack, bearing):
    write_pack(bearing, id="base")
    (finding,) = lint("mine", write_pack(f"define: {{R: {entry}}}", head="extends: base")).findings
    assert (finding.kind, finding.severity, finding.place.line) == ("replacement", "error", 1)


def test_a_layer_answers_for_the_gap_that_it_opens_in_its_parent(write_pack):
    cases = "[{when: curve == 'a', value: 1}, {when: curve == 'b', value: 2}]"
    write_pack(f'clause: "1"\ninputs: {{curve: {{choices: [a, b]}}}}\ndefine: {{k: {{cases: {cases}}}}}', id="base")
    packs = write_pack("inputs: {curve: {choices: [a, b, c]}}", head="extends: base")
    assert lint("base", packs).findings == []
    assert [finding.values for finding in lint("mine", packs).findings] == [{"curve": "c"}]


def test_a_mistyped_replacement_is_an_error_that_names_the_real_one(write_pack, bearing):
    write_pack(bearing, id="base")
    packs = write_pack('clause: "4.2"\ndefine: {gama: {value: 1.2}}', head="extends: base")
    (finding,) = lint("mine", packs).findings
    assert (finding.kind, finding.severity) == ("replacement", "error")
    assert "Did you mean gamma?" in finding.message.en


def test_an_abstract_pack_is_linted_through_those_that_complete_it(write_pack):
    base = """
    clause: "1"
    define:
      k: {cases: [{when: x < 1, value: 1}, {when: x > 1, value: 1}]}
      for_others: {value: 2}
    verify: {v: {that: k <= 1, equation: "1"}}
    """
    packs = write_pack(base, id="base", head="abstract: true")
    with pytest.raises(rulekit.PackError, match="Unknown name x"):
        lint("base", packs)
    write_pack('clause: "2"\ninputs: {x: {}}\nverify: {w: {that: x <= for_others}}', head="extends: base")
    assert kinds(lint("base", packs)) == ["gap"]


def test_a_template_gives_its_fault_once(write_pack):
    entry = "{cases: [{when: x_<i> < 1, value: 1}, {when: x_<i> > 1, value: 1}]}"
    packs = write_pack(f'clause: "1"\nfor: {{i: [y, z]}}\ninputs: {{x_<i>: {{}}}}\ndefine: {{k_<i>: {entry}}}')
    assert kinds(lint("mine", packs)) == ["gap"]


def test_translations_are_asked_only_of_a_pack_that_has_some(write_pack, bearing):
    assert "translation" not in kinds(lint("mine", write_pack(bearing)))
    packs = write_pack(bearing.replace("title: Bearing", "title: {en: Bearing, es: Aplastamiento}"))
    assert [f.name for f in lint("mine", packs).findings if f.kind == "translation"] == ["otherwise", "title"]
    packs = write_pack(bearing.replace("title: Bearing", "title: {en: Bearing}"))
    assert any("`title` has no `es` translation" in f.message.en for f in lint("mine", packs).findings)


def test_enormous_powers_are_not_multiplied_out(write_pack):
    when = "(x + y + 1)^1000 * " + " * ".join(f"(x + {n} * y + {n})" for n in range(2, 40))
    cases = f'[{{when: "{when} < 3", value: 1}}, {{when: "{when} >= 3", value: 1}}]'
    report = lint("mine", write_pack(f'clause: "1"\ninputs: {{x: {{}}, y: {{}}}}\ndefine: {{k: {{cases: {cases}}}}}'))
    assert report.names("cover", "proved") == ["k"]


def test_the_longest_chain_that_loads_can_be_linted(write_pack):
    chain = "".join(f"  x{n + 1}: {{value: sqrt(x{n} * k), source: None}}\n" for n in range(190))
    cases = "{cases: [{when: x0 < 1, value: 1}, {when: x0 > 1, value: 1}]}"
    last = "{cases: [{when: x190 <= x0, value: 1}, {when: x190 > x0, value: x190 / x0}], source: None}"
    packs = write_pack(f'clause: "1"\ninputs: {{x0: {{range: positive}}}}\ndefine:\n  k: {cases}\n{chain}  z: {last}')
    assert kinds(lint("mine", packs)) == ["gap"]


@pytest.mark.parametrize("name", ["figures.yaml", "forces.yaml"])
def test_the_files_that_loading_leaves_unread_are_read(name, write_pack, bearing):
    with pytest.raises(rulekit.PackError, match=f"{name}:1"):
        lint("mine", write_pack(bearing, files={name: "nonsense: {of: nothing}"}))


FORCES = """
clause: "1"
checked_against: Nothing
inputs: {N: {unit: kN, action: true}, V_Ed: {unit: kN, action: true}}
define:
  V: {unit: kN, value: abs(V_Ed), output: true}
  ratio: {value: V / (9 kN), output: true}
  sheared: {type: boolean, value: V > 0, output: true}
verify:
  axial: {applies: N != 0, that: abs(N) <= 9 kN, checks: [N]}
"""


@pytest.mark.parametrize(
    ("entry", "is_flagged"),
    [
        ("{applies: V_Ed != 0, that: V <= 9 kN}", True),
        ("{applies: V_Ed != 0, that: ratio <= 1}", True),
        ("{applies: N != 0, that: V <= 9 kN}", True),
        ("{that: V <= 9 kN, checks: [V_Ed, N]}", True),
        ("{applies: V > 0, that: V <= 9 kN, checks: [V_Ed]}", False),
        ("{applies: sheared, that: ratio <= 1, checks: [V_Ed]}", False),
        ("{applies: N > 0, that: V <= 9 kN - N, checks: [V_Ed]}", False),
    ],
)
def test_a_force_that_could_go_unchecked_is_an_error(entry, is_flagged, write_pack):
    assert kinds(lint("mine", write_pack(f"{FORCES}  shear: {entry}"))) == ["unchecked"] * is_flagged


@pytest.mark.parametrize(("head", "kinds"), [("", ["shadowed"]), ("remove: [plate]", [])])
def test_a_catalogue_hides_a_formula_only_while_an_input_names_its_rows(head, kinds, write_pack):
    catalogue = {
        "catalogues/plates/catalogue.yaml": "tables: [{file: t.csv}]",
        "catalogues/plates/t.csv": "name,A [mm2]\nP1,10",
    }
    parent = 'clause: "1"\ninputs: {plate: {catalogue: plates, gives: [A]}, A: {unit: mm2}}'
    write_pack(parent, id="parent", files=catalogue)
    packs = write_pack('clause: "2"\ndefine: {A: {value: 500 mm2}}', head=f"extends: parent\n{head}")
    assert [finding.kind for finding in lint("mine", packs).findings] == kinds
