"""A field density against its laboratory reference. Densities are in Mg/m3, water contents in percent."""

from soilrules.calculators.registry import derives
from soilrules.columns import Numbers


@derives("relative_compaction", "100 × {dry_density} / {max_dry_density}")
def relative_compaction(dry_density: Numbers, max_dry_density: Numbers) -> Numbers:
    """Field dry density as a percentage of the laboratory maximum."""
    return 100 * dry_density / max_dry_density


@derives("moisture_offset", "{water_content} - {optimum_water_content}")
def moisture_offset(water_content: Numbers, optimum_water_content: Numbers) -> Numbers:
    """Percentage points wet (+) or dry (-) of optimum."""
    return water_content - optimum_water_content
