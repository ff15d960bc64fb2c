"""A search that finds no root says so."""

from math import cos, nan, pi

import numpy as np
import pytest

import gearcad
from gearcad.numerics import NoRoot, solve, solve_scalar


@pytest.mark.parametrize("search", [solve, solve_scalar])
def test_a_root_is_found_to_the_last_digits(search):
    assert search(np.cos, 0, 3) == pytest.approx(pi / 2, abs=1e-12)


@pytest.mark.parametrize("search", [solve, solve_scalar])
@pytest.mark.parametrize(("function", "cause"), [(cos, "has no solution"), (lambda x: nan * x, "has no value")])
def test_failure_is_a_refusal(search, function, cause):
    with pytest.raises(gearcad.GearError, match=cause):
        search(function, 0, 1)


@pytest.mark.parametrize("search", [solve, solve_scalar])
def test_the_nearer_end_is_given_only_when_asked_for(search):
    assert search(np.cos, 0, 1, clamp=True) == 1


def test_one_element_without_a_root_fails_the_whole_search():
    with pytest.raises(NoRoot):
        solve(np.cos, [0, 0], [3, 1])


@pytest.mark.parametrize("pressure_angle", [5, 10])
def test_a_steep_ground_worm_is_as_thick_as_its_record_says(pressure_angle):
    worm = gearcad.Worm(module=2, starts=10, lead_angle=55, pressure_angle=pressure_angle, form="ZK")
    points, radius = worm.outline(0.00005), worm.dimensions.reference_diameter / 2
    beyond, angles = np.hypot(*points.T) - radius, np.unwrap(np.arctan2(points[:, 1], points[:, 0]))
    first = np.flatnonzero(beyond[:-1] * beyond[1:] < 0)[:2]
    crossings = angles[first] + (angles[first + 1] - angles[first]) * beyond[first] / (
        beyond[first] - beyond[first + 1]
    )
    axial = np.diff(crossings)[0] * worm.dimensions.lead / (2 * pi)
    assert axial == pytest.approx(pi, abs=0.0003)
