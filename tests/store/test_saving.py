import multiprocessing
import os
import shutil
import signal
from dataclasses import replace
from datetime import UTC, datetime

import pytest

import rulekit
from rulekit import InputError, read_members
from rulekit.packs.library import SHIPPED
from rulekit.store import database, run_json, saving
from rulekit.store.loading import RunLoader, Selection, find_runs
from rulekit.store.saving import save

pytestmark = pytest.mark.slow

forking = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")


def test_a_run_keeps_inputs_result_steps_and_who_and_when(db, checked, runs, monkeypatch):
    monkeypatch.setenv("RULEKIT_USER", "Peña")
    start = datetime.now(UTC).replace(microsecond=0)
    save(*checked(), combinations=["ELU 1", "ELU 2", "ELU 3"])
    _, [run] = runs("show", 1)
    assert (run["name"], run["project"], run["combination"], run["made_by"]) == ("A", "Nave", "ELU 1", "MB")
    assert run["saved_by"] == "Peña"
    assert start <= datetime.fromisoformat(run["saved_at"]) <= datetime.now(UTC)
    assert run["inputs"] == {"plate": "P10", "F": "240 kN"}
    assert (run["status"], run["utilisation"]) == ("pass", pytest.approx(0.96))
    assert run["governing"] == {"id": "bearing", "clause": "4.2", "equation": "4.3"}
    steps = {step["name"]: step for step in run["steps"]}
    assert (steps["R"]["value"], steps["R"]["unit"]) == (pytest.approx(250), "kN")
    assert steps["R"]["formula"] == "k * A * f_y / gamma"
    assert (steps["k"]["case"], steps["k"]["equation"]) == ({"formula": "f_y <= 355 MPa"}, "4.1a")
    assert [(row["name"], row["cells"]["A"]) for row in run["catalogue_rows"]] == [("P10", "1000 mm2")]


def test_rules_texts_and_rows_are_stored_once(saved, sql, checked, edit, packs, tmp_path):
    def counts():
        return [sql(f"SELECT count(*) FROM {name}")[0][0] for name in ("runs", "rulesets", "texts", "catalogue_rows")]

    assert counts() == [3, 1, 5, 2]
    members, _ = checked()
    elsewhere = shutil.copytree(packs, tmp_path / "a colleague's")
    save(members, [member.run(elsewhere) for member in members])
    assert counts() == [6, 1, 5, 2]
    edit("1.1}", "1.2}")
    save(*checked())
    assert counts() == [9, 2, 6, 2]


def test_clauses_and_dependencies_are_rows(saved, sql):
    assert sql("SELECT clause, title, file, line FROM rules WHERE rule = 'R'") == [
        ("4.2", "Bearing", "mine/1.yaml", 17)
    ]
    needs = sql("SELECT needs FROM dependencies WHERE rule IN ('R', 'A') AND needs NOT LIKE 'scope%'")
    assert sorted(needs) == [("A",), ("f_y",), ("gamma",), ("k",), ("plate",)]
    assert sql("SELECT run, number FROM steps WHERE rule = 'V_R'") == [(3, pytest.approx(528))]


def test_what_was_asked_after_the_check_is_not_part_of_the_record(db, checked, sql):
    members, results = checked()
    assert results[0].value("V_R") == pytest.approx(165)
    save(members, results)
    assert sql("SELECT run FROM steps WHERE rule = 'V_R'") == [(3,)]


@pytest.mark.parametrize(
    ("inputs", "status", "message"),
    [
        ("{F: 1 kN}", "incomplete", "Faltan datos: plate (A)."),
        ("{F: 1 kN, plate: P10, f_y: 500 MPa}", "out_of_scope", "No cubre aceros superiores"),
        ("{F: 1 kN, plate: P10, gamma: 0}", "error", "No se puede calcular R: su fórmula divide por cero."),
    ],
)
def test_a_run_without_a_verdict_keeps_its_reason(db, checked, runs, run, inputs, status, message):
    save(*checked(f"{{code: mine, inputs: {inputs}}}"))
    _, [shown] = runs("show", 1, "--lang", "es")
    assert (shown["status"], shown["utilisation"], shown["governing"]) == (status, None, None)
    assert message in run("runs", "show", 1, "--lang", "es").stdout
    assert runs("replay")[0] == 0


def test_awkward_text_and_numbers_come_back_with_the_same_hash(db, checked, packs, runs):
    [member, *_], _ = checked()
    name = "Viga ñ 🏗 '; DROP TABLE runs; -- %s :x \\ \n\0\udcff"
    numbers = (-0.0, 1.5e-20, 0.1 + 0.2, 1e16, 123456789.12345679)
    given = [{"plate": {"A": "10 cm2"}, "F": "1 kN", "k": number} for number in numbers]
    results = [rulekit.check("mine", inputs, packs, name=name) for inputs in given]
    save([replace(member, project=name)] * len(results), results)
    assert runs("verify")[0] == runs("replay")[0] == 0
    assert len(runs("list", "--project", name)[1]) == len(numbers)
    for position, number in enumerate(numbers, start=1):
        _, [shown] = runs("show", position)
        assert [step["value"] for step in shown["steps"] if step["name"] == "k"] == [number]
        assert shown["overrides"] == ["k"]


