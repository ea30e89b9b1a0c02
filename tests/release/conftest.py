import gc

import pytest


@pytest.fixture(scope="module", autouse=True)
def rare_collections():
    """These tests hold every pack in memory. Like the command itself, they save seconds by collecting less often."""
    before = gc.get_threshold()
    gc.set_threshold(100_000)
    yield
    gc.set_threshold(*before)
