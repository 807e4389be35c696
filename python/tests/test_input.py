"""Problems as dicts and files, and what comes of bad ones."""

import os
import subprocess
from fractions import Fraction

import numpy as np
import pytest

import helmgrid


def test_files_are_found_from_the_folder_that_is_current_now(circle, tmp_path, monkeypatch):
    helmgrid.check(circle)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "é").mkdir()
    (tmp_path / "é/square.csv").write_text("0,0\n1,0\n1,1\n0,1\n0,0\n")
    (tmp_path / "é/square.yaml").write_text("wavenumber: 2\nscatterers: [{file: square.csv}]\n")

    from_dict = helmgrid.solve({"wavenumber": 2, "scatterers": [{"file": "é/square.csv"}]})
    for other in helmgrid.solve("é/square.yaml"), helmgrid.solve(tmp_path / "é/square.csv", {"wavenumber": 2}):
        np.testing.assert_allclose(other.far_field, from_dict.far_field, atol=1e-10)
    assert os.listdir() == ["é"]


def test_any_kind_of_number_and_sequence_will_do():
    def far_field(wavenumber, corners, admittance, flag):
        body = {"polygon": corners, "boundary": {"admittance": admittance}}
        return helmgrid.solve({"wavenumber": wavenumber, "scatterers": [body], "output": {"boundary": flag}}).far_field

    plain = far_field([1, 2], [[0, 0], [1, 0], [0, 0.5]], [0.5, -0.25], False)
    corners = (np.zeros(2, np.uint8), np.float32([1, 0]), (np.array(0), Fraction(1, 2)))
    fancy = far_field(range(1, 3), corners, np.complex64(0.5 - 0.25j), np.False_)
    np.testing.assert_allclose(fancy, plain, atol=1e-10)


def test_an_error_has_the_message_of_the_command(tmp_path):
    file = tmp_path / "bad.yaml"
    file.write_text("wavenumber: 2\nscatterers:\n  - circel: {radius: 1}\n")
    command = subprocess.run([os.environ.get("HELMGRID", "helmgrid"), "solve", file], capture_output=True, text=True)
    with pytest.raises(helmgrid.InputError, match="line 3") as caught:
        helmgrid.solve(file)
    assert f"error: {caught.value}\n" in command.stderr


@pytest.mark.parametrize(
    "keys, message",
    [
        ({"scatterers": [{"circle": {"radius": -1}}]}, r"^scatterers\[0\]\.circle\.radius must be a positive number"),
        ({"scatterers": [{"circle": {"radius": 1}}, {"polygon": [[3, 0], [4, 0]]}]}, r"^scatterers\[1\]"),
        ({"wavenumber": np.nan}, "^wavenumber must be a finite number"),
        ({"wavenumber": 3 + 1j}, "^wavenumber must be real"),
        ({"output": {"points": np.array([2 + 1j])}}, r"^output\.points\[0\] must be real"),
        ({"output": {"points": np.ones((4, 4))}}, r"^output\.points\[0\] must be"),
        ({"output": "points"}, "^output must be"),
        ({"wavenumber": {1, 2}}, "^wavenumber must be .* not a set"),
        ({"parameters": {"r": [1, 2]}, "scatterers": [{"circle": {"radius": "r"}}]}, "^parameters.r is a series"),
        ({"parameters": {"r": 1}, "scatterers": [{"circle": {"radius": "s"}}]}, r"^scatterers\[0\]\.circle\.radius"),
        ({"acuracy": 1e-3}, "^acuracy.*accuracy"),
    ],
)
def test_an_error_in_a_dict_names_its_key(circle, keys, message):
    with pytest.raises(helmgrid.InputError, match=message):
        helmgrid.solve(circle | keys)


def test_a_missing_file_and_an_empty_dict(tmp_path):
    with pytest.raises(helmgrid.InputError, match="absent.yaml"):
        helmgrid.check(tmp_path / "absent.yaml")
    with pytest.raises(helmgrid.InputError, match="wavenumber"):
        helmgrid.check({})


def test_a_limit(circle):
    with pytest.raises(helmgrid.LimitError, match="the limit is"):
        helmgrid.solve(circle, {"output.far_field": 10**7})


def test_a_warning_comes_once_and_points_at_the_caller(circle):
    with pytest.warns(helmgrid.HelmgridWarning, match="accuracy is not checked") as caught:
        helmgrid.solve(circle | {"accuracy": 1e-3, "mesh": {"elements": 64}})
    assert [warning.filename for warning in caught] == [__file__]


def test_a_solve_that_falls_short_raises_with_its_result(circle):
    solver = {"method": "gmres", "preconditioner": "none", "max_iterations": 2, "tolerance": 1e-12}
    with pytest.raises(helmgrid.ConvergenceError, match="not converged") as caught:
        helmgrid.solve(circle | {"mesh": {"elements": 64}, "solver": solver})
    assert not caught.value.result.summary["converged"]
    assert np.isfinite(caught.value.result.far_field).all()


def test_a_wavenumber_that_fails_leaves_the_others(circle):
    with pytest.raises(helmgrid.LimitError, match="no result at") as caught:
        helmgrid.solve(circle | {"wavenumber": [1e9, 3]})
    far_field = caught.value.result.far_field
    assert np.isnan(far_field[0]).all()
    np.testing.assert_allclose(far_field[1], helmgrid.solve(circle).far_field[0], atol=1e-10)
