"""Liquid limit against plasticity index: the plasticity chart, and the AASHTO chart."""

import math
from collections.abc import Sequence
from textwrap import shorten

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import PathPatch, Polygon
from matplotlib.ticker import MaxNLocator

from soilrules.jobs.run import Plan, Run
from soilrules.report.charts.canvas import (
    BLUE,
    FAINT,
    GREY,
    INK,
    PAPER,
    Chart,
    drawing,
    footnote,
    label,
    name_points,
)
from soilrules.report.charts.plasticity_map import Line, PlasticityMap, X, Y, plasticity_map
from soilrules.report.charts.zones import Values
from soilrules.report.shorthand import cited
from soilrules.rulebook.model import Rulebook
from soilrules.wording import figure

_USUAL_WIDTH, _ASPECT = 100, 0.6
_WIDEST = 800
_SHADED = "#d5dbe3"
_MOST_NAMED = 15
_CROWD = 150
# Of many samples, this share may lie off the chart, so that one peat does not crush the rest into a corner.
_OUTLIERS = 0.05

Point = tuple[float, float, str]


def limits_of(runs: Sequence[Run]) -> list[Point]:
    """The valid samples that have a liquid limit and a plasticity index. A non-plastic one has an index of 0."""
    points = []
    for run in runs:
        x, y, invalid = (
            np.broadcast_to(each, run.size) for each in (run.facts.value(X), run.facts.value(Y), run.facts.invalid)
        )
        points += [(x[row], y[row], run.table.name(int(row))) for row in np.flatnonzero((x > 0) & (y >= 0) & ~invalid)]
    return points


def plasticity_chart(plan: Plan, book: Rulebook, runs: Sequence[Run]) -> Chart:
    """The samples on the zones of one of a plan's rulebooks."""
    points = limits_of(runs)
    width = _width_for(points)
    height = width * _ASPECT
    shown = [point for point in points if point[0] <= width and point[1] <= height]
    found = plasticity_map(plan, book, width, height)
    with drawing(shorten(label(f"Plasticity chart: {book.title}", 200), 76, placeholder="…"), 3.66) as (chart, axes):
        axes.set(xlim=(0, width), ylim=(0, height), xlabel="Liquid limit, LL", ylabel="Plasticity index, PI")
        axes.xaxis.set_major_locator(MaxNLocator(12, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10]))
        axes.grid()
        _draw_map(axes, found, shown, width, height)
        size, alpha = (6.0, 1.0) if len(shown) <= _MOST_NAMED else (4.5, 0.8) if len(shown) <= 150 else (3.2, 0.6)
        x, y = [point[0] for point in shown], [point[1] for point in shown]
        axes.plot(
            x, y, "o", color=BLUE, ms=size, alpha=alpha, mec="white", mew=0.4, clip_on=False, zorder=4, gid="samples"
        )
        if len(shown) <= _MOST_NAMED:
            name_points(axes, shown, [*(area.outline for area in found.areas), *found.doubtful])
        footnote(chart, _remarks(book, sum(run.size for run in runs), points, shown))
    return chart


def _width_for(points: Sequence[Point]) -> float:
    needed = sorted(max(x, y / _ASPECT) for x, y, _ in points)
    if not needed:
        return _USUAL_WIDTH
    most = needed[-1] if needed[-1] <= 1.5 * _USUAL_WIDTH else needed[-1 - int(_OUTLIERS * len(needed))]
    step = 25 if most <= 2 * _USUAL_WIDTH else 100
    return min(_WIDEST, max(_USUAL_WIDTH, step * math.ceil(most / step)))


def _remarks(book: Rulebook, count: int, points: Sequence[Point], shown: Sequence[Point]) -> list[str]:
    remarks = [f"Limits from {cited(book)}."]
    if Y in book.roundings:
        remarks.append(f"Values are rounded to the nearest {figure(book.roundings[Y].step)} first.")
    if count > 1:
        remarks.append(
            f"{count} samples." if len(points) == count else f"{len(points)} of {count} samples have limits."
        )
    if any(y == 0 for _, y, _ in shown):
        remarks.append("PI 0 stands for non-plastic.")
    if len(shown) < len(points):
        remarks.append(f"Off the chart: {len(points) - len(shown)}, to LL {figure(max(x for x, _, _ in points))}.")
    return remarks


def _draw_map(axes: Axes, found: PlasticityMap, points: Sequence[Point], width: float, height: float) -> None:
    for area in found.areas:
        if area.narrow:
            axes.add_artist(PathPatch(area.outline, facecolor=_SHADED, edgecolor="none", zorder=1.6))
        axes.add_artist(PathPatch(area.outline, fill=False, edgecolor=INK, linewidth=1.0, zorder=2.1))
        # A band too thin for its name on a wide chart is still known by its shading.
        if area.names and area.room > width / 110:
            text, spot = "\nor ".join(map(label, area.names)), _clearest(area.spots, points, width)
            size, backing = (8.5, PAPER) if area.room > width / 40 else (max(5.0, 750 / width), None)
            # A name hides no sample, unless it would be lost under a crowd of them.
            zorder = 2 if len(points) <= _CROWD else 6
            axes.text(
                spot[0], spot[1], text, ha="center", va="center", size=size, weight="bold", bbox=backing, zorder=zorder
            )
    for outline in found.doubtful:
        axes.add_artist(PathPatch(outline, fill=False, edgecolor=GREY, linewidth=1.0, linestyle=(0, (5, 3)), zorder=2))
    impossible = [(0, 0), (height, height), (0, height)]
    axes.add_artist(Polygon(impossible, facecolor=FAINT, edgecolor=GREY, linewidth=0.5, zorder=2.2))
    axes.text(0.12 * width, 0.8 * height, "PI over LL:\nnot possible", color=GREY, size=7.5, ha="center", zorder=3)
    for line in found.lines:
        _name_line(axes, line, width, height, INK, "top")
    for line in found.screen_lines:
        _name_line(axes, line, width, height, GREY, "bottom")


def _clearest(spots: Values, points: Sequence[Point], width: float) -> Values:
    """The first of some places that has the fewest samples near it."""
    places = np.array([point[:2] for point in points[:: 1 + len(points) // 1000]]).reshape(-1, 2)
    near = (np.abs(spots[:, None] - places) < (width / 14, width / 26)).all(axis=2)
    spot: Values = spots[near.sum(axis=1).argmin()]
    return spot


def _name_line(axes: Axes, line: Line, width: float, height: float, colour: str, side: str) -> None:
    """Write a line's name and formula along its upper end."""
    visible = np.flatnonzero((line.y > 0) & (line.y < 0.93 * height) & (line.x < 0.97 * width))
    if len(visible) < 2:
        return
    before, end = visible[-2:]
    angle = math.degrees(math.atan2(line.y[end] - line.y[before], line.x[end] - line.x[before]))
    axes.text(
        line.x[end],
        line.y[end] + height * (0.012 if side == "bottom" else -0.025),
        label(f"{line.name}: PI = {line.formula}", 60),
        size=7,
        color=colour,
        ha="right",
        va=side,
        rotation=angle,
        rotation_mode="anchor",
        transform_rotates_text=True,
        zorder=6,
    )
