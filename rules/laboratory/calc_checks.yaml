format: 1
id: calc_checks
title: Checks of the results of calc
revision: 1
source: The definitions of the facts
kind: checklist
about: >-
  Run by calc. A check with too little data is passed over. Ordinary errors of weighing can put a saturated soil
  a point or two over 100 %, so by convention only more than that is impossible.

checks:
  saturation_possible:
    require: {saturation: at most 102}
    otherwise: invalid
    say: degree of saturation <saturation> is impossible, so check the density, water content and specific gravity
  saturation_within_the_voids:
    only_when: {saturation: at most 102}
    require: {saturation: at most 100}
    otherwise: note
    say: A degree of saturation of <saturation> is just over 100 %, so take the soil as saturated, or recheck it

  peak_saturation_possible:
    require: {saturation_at_optimum: at most 102}
    otherwise: invalid
    say: saturation at optimum <saturation_at_optimum> is impossible, so check the density, water content and specific gravity
  peak_saturation_within_the_voids:
    only_when: {saturation_at_optimum: at most 102}
    require: {saturation_at_optimum: at most 100}
    otherwise: note
    say: A saturation at optimum of <saturation_at_optimum> is just over 100 %, so take the soil as saturated, or recheck it

  borrow_saturation_possible:
    require: {borrow_saturation: at most 102}
    otherwise: invalid
    say: borrow saturation <borrow_saturation> is impossible, so check the density, water content and specific gravity
  borrow_saturation_within_the_voids:
    only_when: {borrow_saturation: at most 102}
    require: {borrow_saturation: at most 100}
    otherwise: note
    say: A borrow saturation of <borrow_saturation> is just over 100 %, so take the soil as saturated, or recheck it

  fill_saturation_possible:
    require: {fill_saturation: at most 102}
    otherwise: invalid
    say: fill saturation <fill_saturation> is impossible, so check the density, water content and specific gravity
  fill_saturation_within_the_voids:
    only_when: {fill_saturation: at most 102}
    require: {fill_saturation: at most 100}
    otherwise: note
    say: A fill saturation of <fill_saturation> is just over 100 %, so take the soil as saturated, or recheck it

  air_voids_possible:
    require: {air_voids: at least -2}
    otherwise: invalid
    say: air voids of <air_voids> are impossible, as the soil would lie above zero air voids

  water_in_the_finer_fraction:
    require: {finer_water_content: at least 0}
    otherwise: invalid
    say: the oversize would hold more water than the whole sample, so check both water contents

  void_ratios_in_order:
    require: {max_void_ratio: over min_void_ratio}
    otherwise: invalid
    say: the maximum void ratio (<max_void_ratio>) must be over the minimum (<min_void_ratio>), so they may be swapped
  densities_in_order:
    require: {max_index_density: over min_dry_density}
    otherwise: invalid
    say: the maximum density (<max_index_density>) must be over the minimum (<min_dry_density>), so they may be swapped
  relative_density_within_the_extremes:
    require: {relative_density: from 0 to 100}
    otherwise: note
    say: A relative density of <relative_density> lies outside the laboratory's extremes, so check that they are this soil's
  compaction_plausible:
    require: {relative_compaction: from 50 to 105}
    otherwise: note
    say: A relative compaction of <relative_compaction> is unlikely, so check the units, and that the maximum is this soil's
  compaction_without_oversize:
    only_when: {relative_compaction: at least 1}
    require: {oversize: at most 0}
    otherwise: note
    say: This relative compaction does not allow for the <oversize> of oversize. A specification does, in accept

  porosity_in_percent:
    require: {porosity: at least 1}
    otherwise: note
    say: A porosity of <porosity> is very low. Percentages run from 0 to 100, not from 0 to 1
  saturation_in_percent:
    only_when: {saturation: over 0}
    require: {saturation: over 1}
    otherwise: note
    say: A degree of saturation of <saturation> is very low. Percentages run from 0 to 100, not from 0 to 1
  water_content_in_percent:
    only_when: {water_content: over 0}
    require: {water_content: at least 0.5}
    otherwise: note
    say: A water content of <water_content> is very low. Percentages run from 0 to 100, not from 0 to 1
  relative_density_in_percent:
    only_when: {relative_density: over 0}
    require: {relative_density: over 1}
    otherwise: note
    say: A relative density of <relative_density> is very low. Percentages run from 0 to 100, not from 0 to 1

  drop_in_mm:
    require: {drop_height: at least 100 mm}
    otherwise: note
    say: A drop of <drop_height> is very short, so check its unit
  layer_in_mm:
    require: {layer_thickness: at least 15 mm}    # an oedometer specimen is about 20 mm thick
    otherwise: note
    say: A layer of <layer_thickness> is very thin, so check its unit
