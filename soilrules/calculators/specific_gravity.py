"""Specific gravity of soil, aggregate and bitumen, by the water that each displaces. Masses are in g."""

from soilrules.calculators.registry import derives
from soilrules.columns import Numbers


@derives(
    "uncorrected_specific_gravity",
    "{pycnometer_dry_soil_mass}"
    " / ({pycnometer_dry_soil_mass} + {pycnometer_water_mass} - {pycnometer_soil_water_mass})",
)
def pycnometer(
    pycnometer_dry_soil_mass: Numbers, pycnometer_water_mass: Numbers, pycnometer_soil_water_mass: Numbers
) -> Numbers:
    """Dry soil over the water that it displaces (ASTM D854)."""
    return pycnometer_dry_soil_mass / (pycnometer_dry_soil_mass + pycnometer_water_mass - pycnometer_soil_water_mass)


@derives("water_specific_gravity", "1.00034038 - 7.77e-6 × {water_temperature} - 4.95e-6 × {water_temperature}²")
def water_specific_gravity(water_temperature: Numbers) -> Numbers:
    """The density of water in g/mL against temperature in °C (ASTM D854)."""
    return 1.00034038 - 7.77e-6 * water_temperature - 4.95e-6 * water_temperature**2


@derives("specific_gravity", "{uncorrected_specific_gravity} × {water_specific_gravity}")
def corrected_specific_gravity(uncorrected_specific_gravity: Numbers, water_specific_gravity: Numbers) -> Numbers:
    """Against water at 4 °C, which is what the phase relations take."""
    return uncorrected_specific_gravity * water_specific_gravity


@derives("specific_gravity", "{uncorrected_specific_gravity}, with no temperature to correct it for", fallback=True)
def without_correction(uncorrected_specific_gravity: Numbers) -> Numbers:
    """At 25 °C this is 0.3 % high."""
    return uncorrected_specific_gravity


@derives("specific_gravity_at_20c", "{uncorrected_specific_gravity} × {water_specific_gravity} / 0.99820", lenient=True)
def specific_gravity_at_20c(uncorrected_specific_gravity: Numbers, water_specific_gravity: Numbers) -> Numbers:
    """Against water at 20 °C (ASTM D854)."""
    return uncorrected_specific_gravity * water_specific_gravity / 0.99820


@derives("specific_gravity", "{specific_gravity_at_20c} × 0.99820", inverse=True, fallback=True)
def from_20c(specific_gravity_at_20c: Numbers) -> Numbers:
    """From water at 20 °C to water at 4 °C."""
    return specific_gravity_at_20c * 0.99820


@derives(
    "aggregate_solid_volume", "({aggregate_dry_mass} - {aggregate_submerged_mass}) / {water_density}", lenient=True
)
def solid_volume(aggregate_dry_mass: Numbers, aggregate_submerged_mass: Numbers, water_density: Numbers) -> Numbers:
    """What the dry aggregate loses under water (ASTM C127)."""
    return (aggregate_dry_mass - aggregate_submerged_mass) / water_density


@derives(
    "aggregate_bulk_volume",
    "{aggregate_solid_volume} + ({aggregate_ssd_mass} - {aggregate_dry_mass}) / {water_density}",
    lenient=True,
)
def bulk_volume(
    aggregate_solid_volume: Numbers, aggregate_ssd_mass: Numbers, aggregate_dry_mass: Numbers, water_density: Numbers
) -> Numbers:
    """The solid and the water that it absorbs."""
    return aggregate_solid_volume + (aggregate_ssd_mass - aggregate_dry_mass) / water_density


@derives("bulk_specific_gravity", "{aggregate_dry_mass} / ({aggregate_bulk_volume} × {water_density})", lenient=True)
def bulk_specific_gravity(
    aggregate_dry_mass: Numbers, aggregate_bulk_volume: Numbers, water_density: Numbers
) -> Numbers:
    """Dry mass over the water that the bulk volume displaces (ASTM C127)."""
    return aggregate_dry_mass / (aggregate_bulk_volume * water_density)


@derives("ssd_specific_gravity", "{aggregate_ssd_mass} / ({aggregate_bulk_volume} × {water_density})", lenient=True)
def ssd_specific_gravity(
    aggregate_ssd_mass: Numbers, aggregate_bulk_volume: Numbers, water_density: Numbers
) -> Numbers:
    """The same with the pores full (ASTM C127)."""
    return aggregate_ssd_mass / (aggregate_bulk_volume * water_density)


@derives(
    "apparent_specific_gravity", "{aggregate_dry_mass} / ({aggregate_solid_volume} × {water_density})", lenient=True
)
def apparent_specific_gravity(
    aggregate_dry_mass: Numbers, aggregate_solid_volume: Numbers, water_density: Numbers
) -> Numbers:
    """Dry mass over the water that the solid alone displaces (ASTM C127)."""
    return aggregate_dry_mass / (aggregate_solid_volume * water_density)


@derives("absorption", "100 × ({aggregate_ssd_mass} - {aggregate_dry_mass}) / {aggregate_dry_mass}", lenient=True)
def absorption(aggregate_ssd_mass: Numbers, aggregate_dry_mass: Numbers) -> Numbers:
    """Absorbed water as a share of the dry mass (ASTM C127)."""
    return 100 * (aggregate_ssd_mass - aggregate_dry_mass) / aggregate_dry_mass


@derives(
    "bitumen_specific_gravity",
    "({bitumen_pycnometer_sample_mass} - {bitumen_pycnometer_mass})"
    " / (({bitumen_pycnometer_water_mass} - {bitumen_pycnometer_mass})"
    " - ({bitumen_pycnometer_sample_water_mass} - {bitumen_pycnometer_sample_mass}))",
    lenient=True,
)
def bitumen_specific_gravity(
    bitumen_pycnometer_sample_mass: Numbers,
    bitumen_pycnometer_mass: Numbers,
    bitumen_pycnometer_water_mass: Numbers,
    bitumen_pycnometer_sample_water_mass: Numbers,
) -> Numbers:
    """(C - A) / ((B - A) - (D - C)), against water at the same temperature (ASTM D70)."""
    return (bitumen_pycnometer_sample_mass - bitumen_pycnometer_mass) / (
        (bitumen_pycnometer_water_mass - bitumen_pycnometer_mass)
        - (bitumen_pycnometer_sample_water_mass - bitumen_pycnometer_sample_mass)
    )


@derives(
    "bitumen_pycnometer_sample_water_mass",
    "{bitumen_pycnometer_sample_mass}, taking the bitumen to fill it",
    fallback=True,
    calc_only=True,
)
def full_of_bitumen(bitumen_pycnometer_sample_mass: Numbers) -> Numbers:
    """A pycnometer that is full takes no water."""
    return bitumen_pycnometer_sample_mass
