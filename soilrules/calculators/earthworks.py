"""Borrow, haul and fill. Volumes are in m3, masses in t and densities in Mg/m3.

The solids that leave the pit are the solids that make the fill.
"""

import numpy as np

from soilrules.calculators import phase, phase_inverses
from soilrules.calculators.registry import derives, formulas_of
from soilrules.columns import SLACK, UNKNOWN, Numbers, known, where

_LITRES_IN_A_M3 = 1000


def _relate(place: str) -> None:
    """Give the soil in one place its own copy of the main phase relations."""
    own = ("dry_density", "wet_density", "water_content", "void_ratio", "saturation")
    for each in formulas_of(
        phase.dry_density,
        phase.void_ratio,
        phase.saturation,
        phase_inverses.wet_density,
        phase_inverses.water_content_from_densities,
        phase_inverses.dry_density_from_void_ratio,
        phase_inverses.void_ratio_from_saturation,
        phase_inverses.water_content_from_saturation,
    ):
        names = {name: f"{place}_{name}" if name in own else name for name in each.inputs}
        formula = each.formula.format_map({name: f"{{{new}}}" for name, new in names.items()})
        register = derives(f"{place}_{each.fact}", formula, lenient=True, inverse=each.inverse, names=[*names.values()])
        register(each.function)


_relate("borrow")
_relate("fill")


@derives("fill_dry_density", "{fill_compaction}/100 × {max_dry_density}", lenient=True)
def fill_dry_density(fill_compaction: Numbers, max_dry_density: Numbers) -> Numbers:
    """The density that the specification asks for."""
    return fill_compaction / 100 * max_dry_density


@derives("fill_water_content", "{target_water_content}", fallback=True, calc_only=True)
def fill_at_target(target_water_content: Numbers, borrow_water_content: Numbers) -> Numbers:
    """Fill is placed at the target water content."""
    return where(known(borrow_water_content), target_water_content, UNKNOWN)


@derives("fill_volume", "({fill_width} + {side_slope} × {fill_height}) × {fill_height} × {fill_length}", lenient=True)
def fill_volume(fill_width: Numbers, side_slope: Numbers, fill_height: Numbers, fill_length: Numbers) -> Numbers:
    """An embankment on level ground, with its width at the top."""
    return (fill_width + side_slope * fill_height) * fill_height * fill_length


@derives("borrow_volume", "{fill_volume} × {fill_dry_density} / {borrow_dry_density}", lenient=True)
def borrow_volume(fill_volume: Numbers, fill_dry_density: Numbers, borrow_dry_density: Numbers) -> Numbers:
    """The same mass of solids."""
    return fill_volume * fill_dry_density / borrow_dry_density


@derives("borrow_volume", "{fill_volume} × (1 + {borrow_void_ratio}) / (1 + {fill_void_ratio})", lenient=True)
def borrow_volume_from_void_ratios(
    fill_volume: Numbers, borrow_void_ratio: Numbers, fill_void_ratio: Numbers
) -> Numbers:
    """The same volume of solids."""
    return fill_volume * (1 + borrow_void_ratio) / (1 + fill_void_ratio)


@derives("fill_volume", "{borrow_volume} × {borrow_dry_density} / {fill_dry_density}", inverse=True)
def fill_from_borrow(borrow_volume: Numbers, borrow_dry_density: Numbers, fill_dry_density: Numbers) -> Numbers:
    """The same mass of solids."""
    return borrow_volume * borrow_dry_density / fill_dry_density


@derives("fill_volume", "{borrow_volume} × (1 + {fill_void_ratio}) / (1 + {borrow_void_ratio})", inverse=True)
def fill_from_void_ratios(borrow_volume: Numbers, fill_void_ratio: Numbers, borrow_void_ratio: Numbers) -> Numbers:
    """The same volume of solids."""
    return borrow_volume * (1 + fill_void_ratio) / (1 + borrow_void_ratio)


@derives("fill_dry_mass", "{fill_volume} × {fill_dry_density}", lenient=True)
def solids_in_fill(fill_volume: Numbers, fill_dry_density: Numbers) -> Numbers:
    """The solids to be moved."""
    return fill_volume * fill_dry_density


@derives("fill_dry_mass", "{borrow_volume} × {borrow_dry_density}", inverse=True)
def solids_in_borrow(borrow_volume: Numbers, borrow_dry_density: Numbers) -> Numbers:
    """The solids to be moved."""
    return borrow_volume * borrow_dry_density


@derives(
    "fill_water_to_add",
    "{fill_dry_mass} × ({fill_water_content} - {borrow_water_content})/100 / {water_density}",
    lenient=True,
)
def fill_water_to_add(
    fill_dry_mass: Numbers, fill_water_content: Numbers, borrow_water_content: Numbers, water_density: Numbers
) -> Numbers:
    """In litres. A negative volume is water to dry off."""
    return _LITRES_IN_A_M3 * fill_dry_mass * (fill_water_content - borrow_water_content) / 100 / water_density


@derives("truckloads", "{borrow_volume} × (1 + {haul_swell}/100) / {truck_volume}, rounded up", lenient=True)
def truckloads(borrow_volume: Numbers, haul_swell: Numbers, truck_volume: Numbers) -> Numbers:
    """A part of a load is a load."""
    return np.ceil(borrow_volume * (1 + haul_swell / 100) / truck_volume - SLACK)


@derives("truckload_dry_mass", "{truck_volume} × {borrow_dry_density} / (1 + {haul_swell}/100)", lenient=True)
def truckload_dry_mass(truck_volume: Numbers, borrow_dry_density: Numbers, haul_swell: Numbers) -> Numbers:
    """The solids in a full truck."""
    return truck_volume * borrow_dry_density / (1 + haul_swell / 100)


@derives("truckload_water_mass", "{truckload_dry_mass} × {borrow_water_content}/100", lenient=True)
def truckload_water_mass(truckload_dry_mass: Numbers, borrow_water_content: Numbers) -> Numbers:
    """The water in a full truck."""
    return truckload_dry_mass * borrow_water_content / 100


@derives(
    "settlement",
    "{layer_thickness} × ({initial_void_ratio} - {final_void_ratio}) / (1 + {initial_void_ratio})",
    lenient=True,
)
def settlement(layer_thickness: Numbers, initial_void_ratio: Numbers, final_void_ratio: Numbers) -> Numbers:
    """A layer that cannot spread loses height with its voids."""
    return layer_thickness * (initial_void_ratio - final_void_ratio) / (1 + initial_void_ratio)


@derives(
    "final_void_ratio",
    "{initial_void_ratio} - {settlement} / {layer_thickness} × (1 + {initial_void_ratio})",
    inverse=True,
)
def final_void_ratio(initial_void_ratio: Numbers, settlement: Numbers, layer_thickness: Numbers) -> Numbers:
    """The void ratio that a settlement leaves."""
    return initial_void_ratio - settlement / layer_thickness * (1 + initial_void_ratio)
