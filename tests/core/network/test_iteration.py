"""The iteration on networks that it cannot solve, and its progress on those that it can."""

import numpy as np
import pytest

import netadjust
from support.networks import adjust, corners, mesh, plane_sights, point_rows


class Watcher(netadjust.Progress):
    def __init__(self, patience=np.inf):
        self.patience, self.fractions, self.stages = patience, [], []

    def show(self, fraction, stage):
        self.fractions.append(fraction)
        self.stages.append(stage)

    def is_cancelled(self):
        return len(self.fractions) >= self.patience


def job(kinds=("direction", "distance"), seed=0):
    truth, lines = mesh(5, seed)
    return point_rows(truth, corners(5), off=0.1), plane_sights(truth, lines, 1.0, seed, kinds)


def test_progress_moves_forward_through_named_stages():
    adjust(*job(), progress=(watcher := Watcher()))
    assert np.diff(watcher.fractions).min() > -1e-9
    assert np.diff([0, *watcher.fractions, 1]).max() < 0.15
    assert {"Reading", "Ordering the unknowns", "Adjusting", "Making the tables"} <= set(watcher.stages)


def test_cancel_is_answered_at_the_next_step_wherever_it_comes():
    adjust(*job(), progress=(whole := Watcher()))
    for patience in range(0, len(whole.fractions), 5):
        with pytest.raises(netadjust.Cancelled):
            adjust(*job(), progress=(watcher := Watcher(patience)))
        assert len(watcher.fractions) == patience


def test_the_memory_limit_refuses_before_the_first_factorisation():
    with pytest.raises(netadjust.InputError, match=r"needs about [\d.e-]+ GB.*max-memory"):
        adjust(*job(), max_memory=1e-6, progress=(watcher := Watcher()))
    assert list(filter(None, watcher.stages))[-1] == "Ordering the unknowns"


@pytest.mark.filterwarnings("error")
def test_a_triangulation_that_runs_off_is_named_for_its_unit_without_overflow():
    points, observations = job(("direction",))
    for row in observations:
        row["value"] /= 0.9
    try:
        problems = adjust(points, observations).problems
    except netadjust.NoSolutionError as error:
        problems = error.problems
    assert problems[0].code == "angle-unit"
