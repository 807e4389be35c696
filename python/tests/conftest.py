"""The tests share the package's own process, which they find as a user would: by HELMGRID or on PATH."""

from pathlib import Path

import pytest


@pytest.fixture
def root():
    return Path(__file__).parents[2]


@pytest.fixture
def circle():
    return {"wavenumber": 3, "scatterers": [{"circle": {"radius": 1}}]}
