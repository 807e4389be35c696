"""The life of the process."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import helmgrid

LONG = {"wavenumber": np.linspace(200, 300, 5000).tolist(), "scatterers": [{"circle": {"radius": 1}}]}


@pytest.fixture(scope="module")
def client():
    with helmgrid.Client(threads=2) as own:
        yield own


def ends(pid):
    """Whether the process is gone, or only waits to be reaped, within a generous time."""
    for _ in range(600):
        try:
            if Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].startswith("Z"):
                return True
        except OSError:
            return True
        time.sleep(0.05)
    return False


@pytest.fixture
def interruptible():
    """A shell starts a job in the background with Ctrl-C ignored, and Python then leaves it so."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_cancels_and_keeps_the_process(client, circle, interruptible):
    before = client.solve(circle)
    pid = client.pid
    with pytest.raises(KeyboardInterrupt):
        client.solve(LONG, progress=lambda stage: signal.raise_signal(signal.SIGINT))
    np.testing.assert_allclose(client.solve(circle).far_field, before.far_field, atol=1e-10)
    assert client.pid == pid


def test_threads_take_turns(client, circle):
    with ThreadPoolExecutor(4) as pool:
        solutions = pool.map(lambda wavenumber: client.solve(circle, {"wavenumber": wavenumber}), range(1, 9))
    assert [solution.wavenumbers[0] for solution in solutions] == list(range(1, 9))


def test_a_death_in_a_call_raises_and_one_between_calls_does_not(client, circle):
    with pytest.raises(helmgrid.ChildError, match="by signal 9"):
        client.solve(LONG, progress=lambda stage: os.kill(client.pid, signal.SIGKILL))
    assert client.check(circle).summary["unknowns"] > 0
    os.kill(client.pid, signal.SIGKILL)
    assert client.check(circle).summary["unknowns"] > 0


def test_a_fork_has_a_process_of_its_own(client, circle):
    def in_fork():
        client.check(circle)
        own = client.pid
        client.close()
        sys.exit(0 if own != pid and client.pid is None and ends(own) else 1)

    client.check(circle)
    pid = client.pid
    fork = multiprocessing.get_context("fork").Process(target=in_fork)
    fork.start()
    fork.join()
    assert fork.exitcode == 0
    client.check(circle)
    assert client.pid == pid


PARENT = """
import os, sys, helmgrid
client = helmgrid.Client()
problem = {"wavenumber": range(200, 5000), "scatterers": [{"circle": {"radius": 1}}]}
def report(stage):
    if os.fork() == 0:
        sys.stdin.read()
        os._exit(0)
    print(client.pid, flush=True)
    sys.stdin.read()
client.solve(problem, progress=report)
"""


def test_a_busy_process_ends_with_a_parent_that_is_killed_though_a_fork_lives_on():
    environment = os.environ | {"PYTHONPATH": str(Path(helmgrid.__file__).parents[1])}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", PARENT], env=environment, **pipes) as parent:
        pid = int(parent.stdout.readline())
        # So a terminal's Ctrl-C does not reach it.
        assert os.getpgid(pid) != os.getpgid(parent.pid)
        parent.kill()
        assert ends(pid)


def test_the_variable_comes_before_the_path(circle, tmp_path, monkeypatch):
    for name in "helmgrid", "other":
        (tmp_path / name).write_text(f"#!/bin/sh\necho 'error: {name} has no Java' >&2\nexit 1\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("HELMGRID", str(tmp_path / "other"))
    with pytest.raises(helmgrid.ChildError, match="exit code 1\nerror: other has no Java"):
        helmgrid.Client().check(circle)
    monkeypatch.delenv("HELMGRID")
    with pytest.raises(helmgrid.ChildError, match="helmgrid has no Java"):
        helmgrid.Client().check(circle)
    (tmp_path / "helmgrid").unlink()
    with pytest.raises(helmgrid.ChildError, match="set HELMGRID"):
        helmgrid.Client().check(circle)


def test_what_the_jvm_prints_is_passed_on(circle, monkeypatch, capsys):
    monkeypatch.setenv("JAVA_OPTS", "-XX:+PrintCommandLineFlags")
    with helmgrid.Client() as client:
        assert client.check(circle).summary["unknowns"] > 0
    assert "+PrintCommandLineFlags" in capsys.readouterr().err
