"""Water content from one to three moisture tins. Masses are in g, water contents in percent."""

from soilrules.calculators.registry import derives
from soilrules.columns import UNKNOWN, Numbers, known, where


def _water_content(tin: Numbers, wet: Numbers, dry: Numbers) -> Numbers:
    """Mass of water over mass of solids (ASTM D2216)."""
    return 100 * (wet - dry) / (dry - tin)


@derives("tin_water_content", "100 × ({tin_wet_mass} - {tin_dry_mass}) / ({tin_dry_mass} - {tin_mass})")
def first_tin(tin_mass: Numbers, tin_wet_mass: Numbers, tin_dry_mass: Numbers) -> Numbers:
    return _water_content(tin_mass, tin_wet_mass, tin_dry_mass)


@derives("tin_water_content_2", "100 × ({tin_wet_mass_2} - {tin_dry_mass_2}) / ({tin_dry_mass_2} - {tin_mass_2})")
def second_tin(tin_mass_2: Numbers, tin_wet_mass_2: Numbers, tin_dry_mass_2: Numbers) -> Numbers:
    return _water_content(tin_mass_2, tin_wet_mass_2, tin_dry_mass_2)


@derives("tin_water_content_3", "100 × ({tin_wet_mass_3} - {tin_dry_mass_3}) / ({tin_dry_mass_3} - {tin_mass_3})")
def third_tin(tin_mass_3: Numbers, tin_wet_mass_3: Numbers, tin_dry_mass_3: Numbers) -> Numbers:
    return _water_content(tin_mass_3, tin_wet_mass_3, tin_dry_mass_3)


@derives("water_content", "mean of the tins")
def mean_of_tins(
    tin_water_content: Numbers = UNKNOWN, tin_water_content_2: Numbers = UNKNOWN, tin_water_content_3: Numbers = UNKNOWN
) -> Numbers:
    """The mean over the tins that were weighed."""
    tins = (tin_water_content, tin_water_content_2, tin_water_content_3)
    return sum(where(known(tin), tin, 0.0) for tin in tins) / sum(where(known(tin), 1.0, 0.0) for tin in tins)
