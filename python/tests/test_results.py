"""The arrays, against series and against the command's files."""

import csv
import json

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import h1vp, hankel1, jn_zeros, jv

import helmgrid

ORDERS = np.arange(-30, 31)


def soft_circle(wavenumber, direction, angles, radial, radius=1):
    """The wave that a soft circle scatters, given the radial factor of each order."""
    weights = -(1j**ORDERS) * jv(ORDERS, wavenumber * radius) / hankel1(ORDERS, wavenumber * radius)
    return (radial * weights * np.exp(1j * np.outer(angles - np.radians(direction), ORDERS))).sum(axis=1)


def at_points(wavenumber, direction, points, radius=1):
    radial = hankel1(ORDERS, wavenumber * np.hypot(*points.T)[:, None])
    return soft_circle(wavenumber, direction, np.arctan2(points[:, 1], points[:, 0]), radial, radius)


def test_fields_go_by_wavenumber_incident_wave_and_place(circle):
    wavenumbers, directions = np.array([4.0, 2.0]), np.arange(0, 90, 30)
    points = np.random.default_rng(1).uniform(1, 3, (5, 2))
    solution = helmgrid.solve(
        circle
        | {
            "wavenumber": wavenumbers,
            "incident": {"plane_wave": {"direction": directions}},
            "accuracy": 1e-9,
            "output": {"far_field": np.int32(8), "points": points},
        }
    )

    assert solution.far_field.shape == (2, 3, 8) and solution.far_field.dtype == np.complex128
    assert_array_equal(solution.wavenumbers, wavenumbers)
    assert_array_equal(solution.angles, np.arange(0, 360, 45))
    assert_array_equal(solution.points, points)
    for k, wavenumber in enumerate(wavenumbers):
        for i, direction in enumerate(directions):
            far = np.sqrt(2 / (np.pi * wavenumber)) * np.exp(-1j * np.pi * (ORDERS / 2 + 1 / 4))
            exact = soft_circle(wavenumber, direction, np.radians(solution.angles), far)
            assert_allclose(solution.far_field[k, i], exact, atol=1e-8)
            scattered = at_points(wavenumber, direction, points)
            total = scattered + np.exp(1j * wavenumber * points @ np.sin(np.radians([direction + 90, direction])))
            assert_allclose(solution.scattered[k, i], scattered, atol=1e-8)
            assert_allclose(solution.total[k, i], total, atol=1e-8)
            assert_allclose(solution.insertion_loss[k, i], -20 * np.log10(abs(total)), atol=1e-6)


def test_the_gradient_goes_by_point_and_parameter():
    wavenumbers, points = [2, 3], np.array([[2.0, 1], [-1, 3], [0, -2]])
    solution = helmgrid.solve(
        {
            "parameters": {"r": np.float64(0.5), "a": 0.25},
            "wavenumber": wavenumbers,
            "scatterers": [{"circle": {"radius": "r + 2*a"}}],
            "accuracy": 1e-7,
            "output": {"points": points, "gradient": True},
        }
    )

    assert solution.parameters == ["r", "a"]
    assert solution.gradient.shape == (2, 1, 3, 2)
    for k, wavenumber in enumerate(wavenumbers):
        incident = np.exp(1j * wavenumber * points[:, 0])
        below, above = (incident + at_points(wavenumber, 0, points, 1 + step) for step in (-1e-5, 1e-5))
        assert_allclose(solution.gradient[k, 0], np.outer((above - below) / 2e-5, [1, 2]), atol=1e-6)
        slope = -20 * np.log10(abs(above / below)) / 2e-5
        assert_allclose(solution.insertion_loss_gradient[k, 0], np.outer(slope, [1, 2]), rtol=1e-5)


def test_one_solve_keeps_both_axes_and_says_what_it_lacks(circle):
    solution = helmgrid.solve(circle)
    assert solution.far_field.shape == (1, 1, 360)
    assert solution.summary["converged"] and "converged=True" in repr(solution)
    with pytest.raises(AttributeError, match="output.points"):
        solution.total


