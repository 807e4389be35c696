"""What the manual shows."""

import re
import runpy

import pytest

import helmgrid

EXAMPLE = "examples/python/reflector.py"


def test_the_samples_run(root, capsys):
    samples = re.findall(r"(?ms)^```python\n(.*?)^```$", (root / "docs/python.md").read_text())
    example = (root / EXAMPLE).read_text()
    exec("\n".join(sample for sample in samples if sample not in example), {})
    assert len(capsys.readouterr().out.splitlines()) == 2


def test_the_example_gains_what_the_manual_says(root, tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    runpy.run_path(str(root / EXAMPLE))["main"](tmp_path / "field.png")
    printed, shown = (
        [float(gain) for gain in re.search(r"flat: (\S+) dB, bent: (\S+) dB", text).groups()]
        for text in (capsys.readouterr().out, (root / "docs/python.md").read_text())
    )
    # The last digit may round either way.
    assert printed == pytest.approx(shown, abs=0.15)
    assert (tmp_path / "field.png").stat().st_size > 0


def test_the_version_is_the_project_s(root):
    assert re.search(r"<version>([\d.]+)", (root / "pom.xml").read_text())[1] == helmgrid.__version__
