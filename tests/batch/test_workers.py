"""However the work is cut and wherever it runs, the results are identical."""

import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from rulekit.batch import Options, check_tables, station_buffer
from rulekit.batch.tables import text


def structure(folder, stations):
    """Two codes, ties between rows, bad rows and a stray, in no order."""
    chance, count = np.random.default_rng(2), 1500
    members = pl.DataFrame(
        {
            "member": [f"M{n}" for n in range(40)],
            "code": ["ce-anejo22", "en1993-1-1-2005"] * 20,
            "section": chance.choice(["HEB 200", "IPE 300", "HEA 260"], 40),
            "steel": "S275",
            "L [m]": 4,
        }
    )
    forces = {
        "member": [f"M{n}" for n in chance.integers(0, 41, count)],
        "combination": chance.integers(0, 4 if stations else 900, count),
        "N_Ed [kN]": chance.choice([-300, 0, 200, 350, np.nan], count, p=[0.25, 0.25, 0.25, 0.245, 0.005]),
        "M_y_Ed [kNm]": chance.choice([0, 20, -40], count),
    }
    pl.DataFrame(forces | ({"position [m]": chance.integers(0, 5, count)} if stations else {})).write_csv(
        folder / "f.csv"
    )
    return members, folder / "f.csv"


def assert_identical(one, other):
    assert_frame_equal(one.table, other.table, check_exact=True)
    assert one.problems == other.problems and one.findings.rows == other.findings.rows == 1500
    assert {"pass", "error", "incomplete"} <= set(one.table["status"])


@pytest.fixture
def small_jobs(monkeypatch):
    def cut():
        monkeypatch.setattr(text, "BLOCK_SIZE", 2500)
        monkeypatch.setattr(station_buffer, "ROWS_AT_ONCE", 250)

    return cut


@pytest.mark.parametrize(("stations", "workers"), [(False, 1), (True, 1), (True, 2)])
@pytest.mark.slow
def test_small_jobs_and_other_processes(tmp_path, small_jobs, stations, workers):
    tables, shares = structure(tmp_path, stations), []
    whole = check_tables(*tables, Options())
    small_jobs()
    assert_identical(whole, check_tables(*tables, Options(workers=workers), progress=shares.append))
    assert len(shares) > 5 and shares == sorted(shares) and 0.9 < shares[-1] <= 1


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker(tmp_path, small_jobs):
    distributed, psutil = pytest.importorskip("distributed"), pytest.importorskip("psutil")
    tables, killed = structure(tmp_path, stations=False), []
    whole = check_tables(*tables, Options())
    small_jobs()
    settings = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path), "silence_logs": 50}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **settings) as cluster:

        def kill_one(share):
            if not killed:
                killed.append(share)
                psutil.Process(cluster.workers[0].pid).kill()

        assert_identical(whole, check_tables(*tables, Options(scheduler=cluster.scheduler_address), progress=kill_one))
    assert killed[0] < 0.5
