"""Running jobs here, in other processes or on a Dask cluster. Their findings come back in the order of the table."""

import pickle
import signal
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from typing import Any, NamedTuple, Protocol

from rulekit.batch.findings import Findings
from rulekit.batch.plan import Plan
from rulekit.errors import InputError, quoted
from rulekit.texts import _

CONNECT_SECONDS = 10


class Job(NamedTuple):
    """A function of `jobs`, with the arguments that follow the plan."""

    function: Callable[..., Findings]
    arguments: tuple[object, ...]
    progress: float  # the share of all the work that is done with it


class _Pending(Protocol):
    """A future, of the standard library or of Dask."""

    def result(self) -> Findings: ...


def run_jobs(plan: Plan, jobs: Iterable[Job]) -> Iterator[tuple[Findings, float]]:
    """The findings of each job, with its progress."""
    if plan.options.workers <= 1 and not plan.options.scheduler:
        yield from ((job.function(plan, *job.arguments), job.progress) for job in jobs)
        return
    # The plan goes with every job, compiled packs included, so a worker needs no files and may be replaced at any time.
    sent = pickle.dumps(plan)
    pending: deque[tuple[_Pending, float]] = deque()
    pool = _cluster(plan.options.scheduler) if plan.options.scheduler else _processes(plan.options.workers)
    with pool as (submit, size):
        for job in jobs:
            pending.append((submit(_work, sent, pickle.dumps(job)), job.progress))
            if len(pending) > 2 * size:  # so that memory does not grow with the table
                future, progress = pending.popleft()
                yield future.result(), progress
        yield from ((future.result(), progress) for future, progress in pending)


def _work(plan: bytes, sent: bytes) -> Findings:
    job: Job = pickle.loads(sent)
    return job.function(_plan(plan), *job.arguments)


@lru_cache(maxsize=1)
def _plan(sent: bytes) -> Plan:
    plan: Plan = pickle.loads(sent)
    return plan


@contextmanager
def _processes(workers: int) -> Iterator[tuple[Callable[..., _Pending], int]]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    # polars has threads, which a fork would lose. Ctrl-C is for this process: the workers only finish their jobs.
    with ProcessPoolExecutor(workers, get_context("spawn"), signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        yield partial(_without_interrupt, pool.submit), workers


def _without_interrupt(submit: Callable[..., _Pending], *arguments: object) -> _Pending:
    """A worker that starts now inherits the mask, which covers it until its initializer has run."""
    if not hasattr(signal, "pthread_sigmask"):
        return submit(*arguments)
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        return submit(*arguments)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Callable[..., _Pending], int]]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            _('A cluster needs the dask extra. In the rulekit folder run pip install ".[dask]".')
        ) from None
    connect: Any = Client  # Dask has no types
    try:
        client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            _("No Dask scheduler answers at {address}: {error}", address=quoted(address), error=error)
        ) from None
    with client, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        yield partial(client.submit, pure=False), max(sum(client.nthreads().values()), 1)
