format: 1
id: morth_embankment
title: MoRTH embankment
revision: 1
source: MoRTH Specifications for Road and Bridge Works
edition: fifth revision
cite: Clause 305
verified: no
kind: checklist
about: Each test must pass, and so must each named lot. The lower figure for expansive clay is not covered.
round: none

facts:
  high_or_flooded:
    label: over 3 m high or liable to long flooding
    words: ["yes", "no"]
    test: whether the embankment is over 3 m high or liable to long flooding
  thickest_layer:
    label: the thickest compacted layer allowed
    unit: mm
    formula: "250"
  highest_liquid_limit:
    label: the highest liquid limit allowed
    formula: "50"
  highest_plasticity_index:
    label: the highest plasticity index allowed
    formula: "25"

assume:
  modified_effort:
    that:
      effort: is modified
    say: the maximum dry density is from IS 2720-8 (heavy compaction), as no effort is given
    note: yes
  approved_material:
    that:
      liquid_limit: at most highest_liquid_limit
      plasticity_index: at most highest_plasticity_index
    say: the soil's plasticity was approved, as its limits are not given
    note: yes
  thin_layers:
    that:
      layer_thickness: at most thickest_layer
    say: the layer is thin enough, as no layer_thickness is given

checks:
  effort:
    require:
      effort: is modified
    otherwise: incomplete
    say: the Proctor effort is <effort> and no result converts between efforts, so run IS 2720-8

  density:
    cite: Table 300-2
    require:
      relative_compaction: at least 95

  moisture:
    require:
      moisture_offset: from -2 to 1

  layer_in_millimetres:        # a convention, so that 14 (inches) or 30 (cm) does not pass as millimetres
    require:
      layer_thickness: at least 50
    otherwise: suspect
    say: a layer of <layer_thickness> is implausibly thin, so give its unit

  layer:
    require:
      layer_thickness: at most thickest_layer
    say: place thinner layers

  plasticity:
    require:
      liquid_limit: at most highest_liquid_limit
      plasticity_index: at most highest_plasticity_index
    say: the soil is unsuitable, so replace or treat it

  heavy_enough:
    cite: Table 300-1
    require:
      max_dry_density: at least 15.2 kN/m3
    say: the soil is too light for this use, so replace it

  heavy_enough_for_a_high_bank:
    cite: Table 300-1
    only_when:
      high_or_flooded: is yes
    require:
      max_dry_density: at least 16.0 kN/m3
    say: the soil is too light for this use, so replace it

lot:
  cite: Clause 903.2.2
  facts:
    specified:
      label: specified compaction
      unit: "%"
      formula: "95"
    least_mean:
      label: the least mean allowed
      unit: "%"
      places: 2
      formula: specified + (1.65 - 1.65 / lot_size_root) * lot_deviation
  checks:
    mean:
      only_when:
        lot_named: is yes
      require:
        lot_mean: at least least_mean