def test_more_runs_than_fit_in_one_statement(db, checked, runs, monkeypatch):
    monkeypatch.setattr(saving, "AT_A_TIME", 4)
    monkeypatch.setattr("rulekit.store.loading.PAGE", 5)
    members, results = checked()
    assert save(members * 7, results * 7).runs == range(1, 22)
    assert [run["name"] for run in runs("list")[1]] == list("ABC") * 7
    assert runs("verify")[0] == 0


def test_only_checks_are_saved(checked, packs, tmp_path):
    [member, *_], _ = checked()
    with pytest.raises(InputError, match="Only a check"):
        save([member], [member.run(packs, ["R"])])
    assert not (tmp_path / "runs.db").exists()


@pytest.mark.parametrize("moment", ["creating", "saving"])
@forking
def test_a_process_killed_while_saving_leaves_nothing(db, checked, edit, runs, sql, moment):
    before = save(*checked()) if moment == "saving" else None
    edit("1.1}", "1.2}")
    members, results = checked()

    def writer():
        owner, name = (saving, "_append") if before else (database, "_upgrade")
        work = getattr(owner, name)

        def work_and_die(target, *rest):
            connection = target.connection() if before else target
            if connection.dialect.name == "sqlite":  # so that pages reach the file before any commit
                connection.exec_driver_sql("PRAGMA cache_size = 1")
            work(target, *rest)
            os.kill(os.getpid(), signal.SIGKILL)

        setattr(owner, name, work_and_die)
        save(members * 20, results * 20)

    process = multiprocessing.get_context("fork").Process(target=writer)
    process.start()
    process.join()
    assert process.exitcode == -signal.SIGKILL
    assert len(runs("list")[1]) == (3 if before else 0)
    if before:
        assert runs("verify") == (
            0,
            [{"intact": True, "runs": 3, "head": before.head, "vouched": None, "findings": []}],
        )
        assert sql("SELECT count(*) FROM rulesets") == [(1,)]
    assert save(members, results).runs.start == (4 if before else 1)
    assert runs("verify")[0] == 0


@forking
def test_eight_writers_at_once_on_a_new_database(db, checked, runs):
    members, results = checked()
    context = multiprocessing.get_context("fork")
    together = context.Barrier(8)

    def writer(number):
        together.wait()
        for turn in range(3):
            save([replace(member, project=f"{number}.{turn}") for member in members], results)

    processes = [context.Process(target=writer, args=[number]) for number in range(8)]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    assert [process.exitcode for process in processes] == [0] * 8
    _, listed = runs("list")
    assert [(run["id"], run["name"]) for run in listed] == list(enumerate("ABC" * 24, start=1))
    assert len({run["project"] for run in listed}) == 24
    assert runs("verify")[0] == 0


@pytest.mark.parametrize(
    "damage",
    ["UPDATE texts SET content = 'x'", "UPDATE catalogue_rows SET name = 'x'", "DELETE FROM rules", "DELETE FROM head"],
)
def test_a_new_run_is_not_built_on_damaged_rows(saved, checked, sql, damage):
    sql(damage)
    with pytest.raises(InputError, match="Nothing was saved"):
        save(*checked())
    assert sql("SELECT count(*) FROM runs") == [(3,)]


def shipped_checks(pattern):
    members = (member for path in sorted(SHIPPED.glob(pattern)) for member in read_members(path))
    return [m for m in members if "of" not in m.expect and m.expect.get("status") != "invalid"]


@pytest.mark.parametrize(
    "pattern", ["en1993-1-1-2005/examples/published.yaml", pytest.param("*/examples/*.yaml", marks=pytest.mark.slow)]
)
def test_the_record_says_what_the_check_said(runs, pattern):
    members = shipped_checks(pattern)
    results = [member.run() for member in members]
    save(members, results)
    with database.opened() as session:
        loader = RunLoader(session)
        records = [run_json.whole_run(loader.load(run), "es") for run in find_runs(session, Selection())]
    assert len(records) == len(members) > 0
    for record, result in zip(records, results, strict=True):
        said = result.to_dict("es")
        for key in ("status", "utilisation", "governing", "problems", "missing", "overrides", "notes", "packs"):
            assert record[key] == said[key], (result.name, key)
        for part, name in (("steps", "name"), ("verifications", "id")):
            kept = {step[name]: step for step in record[part]}
            for step in said[part]:
                shared = kept[step[name]].keys() - {"case", "document"}
                assert {key: step[key] for key in shared} == {key: kept[step[name]][key] for key in shared}
        assert (record["unused"], set(record["assumptions"])) == (said["unused"], set(said["assumptions"]))
