"""Where a granular soil lies between its loosest and densest states (ASTM D4253 and D4254).

Extremes that are the wrong way round give no relative density.
"""

from soilrules.calculators.registry import derives, ratio
from soilrules.columns import UNKNOWN, Numbers, known, where


def _range(low: Numbers, high: Numbers) -> Numbers:
    return where(high > low, high - low, UNKNOWN)


@derives(
    "relative_density", "100 × ({max_void_ratio} - {void_ratio}) / ({max_void_ratio} - {min_void_ratio})", lenient=True
)
def relative_density(max_void_ratio: Numbers, void_ratio: Numbers, min_void_ratio: Numbers) -> Numbers:
    """The share of the range of void ratio that has been closed up."""
    return 100 * (max_void_ratio - void_ratio) / _range(min_void_ratio, max_void_ratio)


@derives(
    "relative_density",
    "100 × {max_index_density} / {dry_density} × ({dry_density} - {min_dry_density})"
    " / ({max_index_density} - {min_dry_density})",
    lenient=True,
)
def relative_density_from_densities(
    max_index_density: Numbers, dry_density: Numbers, min_dry_density: Numbers
) -> Numbers:
    """The same in dry densities, which needs no specific gravity."""
    return (
        100
        * max_index_density
        / dry_density
        * (dry_density - min_dry_density)
        / _range(min_dry_density, max_index_density)
    )


@derives(
    "void_ratio", "{max_void_ratio} - {relative_density}/100 × ({max_void_ratio} - {min_void_ratio})", inverse=True
)
def void_ratio_at_relative_density(
    max_void_ratio: Numbers, relative_density: Numbers, min_void_ratio: Numbers
) -> Numbers:
    """The void ratio that a relative density means."""
    return max_void_ratio - relative_density / 100 * _range(min_void_ratio, max_void_ratio)


@derives(
    "dry_density",
    "{max_index_density} × {min_dry_density}"
    " / ({max_index_density} - {relative_density}/100 × ({max_index_density} - {min_dry_density}))",
    inverse=True,
)
def density_at_relative_density(
    max_index_density: Numbers, min_dry_density: Numbers, relative_density: Numbers
) -> Numbers:
    """The dry density that a relative density means."""
    return ratio(
        max_index_density * min_dry_density,
        max_index_density - relative_density / 100 * _range(min_dry_density, max_index_density),
    )


@derives("max_void_ratio", "{specific_gravity} × {water_density} / {min_dry_density} - 1", lenient=True)
def max_void_ratio(specific_gravity: Numbers, water_density: Numbers, min_dry_density: Numbers) -> Numbers:
    """The void ratio of the loosest state."""
    return specific_gravity * water_density / min_dry_density - 1


@derives("min_void_ratio", "{specific_gravity} × {water_density} / {max_index_density} - 1", lenient=True)
def min_void_ratio(specific_gravity: Numbers, water_density: Numbers, max_index_density: Numbers) -> Numbers:
    """The void ratio of the densest state."""
    return specific_gravity * water_density / max_index_density - 1


@derives("min_dry_density", "{specific_gravity} × {water_density} / (1 + {max_void_ratio})", inverse=True)
def min_dry_density(specific_gravity: Numbers, water_density: Numbers, max_void_ratio: Numbers) -> Numbers:
    """The dry density of the loosest state."""
    return specific_gravity * water_density / (1 + max_void_ratio)


@derives("max_index_density", "{specific_gravity} × {water_density} / (1 + {min_void_ratio})", inverse=True)
def max_index_density(specific_gravity: Numbers, water_density: Numbers, min_void_ratio: Numbers) -> Numbers:
    """The dry density of the densest state."""
    return specific_gravity * water_density / (1 + min_void_ratio)


@derives("max_index_density", "{max_dry_density}", fallback=True, lenient=True)
def index_density_as_given(max_dry_density: Numbers, min_dry_density: Numbers) -> Numbers:
    """Beside a minimum dry density, the maximum is that of the same test."""
    return where(known(min_dry_density), max_dry_density, UNKNOWN)


def _without_proctor(value: Numbers, max_dry_density: Numbers) -> Numbers:
    """With no Proctor test, textbooks measure relative compaction against the densest state."""
    return where(known(max_dry_density), UNKNOWN, value)


@derives("relative_compaction", "100 × {dry_density} / {max_index_density}", fallback=True, calc_only=True)
def compaction_from_index_density(
    dry_density: Numbers, max_index_density: Numbers, max_dry_density: Numbers = UNKNOWN
) -> Numbers:
    """Against the densest state."""
    return _without_proctor(100 * dry_density / max_index_density, max_dry_density)


@derives("relative_compaction", "100 × (1 + {min_void_ratio}) / (1 + {void_ratio})", fallback=True, calc_only=True)
def compaction_from_void_ratios(
    min_void_ratio: Numbers, void_ratio: Numbers, max_dry_density: Numbers = UNKNOWN
) -> Numbers:
    """The same without a specific gravity, which cancels."""
    return _without_proctor(100 * (1 + min_void_ratio) / (1 + void_ratio), max_dry_density)


@derives("dry_density", "{relative_compaction}/100 × {max_index_density}", fallback=True, calc_only=True)
def density_under_the_densest(
    relative_compaction: Numbers, max_index_density: Numbers, max_dry_density: Numbers = UNKNOWN
) -> Numbers:
    """The way back, which leads on to the relative density."""
    return _without_proctor(relative_compaction / 100 * max_index_density, max_dry_density)


@derives("void_ratio", "100 × (1 + {min_void_ratio}) / {relative_compaction} - 1", fallback=True, calc_only=True)
def void_ratio_under_the_densest(
    min_void_ratio: Numbers, relative_compaction: Numbers, max_dry_density: Numbers = UNKNOWN
) -> Numbers:
    """The way back without a specific gravity."""
    return _without_proctor(100 * (1 + min_void_ratio) / relative_compaction - 1, max_dry_density)


@derives("dry_density", "{relative_compaction}/100 × {max_dry_density}", inverse=True, calc_only=True)
def density_at_compaction(relative_compaction: Numbers, max_dry_density: Numbers) -> Numbers:
    """The dry density that a relative compaction means."""
    return relative_compaction / 100 * max_dry_density


@derives("max_dry_density", "100 × {dry_density} / {relative_compaction}", inverse=True, calc_only=True)
def maximum_from_compaction(
    dry_density: Numbers, relative_compaction: Numbers, max_index_density: Numbers = UNKNOWN
) -> Numbers:
    """The reference that a relative compaction was measured against, unless that may be the densest state."""
    return where(known(max_index_density), UNKNOWN, 100 * dry_density / relative_compaction)
