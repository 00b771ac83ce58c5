"""Compactive energy in the mould and in the field. It is in kJ/m3, masses in kg and heights in mm."""

import numpy as np

from soilrules.calculators.registry import derives
from soilrules.columns import SLACK, UNKNOWN, Numbers, known, where


@derives(
    "compactive_energy",
    "{layers} × {blows_per_layer} × {rammer_mass} × {gravity} × {drop_height} / {mould_volume}",
    lenient=True,
)
def compactive_energy(
    layers: Numbers,
    blows_per_layer: Numbers,
    rammer_mass: Numbers,
    gravity: Numbers,
    drop_height: Numbers,
    mould_volume: Numbers,
) -> Numbers:
    """The work of all the blows over the volume. One kg m/s2 mm in a cm3 is 1 kJ/m3."""
    return layers * blows_per_layer * rammer_mass * gravity * drop_height / mould_volume


@derives(
    "compactive_energy",
    "{layers} × {blows_per_layer} × {rammer_mass} × {gravity} × {drop_height} / {nominal_mould_volume}",
    lenient=True,
)
def nominal_energy(
    layers: Numbers,
    blows_per_layer: Numbers,
    rammer_mass: Numbers,
    gravity: Numbers,
    drop_height: Numbers,
    nominal_mould_volume: Numbers,
    mould_volume: Numbers = UNKNOWN,
    mould_height: Numbers = UNKNOWN,
) -> Numbers:
    """A mould that was not measured serves for the energy, though never for a density."""
    energy = compactive_energy(layers, blows_per_layer, rammer_mass, gravity, drop_height, nominal_mould_volume)
    return where(known(mould_volume) | known(mould_height), UNKNOWN, energy)


@derives(
    "energy_per_pass",
    "(1 + {overlap}/100) × {energy_per_drop} / ({rammer_foot_area} × {layer_thickness})",
    lenient=True,
)
def energy_per_pass(
    overlap: Numbers, energy_per_drop: Numbers, rammer_foot_area: Numbers, layer_thickness: Numbers
) -> Numbers:
    """A drop's energy over the soil under the foot. One J under a m2 of a layer 1 mm thick is 1 kJ/m3."""
    return (1 + overlap / 100) * energy_per_drop / (rammer_foot_area * layer_thickness)


@derives("unrounded_passes", "{compactive_energy} / {energy_per_pass}", lenient=True)
def unrounded_passes(compactive_energy: Numbers, energy_per_pass: Numbers) -> Numbers:
    """The passes that match the laboratory's energy."""
    return compactive_energy / energy_per_pass


@derives("rammer_passes", "{unrounded_passes}, rounded up", lenient=True)
def rammer_passes(unrounded_passes: Numbers) -> Numbers:
    """A part of a pass is a pass."""
    return np.ceil(unrounded_passes - SLACK)
