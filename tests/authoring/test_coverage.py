import pytest

from rulekit.authoring.coverage import cover
from rulekit.authoring.lookup import written
from rulekit.authoring.mutation import mutate

# 1100 mm2 x 300 MPa / 1.1 = 300 kN, and 0.9 x 1100 mm2 x 400 MPa / 1.1 = 360 kN
LOW = "inputs: {F: 150 kN, A: 1100 mm2, f_y: 300 MPa}\nstated: {R: 300.0 kN, u_bearing: 0.500}\n"
HIGH = "inputs: {F: 400 kN, A: 1100 mm2, f_y: 400 MPa}\nstated: {R: 360.0 kN}\nexpect: {status: fail}\n"


def examples(*texts, code="mine"):
    return {"examples/all.yaml": "---\n".join(f"code: {code}\n{text}" for text in texts)}


def survivors(packs, code="mine"):
    coverage = cover(code, packs)
    return [outcome.after for outcome in mutate(coverage, written(coverage.pack)).survivors]


def test_published_figures_are_kept_apart(write_pack, bearing):
    packs = write_pack(bearing, files=examples(f"basis: published\n{LOW}", f"basis: computed\n{LOW}", HIGH))
    (row,) = cover("mine", packs).clauses("en")
    assert [row.counts[key] for key in ("cases", "published", "computed", "unlabelled", "unreached")] == [5, 4, 0, 1, 0]


@pytest.mark.parametrize("example", [HIGH.split("stated")[0], HIGH.replace("360.0", "360.1")], ids=["empty", "wrong"])
def test_an_example_that_proves_nothing_reaches_nothing(example, write_pack, bearing):
    coverage = cover("mine", write_pack(bearing, files=examples(LOW, example)))
    assert [place.line for place, _ in coverage.unreached] == [12]
    assert len(coverage.empty + coverage.failed) == 1


def test_an_example_that_expects_bad_input_counts_what_it_reached(write_pack):
    clause = """
    clause: "1"
    inputs: {x: {}}
    define: {y: {cases: [{when: x > 0, value: x}, {when: otherwise, value: 0}]}}
    scope: [{require: y < 5, invalid: Too large}]
    """
    meant, misspelt = (f"inputs: {{{name}: 9}}\nexpect: {{status: invalid}}\n" for name in ("x", "xx"))
    coverage = cover("mine", write_pack(clause, files=examples(meant, misspelt)))
    assert [position for _, position in coverage.basis] == [0]
    assert [run.faults[0].en[:17] for run in coverage.failed] == ['Unknown name "xx"']


def test_bad_input_is_met_by_a_range_and_not_by_a_mistyped_value(write_pack):
    clause = 'clause: "1"\ninputs: {x: {unit: mm, range: positive}, c: {choices: [a]}}\nverify: {v: {that: x <= 1 m}}'
    texts = (f"inputs: {{{given}}}\nexpect: {{status: invalid}}\n" for given in ("x: -1 mm", "x: 1 kN", "x: 1", "c: b"))
    coverage = cover("mine", write_pack(clause, files=examples(*texts)))
    assert [dict(run.member.inputs) for run in coverage.failed] == [{"x": "1 kN"}, {"x": "1"}, {"c": "b"}]


def test_the_examples_of_packs_that_extend_or_use_it_count(write_pack, bearing):
    write_pack(bearing, head="abstract: true")
    write_pack(id="child", head="extends: mine", files=examples(LOW, code="child"))
    high = "inputs: {f_y: 400 MPa}\nstated: {k_b: 0.900}\n"
    use = 'clause: "1"\ninputs: {f_y: {unit: MPa}}\nuse: [{pack: mine, take: [k], with: [f_y], suffix: _b}]'
    packs = write_pack(use, id="user", files=examples(high, code="user"))
    assert cover("mine", packs).unreached == []
    assert not {"0.99", "1.21"} & set(survivors(packs))


def test_survivors_are_the_changes_that_no_example_notices(write_pack, bearing):
    assert survivors(write_pack(bearing, files=examples(LOW, HIGH))) == [
        "f_y < 355 MPa",
        "f_y <= 390.5 MPa",
        "f_y >= 355 MPa",
        "f_y > 390.5 MPa",
        "F >= 0 kN",
        "F < R",
        "f_y < 460 MPa",
        "f_y <= 506 MPa",
    ]


def test_examples_on_the_limits_catch_the_rest(write_pack, bearing):
    more = [
        "inputs: {F: 355 kN, A: 1100 mm2, f_y: 355 MPa}\nexpect: {status: pass}\n",
        "inputs: {F: 1 kN, A: 1100 mm2, f_y: 356 MPa}\nstated: {k: 0.900}\n",
        "inputs: {F: 0 kN, A: 1100 mm2, f_y: 460 MPa}\nexpect: {status: incomplete}\n",
        "inputs: {F: 1 kN, A: 1100 mm2, f_y: 461 MPa}\nexpect: {status: out_of_scope}\n",
    ]
    assert survivors(write_pack(bearing, files=examples(LOW, HIGH, *more))) == []


def test_a_change_is_made_once_in_the_text_however_often_it_is_repeated(write_pack):
    clause = """
    clause: "1"
    for: {i: [y, z]}
    inputs: {x_<i>: {}, big: {type: boolean}}
    define:
      k_<i>:
        cases:
          - {when: x_<i> > 5, cases: [{when: big, value: 3}, {when: otherwise, value: 2}]}
          - {when: otherwise, value: 7}
    """
    packs = write_pack(clause, files=examples("inputs: {x_z: 5.2, big: true}\nstated: {k_z: 3.00}\n"))
    assert sorted(survivors(packs)) == ["2.2", "7.7", "x_y >= 5 and big"]
