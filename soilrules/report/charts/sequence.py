"""Relative compaction in the order of testing, against the limit."""

import math
from collections.abc import Sequence

import numpy as np

from soilrules.columns import known
from soilrules.jobs.acceptance import Judgement
from soilrules.report.charts.canvas import GRID, INK, Chart, drawing, footnote, key, label
from soilrules.report.charts.field_tests import draw_tests, limits_on, value_of
from soilrules.report.shorthand import cited
from soilrules.wording import figure

_FACT = "relative_compaction"
_MOST_NAMED = 40


def sequence_chart(tests: Sequence[Judgement]) -> Chart:
    """Each test has its own limit, which may step with the soil or the zone."""
    valid = [(order, test) for order, test in enumerate(tests, 1) if test.verdict != "invalid"]
    placed = [(float(order), value, test) for order, test in valid if known(value := value_of(test, _FACT))]
    limits = np.full(len(tests), np.nan)
    for order, test in valid:
        limits[order - 1] = max((each.value for each in limits_on(test, _FACT) if not each.upper), default=np.nan)
    names = [label(test.name, 12) for test in tests] if len(tests) <= _MOST_NAMED else []
    upright = sum(len(name) + 2 for name in names) > 90 or max(map(len, names), default=0) * len(names) > 90
    extra = 0.068 * max(map(len, names)) - 0.1 if upright else 0
    with drawing("Relative compaction in test order", 2.7, under=extra) as (chart, axes):
        values = [100, *(value for _, value, _ in placed), *limits[known(limits)]]
        axes.set(xlim=(0.5, len(tests) + 0.5), ylim=(math.floor(min(values) - 1), math.ceil(max(values) + 1)))
        axes.set(xlabel="Test" if names else "Test, in order", ylabel="Relative compaction (%)")
        axes.locator_params(steps=[1, 2, 5, 10], integer=True)
        if names:
            axes.set_xticks(range(1, len(tests) + 1), names, rotation=90 * upright, size=7.5)
        axes.grid(axis="y")
        if len(tests) <= 4 * _MOST_NAMED:
            x = [order for order, _, _ in placed]
            axes.vlines(
                x, [limits[int(order) - 1] for order in x], [y for _, y, _ in placed], color=GRID, linewidth=1.5
            )
        entries = draw_tests(axes, placed)
        if distinct := sorted(set(limits[known(limits)])):
            edges = np.repeat(np.arange(len(tests) + 1) + 0.5, 2)[1:-1]
            (line,) = axes.plot(edges, np.repeat(limits, 2), color=INK, linewidth=1.3, zorder=3, gid="limit")
            entries.append((line, f"Limit, {figure(distinct[0])} %" if len(distinct) == 1 else "Each test's limit"))
        key(chart, entries, 4)
        remarks = [
            f"Limit from {cited(tests[0].run.plan.books[0], brief=True)}.",
            "The mark is the verdict on all checks.",
        ]
        if len(placed) < len(tests):
            remarks.append(f"{len(tests) - len(placed)} of {len(tests)} tests have no value.")
        footnote(chart, remarks)
    return chart
