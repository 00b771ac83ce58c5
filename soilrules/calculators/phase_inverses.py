"""The phase relations rearranged, so that any three independent facts give the rest.

Where the facts are not independent, as for a dry soil's water content and saturation, a divisor is zero and
the result is unknown.
"""

from soilrules.calculators.registry import derives, ratio
from soilrules.columns import UNKNOWN, Numbers, where


@derives("void_ratio", "{porosity} / (100 - {porosity})", inverse=True)
def void_ratio_from_porosity(porosity: Numbers) -> Numbers:
    """e = n / (1 - n)."""
    return porosity / (100 - porosity)


@derives("saturation", "100 - {air_content}", inverse=True)
def saturation_from_air_content(air_content: Numbers) -> Numbers:
    """Water fills the voids that air does not."""
    return 100 - air_content


@derives("saturated_density", "{submerged_density} + {water_density}", inverse=True)
def saturated_from_submerged(submerged_density: Numbers, water_density: Numbers) -> Numbers:
    """The water displaced, put back."""
    return submerged_density + water_density


@derives("wet_density", "{dry_density} × (1 + {water_content}/100)", inverse=True)
def wet_density(dry_density: Numbers, water_content: Numbers) -> Numbers:
    """Solids and water in a unit of volume."""
    return dry_density * (1 + water_content / 100)


@derives("water_content", "100 × ({wet_density} / {dry_density} - 1)", inverse=True)
def water_content_from_densities(wet_density: Numbers, dry_density: Numbers) -> Numbers:
    """Water over solids in a unit of volume."""
    return 100 * (wet_density / dry_density - 1)


@derives("dry_density", "{specific_gravity} × {water_density} / (1 + {void_ratio})", inverse=True)
def dry_density_from_void_ratio(specific_gravity: Numbers, water_density: Numbers, void_ratio: Numbers) -> Numbers:
    """A unit of solids takes up 1 + e."""
    return specific_gravity * water_density / (1 + void_ratio)


@derives("specific_gravity", "{dry_density} × (1 + {void_ratio}) / {water_density}", inverse=True)
def specific_gravity_from_dry_density(dry_density: Numbers, void_ratio: Numbers, water_density: Numbers) -> Numbers:
    """A unit of solids takes up 1 + e."""
    return dry_density * (1 + void_ratio) / water_density


@derives("void_ratio", "{water_content} × {specific_gravity} / {saturation}", inverse=True)
def void_ratio_from_saturation(water_content: Numbers, specific_gravity: Numbers, saturation: Numbers) -> Numbers:
    """S e = w Gs."""
    return ratio(water_content * specific_gravity, saturation)


@derives("water_content", "{saturation} × {void_ratio} / {specific_gravity}", inverse=True)
def water_content_from_saturation(saturation: Numbers, void_ratio: Numbers, specific_gravity: Numbers) -> Numbers:
    """S e = w Gs."""
    return saturation * void_ratio / specific_gravity


@derives("specific_gravity", "{saturation} × {void_ratio} / {water_content}", inverse=True)
def specific_gravity_from_saturation(saturation: Numbers, void_ratio: Numbers, water_content: Numbers) -> Numbers:
    """S e = w Gs."""
    return ratio(saturation * void_ratio, water_content)


@derives("saturation", "100 × (1 - {air_voids} / {porosity})", inverse=True)
def saturation_from_air_voids(air_voids: Numbers, porosity: Numbers) -> Numbers:
    """Air voids = n (1 - S)."""
    return 100 * (1 - air_voids / porosity)


@derives("porosity", "100 × {air_voids} / (100 - {saturation})", inverse=True)
def porosity_from_air_voids(air_voids: Numbers, saturation: Numbers) -> Numbers:
    """Air voids = n (1 - S)."""
    return ratio(100 * air_voids, 100 - saturation)


@derives("porosity", "100 × ({saturated_density} - {dry_density}) / {water_density}", inverse=True)
def porosity_from_densities(saturated_density: Numbers, dry_density: Numbers, water_density: Numbers) -> Numbers:
    """Saturating a dry soil adds its voids' volume of water."""
    return 100 * (saturated_density - dry_density) / water_density


@derives("dry_density", "{saturated_density} - {porosity}/100 × {water_density}", inverse=True)
def dry_from_saturated(saturated_density: Numbers, porosity: Numbers, water_density: Numbers) -> Numbers:
    """Saturating a dry soil adds its voids' volume of water."""
    return saturated_density - porosity / 100 * water_density


