"""The way back to the phase relations from what a soil would be if it were saturated.

No laboratory starts from these, so only `calc` spends time on them.
"""

from functools import partial

from soilrules.calculators.registry import derives, ratio
from soilrules.columns import Numbers

_leads_back_to = partial(derives, inverse=True, calc_only=True)


@_leads_back_to("specific_gravity", "100 × {void_ratio} / {saturated_water_content}")
def specific_gravity(void_ratio: Numbers, saturated_water_content: Numbers) -> Numbers:
    """At saturation, e = w Gs."""
    return 100 * void_ratio / saturated_water_content


@_leads_back_to("saturation", "100 × {water_content} / {saturated_water_content}")
def saturation(water_content: Numbers, saturated_water_content: Numbers) -> Numbers:
    """The water there is, over the water that would fill the voids."""
    return 100 * water_content / saturated_water_content


@_leads_back_to("water_content", "{saturation}/100 × {saturated_water_content}")
def water_content(saturation: Numbers, saturated_water_content: Numbers) -> Numbers:
    """A share of the water that would fill the voids."""
    return saturation / 100 * saturated_water_content


@_leads_back_to("dry_density", "{saturated_density} / (1 + {saturated_water_content}/100)")
def dry_density(saturated_density: Numbers, saturated_water_content: Numbers) -> Numbers:
    """As for any wet density and its water content."""
    return saturated_density / (1 + saturated_water_content / 100)


@_leads_back_to("porosity", "{saturated_water_content} × {dry_density} / {water_density}")
def porosity(saturated_water_content: Numbers, dry_density: Numbers, water_density: Numbers) -> Numbers:
    """At saturation, the voids are the water."""
    return saturated_water_content * dry_density / water_density


@_leads_back_to("water_content", "{saturated_water_content} - {water_to_saturate}")
def water_content_short_of_saturation(saturated_water_content: Numbers, water_to_saturate: Numbers) -> Numbers:
    """What would fill the voids, less what is still to go."""
    return saturated_water_content - water_to_saturate


@_leads_back_to("saturated_water_content", "{water_content} + {water_to_saturate}")
def saturated_water_content(water_content: Numbers, water_to_saturate: Numbers) -> Numbers:
    """What there is, and what is still to go."""
    return water_content + water_to_saturate


@_leads_back_to("dry_density", "{air_voids} × {water_density} / {water_to_saturate}")
def dry_density_from_air(air_voids: Numbers, water_density: Numbers, water_to_saturate: Numbers) -> Numbers:
    """The water still to go has the volume of the air."""
    return ratio(air_voids * water_density, water_to_saturate)


@_leads_back_to("dry_density", "(1 - {air_voids}/100) × {zero_air_voids_density}")
def dry_density_under_the_line(air_voids: Numbers, zero_air_voids_density: Numbers) -> Numbers:
    """An air-void line is a fixed share of the zero-air-voids line."""
    return (1 - air_voids / 100) * zero_air_voids_density


@_leads_back_to("air_voids", "100 × (1 - {dry_density} / {zero_air_voids_density})")
def air_voids_under_the_line(dry_density: Numbers, zero_air_voids_density: Numbers) -> Numbers:
    """An air-void line is a fixed share of the zero-air-voids line."""
    return 100 * (1 - dry_density / zero_air_voids_density)


@_leads_back_to("water_content", "100 × ({water_density} / {zero_air_voids_density} - 1 / {specific_gravity})")
def water_content_on_the_line(
    water_density: Numbers, zero_air_voids_density: Numbers, specific_gravity: Numbers
) -> Numbers:
    """The zero-air-voids line, read from its density."""
    return 100 * (water_density / zero_air_voids_density - 1 / specific_gravity)


@_leads_back_to("specific_gravity", "1 / ({water_density} / {zero_air_voids_density} - {water_content}/100)")
def specific_gravity_of_the_line(
    water_density: Numbers, zero_air_voids_density: Numbers, water_content: Numbers
) -> Numbers:
    """The zero-air-voids line that passes through a point."""
    return ratio(1.0, water_density / zero_air_voids_density - water_content / 100)
