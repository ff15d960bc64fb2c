import numpy as np
import pytest

import gearcad
from tests.freecad.driving import SPECS, assert_model

# The properties that are edited, and the same change as inputs.
SETS = {"planetary": ({"planets": 4}, {"planets": 4}), "train": ({"module": "1.5"}, {"module": 1.5})}
MOVED = np.eye(4) + np.outer([5, 0, 0, 0], [0, 0, 0, 1])


@pytest.fixture(scope="module")
def seen(freecad):
    return freecad(with_addon=True).run("whole_sets", sets={kind: (SPECS[kind], SETS[kind][0]) for kind in SETS})


def assert_solids(seen, model, placement):
    """Each has the volume of a part, and its centre where that part's is."""
    assert len(seen) == len(model.layout)
    for placed in model.layout:
        mesh = placed.gear.mesh(0.001).apply_transform(placement @ placed.placement)
        volume, *_ = nearest = min(
            seen, key=lambda each: np.hypot(*(each[1:3] - mesh.center_mass[:2])) + abs(each[0] / mesh.volume - 1)
        )
        assert (volume, nearest[1:]) == (
            pytest.approx(mesh.volume, rel=0.002),
            pytest.approx(mesh.center_mass, abs=0.01),
        )


@pytest.mark.parametrize("kind", SETS)
def test_a_set_is_exported_and_linked_whole(seen, kind):
    model = gearcad.from_spec(SPECS[kind])
    assert_solids(seen[kind]["step"], model, np.eye(4))  # as for any lone object, without its placement
    assert seen[kind]["stl"] == pytest.approx(sum(each[0] for each in seen[kind]["step"]), rel=0.01)
    assert_solids(seen[kind]["link"], model, np.eye(4))
    assert_solids(seen[kind]["edited link"], gearcad.from_spec(SPECS[kind] | SETS[kind][1]), np.eye(4))


@pytest.mark.parametrize("kind", SETS)
def test_a_duplicate_is_a_live_set_of_its_own(seen, kind):
    assert_model(seen[kind]["copy"], gearcad.from_spec(SPECS[kind] | SETS[kind][1]), MOVED)
    assert_model(seen[kind]["original"], gearcad.from_spec(SPECS[kind]), MOVED)