@derives(
    "void_ratio",
    "({specific_gravity} × {water_density} - {saturated_density}) / ({saturated_density} - {water_density})",
    inverse=True,
)
def void_ratio_from_saturated_density(
    specific_gravity: Numbers, water_density: Numbers, saturated_density: Numbers
) -> Numbers:
    """Saturated density = (Gs + e) / (1 + e), in units of water."""
    return ratio(specific_gravity * water_density - saturated_density, saturated_density - water_density)


@derives("air_voids", "100 × ({saturated_density} - {wet_density}) / {water_density}", inverse=True)
def air_voids_from_densities(saturated_density: Numbers, wet_density: Numbers, water_density: Numbers) -> Numbers:
    """Saturating a moist soil adds its air's volume of water."""
    return 100 * (saturated_density - wet_density) / water_density


@derives("saturated_density", "{wet_density} + {air_voids}/100 × {water_density}", inverse=True)
def saturated_from_wet(wet_density: Numbers, air_voids: Numbers, water_density: Numbers) -> Numbers:
    """Saturating a moist soil adds its air's volume of water."""
    return wet_density + air_voids / 100 * water_density


@derives("wet_density", "{saturated_density} - {air_voids}/100 × {water_density}", inverse=True)
def wet_from_saturated(saturated_density: Numbers, air_voids: Numbers, water_density: Numbers) -> Numbers:
    """Saturating a moist soil adds its air's volume of water."""
    return saturated_density - air_voids / 100 * water_density


@derives(
    "void_ratio",
    "({specific_gravity} × {water_density} - {wet_density}) / ({wet_density} - {saturation}/100 × {water_density})",
    inverse=True,
)
def void_ratio_from_wet_density(
    specific_gravity: Numbers, water_density: Numbers, wet_density: Numbers, saturation: Numbers
) -> Numbers:
    """Wet density = (Gs + S e) / (1 + e), in units of water."""
    return ratio(specific_gravity * water_density - wet_density, wet_density - saturation / 100 * water_density)


@derives("dry_density", "{wet_density} - {saturation}/100 × {porosity}/100 × {water_density}", inverse=True)
def dry_from_wet_and_porosity(
    wet_density: Numbers, saturation: Numbers, porosity: Numbers, water_density: Numbers
) -> Numbers:
    """Water takes up S n of the volume."""
    return wet_density - saturation / 100 * porosity / 100 * water_density


@derives("porosity", "100 × {water_content} × {dry_density} / ({saturation} × {water_density})", inverse=True)
def porosity_from_saturation(
    water_content: Numbers, dry_density: Numbers, saturation: Numbers, water_density: Numbers
) -> Numbers:
    """Water takes up S n of the volume."""
    return ratio(100 * water_content * dry_density, saturation * water_density)


@derives("porosity", "{air_voids} + {water_content} × {dry_density} / {water_density}", inverse=True)
def porosity_from_water_and_air(
    air_voids: Numbers, water_content: Numbers, dry_density: Numbers, water_density: Numbers
) -> Numbers:
    """The voids are the air and the water."""
    return air_voids + water_content * dry_density / water_density


@derives("dry_density", "{saturated_density} / (1 + {water_content} / {saturation})", inverse=True)
def dry_from_saturated_and_saturation(
    saturated_density: Numbers, water_content: Numbers, saturation: Numbers
) -> Numbers:
    """The water content at saturation is w / S."""
    return saturated_density / (1 + ratio(water_content, saturation))


@derives("void_ratio", "{saturated_water_content}/100 × {specific_gravity}", inverse=True)
def void_ratio_from_saturated_water_content(saturated_water_content: Numbers, specific_gravity: Numbers) -> Numbers:
    """At saturation, e = w Gs."""
    return saturated_water_content / 100 * specific_gravity


@derives("water_content", "0 where {saturation} is 0", inverse=True, special_case=True)
def no_water(saturation: Numbers) -> Numbers:
    """A dry soil, whatever its voids."""
    return where(saturation == 0, 0.0, UNKNOWN)


@derives("saturation", "0 where {water_content} is 0", inverse=True, special_case=True)
def no_saturation(water_content: Numbers) -> Numbers:
    """A dry soil, whatever its voids."""
    return where(water_content == 0, 0.0, UNKNOWN)


@derives("air_voids", "0 where {saturation} is 100", inverse=True, special_case=True)
def no_air(saturation: Numbers) -> Numbers:
    """A saturated soil, whatever its voids."""
    return where(saturation == 100, 0.0, UNKNOWN)


@derives("saturation", "100 where {air_voids} is 0", inverse=True, special_case=True)
def full_saturation(air_voids: Numbers) -> Numbers:
    """A saturated soil, whatever its voids."""
    return where(air_voids == 0, 100.0, UNKNOWN)