def test_the_tables_are_the_files(circle, tmp_path):
    changes = {"wavenumber": None, "frequency": [100, 125], "source_spectrum": {100: 80, 125: 70}}
    output = {"points": [(2, 0), (0, 0)], "plots": False}
    solution = helmgrid.solve(circle | {"output": output}, changes, out=tmp_path)

    assert_array_equal(solution.frequencies, [100, 125])
    assert np.isnan(solution.total[:, 0, 1]).all()
    assert {"bands", "a_weighted"} < set(solution.tables) == {file.stem for file in tmp_path.glob("*.csv")}
    for name, table in solution.tables.items():
        header, *rows = csv.reader((tmp_path / f"{name}.csv").read_text().splitlines())
        assert header == list(table)
        assert_array_equal(np.column_stack(list(table.values())), np.array(rows, dtype=float))
    assert json.loads((tmp_path / "summary.json").read_text())["runs"] == solution.summary["runs"]


def test_a_pulsating_circle_radiates():
    wavenumbers, velocity = np.array([1.0, 2.0]), 0.01 + 0.02j
    body = {"name": "=drum, é", "circle": {"radius": 1}, "boundary": {"velocity": velocity}}
    radiation = helmgrid.solve({"wavenumber": wavenumbers, "scatterers": [body], "accuracy": 1e-7}).radiation

    impedance = 1j * 1.204 * 343 * hankel1(0, wavenumbers) / h1vp(0, wavenumbers)
    assert radiation.parts == ["=drum, é"]
    assert_allclose(radiation.impedance, impedance[:, None, None], rtol=1e-6)
    assert_allclose(radiation.power, np.pi * abs(velocity) ** 2 * impedance.real[:, None], rtol=1e-6)
    assert_allclose(radiation.efficiency, impedance.real[:, None] / (1.204 * 343), rtol=1e-6)


def test_a_row_sends_its_power_into_the_orders_that_propagate():
    frequencies, directions = np.array([480, 100, 480]), np.array([-90, -60])
    solution = helmgrid.solve(
        {
            "frequency": frequencies,
            "period": 1,
            "scatterers": [{"circle": {"radius": 0.2}}],
            "incident": {"plane_wave": {"direction": directions}},
        }
    )
    up, down = solution.upward, solution.downward

    cosines = np.cos(np.radians(directions))[:, None] + 343 / frequencies[:, None, None] * up.numbers
    assert_array_equal(up.numbers, [-2, -1, 0, 1])
    assert_array_equal(np.isnan(down.amplitudes), abs(cosines) > 1)
    assert_allclose(np.cos(np.radians(up.angles)), np.where(abs(cosines) > 1, np.nan, cosines), atol=1e-12)
    assert_allclose((up.efficiencies + down.efficiencies).sum(axis=2), 1, atol=1e-4)
    assert_allclose(abs(down.amplitudes[..., 2]) ** 2, down.efficiencies[..., 2])


def test_the_modes_of_a_drum():
    radii = np.array([0.1, 0.5, 0.8])
    output = {"points": np.column_stack([radii, 0 * radii])}
    modes = helmgrid.modes({"enclosure": {"circle": {"radius": 1}}, "modes": {"re": [2, 4]}, "output": output})

    exact = np.concatenate([jn_zeros(0, 1), jn_zeros(1, 1), jn_zeros(1, 1)])
    assert_allclose(modes.wavenumbers, exact, rtol=1e-4)
    assert_allclose(modes.frequencies, exact * 343 / (2 * np.pi), rtol=1e-4)
    assert modes.fields.shape == (3, 3)
    assert_allclose(modes.fields[0] / modes.fields[0, 0], jv(0, exact[0] * radii) / jv(0, exact[0] * 0.1), rtol=1e-3)


def test_a_window_without_modes():
    problem = {"enclosure": {"circle": {"radius": 1}}, "modes": {"re": [1, 2]}, "output": {"points": [[0, 0]]}}
    modes = helmgrid.modes(problem)
    assert modes.wavenumbers.shape == (0,) and len(modes.fields) == 0


def test_a_potential_is_one_wave():
    body = {"circle": {"radius": 0.5}, "potential": 2}
    solution = helmgrid.solve({"equation": "laplace", "scatterers": [body], "output": {"points": [[3, 0]]}})
    assert solution.total.shape == (1, 1, 1)
    assert solution.summary["logarithmic_capacity"] == pytest.approx(0.5, rel=1e-4)


def test_check_solves_nothing(circle):
    result = helmgrid.check(circle | {"wavenumber": [1, 2000]})
    assert result.tables == {}
    assert result.summary["least_solves"] == 2
    assert result.summary["bodies"][0]["length"] == pytest.approx(2 * np.pi)
