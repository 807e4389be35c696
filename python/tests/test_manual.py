"""What the manual shows."""

import re

import helmgrid


def test_the_samples_run(root, capsys):
    samples = re.findall(r"(?ms)^```python\n(.*?)^```$", (root / "docs/python.md").read_text())
    exec("\n".join(samples), {})
    assert len(capsys.readouterr().out.splitlines()) == 2


def test_the_version_is_the_project_s(root):
    assert re.search(r"<version>([\d.]+)", (root / "pom.xml").read_text())[1] == helmgrid.__version__
