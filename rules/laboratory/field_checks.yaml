format: 1
id: field_checks
title: Checks of a field density test
revision: 1
source: UFC 3-220-20, section 3-2.2.1 (zero air voids), and ASTM D1556. The other limits are conventions of soilrules
kind: checklist
about: Run on every field test, whatever the specification. A check with too little data is passed over.

assume:
  heavy_solids:                # the top of the usual range, so that only a sure case is caught
    that:
      specific_gravity: is 2.85
    say: a specific gravity of 2.85, as none was given
  no_oversize:
    that:
      oversize: is 0
    say: no oversize, as none was reported
  stones_like_the_soil:
    that:
      oversize_specific_gravity: is specific_gravity
    say: the oversize has the soil's specific gravity
  dry_stones:
    that:
      oversize_water_content: is 0
    say: the oversize holds no water

facts:
  solids_volume:
    label: volume of solids
    about: For 100 of dry mass, in units of water.
    formula: (100 - oversize) / specific_gravity + oversize / oversize_specific_gravity
  airless_density:             # water inside the stones takes no room of its own
    label: zero-air-voids density
    unit: Mg/m3
    formula: 100 * water_density / (solids_volume + water_content - oversize * oversize_water_content / 100)

checks:
  under_zero_air_voids:
    require:
      dry_density: at most airless_density
    otherwise: suspect
    say: dry density <dry_density> is above zero air voids (<airless_density> at a specific gravity of <specific_gravity>), so retest

  not_implausibly_high:
    require:
      relative_compaction: at most 105
    otherwise: suspect
    say: relative compaction <relative_compaction> is implausibly high, so check that the reference curve is this soil's

  not_implausibly_low:
    require:
      relative_compaction: at least 50
    otherwise: suspect
    say: relative compaction <relative_compaction> is implausibly low, so check the readings and their units

  relative_density_in_range:
    require:
      relative_density: at most 120
    otherwise: suspect
    say: relative density <relative_density> is implausibly high, so check that the index densities are this soil's

  void_ratios_in_order:
    require:
      max_void_ratio: over min_void_ratio
    otherwise: invalid
    say: the maximum void ratio (<max_void_ratio>) is not over the minimum (<min_void_ratio>)

  index_densities_in_order:
    require:
      max_index_density: over min_dry_density
    otherwise: invalid
    say: the maximum density (<max_index_density>) is not over the minimum (<min_dry_density>)

  water_content_in_percent:    # read as a percentage, 0.12 would make a loose fill look dense
    only_when:
      water_content: over 0
    require:
      water_content: at least 0.5
    otherwise: suspect
    say: water content <water_content> looks like a fraction, so give it in percent

  gauge_agrees_with_oven:
    require:
      gauge_water_content: is water_content
    otherwise: note
    say: The oven water content of <water_content> overrides the gauge's <gauge_water_content>

  hole_suits_the_method:
    require:
      hole_volume: at most 2830 cm3
    otherwise: note
    say: The hole of <hole_volume> is over the 2830 cm3 that a standard sand cone or balloon is made for
