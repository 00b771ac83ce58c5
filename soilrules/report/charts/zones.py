"""Find the zones of a chart by asking the rules about a lattice of points, so that no limit is written twice."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from contourpy import contour_generator
from matplotlib.path import Path
from numpy.typing import NDArray

from soilrules.coded import Coded

T = TypeVar("T", bound=Hashable)
Values = NDArray[np.float64]
Decide = Callable[[Values, Values], Coded[T]]

_HALVINGS = 8


@dataclass(frozen=True)
class Zone(Generic[T]):
    answer: T
    outline: Path
    cells: NDArray[np.bool_]
    """Which points of the lattice it holds, with a row for each y."""


def zones_of(decide: Decide[T], xs: Values, ys: Values, *, refine: bool = True) -> list[Zone[T]]:
    """The zone of each answer on an evenly spaced lattice.

    With `refine`, an outline is moved onto the true limit by bisection. Without it, it runs midway between
    the lattice points, which is where the limit lies when the rules round to that lattice.
    """
    x, y = (each.ravel() for each in np.meshgrid(xs, ys))
    answers = decide(x, y).merged()
    codes = np.broadcast_to(answers.codes, x.shape).reshape(len(ys), len(xs))
    padded = np.pad(codes, 1, constant_values=-1)
    step = np.array([xs[1] - xs[0], ys[1] - ys[0]])
    origin = np.array([xs[0], ys[0]]) - step
    zones = []
    for code in np.unique(codes):
        answer, inside = answers.values[code], padded == code
        loops = [np.asarray(loop) for loop in contour_generator(z=inside * 1.0, line_type="Separate").lines(0.5)]
        if refine:
            within, beyond = (origin + step * each for each in _either_side(np.concatenate(loops), inside))
            edge = _bisected(decide, answer, within, beyond, origin + step, np.array([xs[-1], ys[-1]]))
            loops = np.split(edge, np.cumsum([len(loop) for loop in loops])[:-1])
        else:
            loops = [origin + step * _meeting_at_junctions(loop, padded) for loop in loops]
        outline = Path.make_compound_path(*(Path(_straightened(loop, step), closed=True) for loop in loops))
        zones.append(Zone(answer, outline, codes == code))
    return zones


def _either_side(vertices: Values, inside: NDArray[np.bool_]) -> tuple[Values, Values]:
    """For each vertex of an outline, the lattice point next to it in the zone, and the one outside."""
    low, high = np.floor(vertices + 0.25), np.ceil(vertices - 0.25)
    low_is_in = inside[low[:, 1].astype(int), low[:, 0].astype(int)][:, None]
    return np.where(low_is_in, low, high), np.where(low_is_in, high, low)


def _bisected(decide: Decide[T], answer: T, within: Values, beyond: Values, first: Values, last: Values) -> Values:
    beyond = np.clip(beyond, first, last)
    for _ in range(_HALVINGS):
        middle = (within + beyond) / 2
        same = decide(middle[:, 0].copy(), middle[:, 1].copy()).mask(lambda found: found == answer)
        same = np.reshape(same, (-1, 1))
        within, beyond = np.where(same, middle, within), np.where(same, beyond, middle)
    return (within + beyond) / 2


def _meeting_at_junctions(loop: Values, codes: NDArray[np.intp]) -> Values:
    """Take an outline through the middle of any cell where three zones meet, instead of cutting the corner."""
    vertices = [loop[0]]
    for vertex in loop[1:]:
        column, row = np.floor((vertices[-1] + vertex) / 2).astype(int)
        if len(np.unique(codes[row : row + 2, column : column + 2])) > 2:
            vertices.append(np.array([column + 0.5, row + 0.5]))
        vertices.append(vertex)
    return np.array(vertices)


def _straightened(loop: Values, step: Values) -> Values:
    """Drop the vertices that lie along a straight line, which are nearly all of them."""
    path = Path(loop / step)
    path.simplify_threshold, path.should_simplify = 0.03, True
    kept: Values = np.asarray(path.cleaned(simplify=True).vertices)[:-1] * step
    return np.vstack([kept, kept[:1]])
