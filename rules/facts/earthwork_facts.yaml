format: 1
id: earthwork_facts
title: Glossary of specimens, compactive energy and earthworks
revision: 1
source: The definitions of soil mechanics, and ASTM D698 and D1557 (compactive energy)
kind: glossary

facts:
  specimen_wet_mass:
    about: The soil alone, at its present water content.
    aliases: [air dry mass, moist mass]
    unit: g
    valid: over 0
    tolerance: 0.5 % of it
    places: 1
  specimen_dry_mass:
    about: The soil alone, oven-dry.
    aliases: [oven dry mass, mass of solids]
    unit: g
    valid: over 0
    tolerance: 0.5 % of it
    places: 1
  specimen_water_mass: {unit: g, valid: at least 0, tolerance: 1 % of it, places: 1}
  specimen_volume: {unit: cm3, valid: over 0, tolerance: 0.5 % of it, places: 1}
  specimen_diameter: {unit: mm, valid: over 0}
  specimen_height: {unit: mm, valid: over 0}
  solids_volume: {label: volume of solids, unit: cm3, valid: over 0, tolerance: 0.5 % of it, places: 1}
  voids_volume: {label: volume of voids, unit: cm3, valid: over 0, tolerance: 1 % of it, places: 1}
  target_water_content:
    about: The water content to bring the soil to. Without it, the optimum is taken.
    unit: "%"
    valid: from 0 to 200
    places: 2
  water_to_add: {about: To the specimen. A negative mass is to be dried off., unit: g, tolerance: 1 % of it, places: 1}
  water_to_add_per_volume: {about: To the soil as it lies., unit: L/m3, tolerance: 1 % of it, places: 1}

  compaction_test:
    about: Which test's rammer, layers and blows to take. Without it, the compactive effort says.
    words: [standard, modified, IS light, IS heavy]
    spellings:
      standard: [standard proctor, D698, ASTM D698, T99, T 99]
      modified: [modified proctor, D1557, ASTM D1557, T180, T 180]
      IS light: [light, is_light, is-light, indian light, IS 2720-7]
      IS heavy: [heavy, is_heavy, is-heavy, indian heavy, IS 2720-8]
  rammer_mass:
    aliases: [hammer mass, rammer weight, hammer weight]
    unit: kg
    valid: over 0 and at most 100
    tolerance: 2 % of it
    places: 3
  drop_height: {aliases: [height of fall, rammer drop], unit: mm, valid: from 10 to 5000, tolerance: 2 % of it}
  layers: {aliases: [number of layers], valid: from 1 to 100}
  blows_per_layer: {valid: from 1 to 1000, tolerance: 2 % of it}
  nominal_mould_volume:
    about: The test's own figure. It serves for the energy only, never for a density.
    unit: cm3
    valid: over 0
    tolerance: 2 % of it
  gravity:
    label: g
    about: The acceleration of a falling rammer.
    unit: m/s2
    valid: from 9.7 to 10
    default: 9.81 m/s2
  compactive_energy: {about: For a unit of volume., unit: kJ/m3, valid: over 0, tolerance: 2 % of it, places: 1,
    needs: [compaction_test]}
  confined:
    about: Whether the fill is in a trench or behind a wall, where a roller cannot go.
    words: ["yes", "no"]
  energy_per_drop: {about: Of a field rammer., unit: J, valid: over 0}
  rammer_foot_area: {unit: m2, valid: over 0}
  layer_thickness: {unit: mm, valid: over 0}
  overlap:
    about: The extra energy that each pass gives because the footprints overlap.
    unit: "%"
    valid: from 0 to 500
    default: "0"
  energy_per_pass: {unit: kJ/m3, valid: over 0, tolerance: 1 % of it, places: 2}
  unrounded_passes: {valid: over 0, tolerance: 0.1, places: 2}
  rammer_passes: {aliases: [passes needed], valid: at least 0, places: 0}

  borrow_dry_density:
    aliases: [borrow dry unit weight]
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
  borrow_wet_density:
    aliases: [borrow bulk density, borrow unit weight]
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
  borrow_water_content: {unit: "%", valid: from 0 to 3000, tolerance: 0.2, places: 2}
  borrow_void_ratio: {valid: over 0 and at most 50, tolerance: 0.005, places: 3}
  borrow_saturation: {unit: "%", valid: at least 0, tolerance: 1, places: 1}
  borrow_volume: {about: As it lies in the pit., unit: m3, valid: over 0, tolerance: 0.5 % of it, places: 2}
  fill_dry_density:
    aliases: [fill dry unit weight]
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
  fill_wet_density:
    aliases: [fill bulk density, fill unit weight]
    unit: Mg/m3
    valid: over 0 Mg/m3 and at most 6 Mg/m3
    tolerance: 0.5 % of it
  fill_water_content: {unit: "%", valid: from 0 to 3000, tolerance: 0.2, places: 2}
  fill_void_ratio: {valid: over 0 and at most 50, tolerance: 0.005, places: 3}
  fill_saturation: {unit: "%", valid: at least 0, tolerance: 1, places: 1}
  fill_volume: {about: Once compacted., unit: m3, valid: over 0, tolerance: 0.5 % of it, places: 2}
  fill_compaction: {about: The relative compaction that the fill is built to., unit: "%", valid: from 50 to 120}
  fill_width: {about: At the top., unit: m, valid: at least 0}
  fill_height: {unit: m, valid: over 0}
  fill_length: {unit: m, valid: over 0}
  side_slope: {about: Across for each 1 up. 0 is a vertical side., valid: from 0 to 100, default: "0"}
  fill_dry_mass: {label: solids to move, unit: t, valid: over 0, tolerance: 0.5 % of it, places: 1}
  fill_water_to_add:
    label: water to add to the fill
    about: A negative volume is to be dried off.
    unit: L
    tolerance: 1 % of it
    places: 0
  truck_volume: {aliases: [truck capacity], unit: m3, valid: over 0}
  haul_swell:
    about: How much more room the soil takes in a truck than in the pit.
    unit: "%"
    valid: from 0 to 200
    default: "0"
  truckloads: {valid: at least 0, tolerance: 0.5 % of it, places: 0}
  truckload_dry_mass: {label: solids in a truckload, unit: t, valid: over 0, tolerance: 0.5 % of it}
  truckload_water_mass: {label: water in a truckload, unit: t, valid: at least 0, tolerance: 0.5 % of it}
  initial_void_ratio: {aliases: [e0], valid: over 0 and at most 50, tolerance: 0.005, places: 3}
  final_void_ratio: {valid: over 0 and at most 50, tolerance: 0.005, places: 3}
  settlement: {about: A negative one is heave., unit: mm, tolerance: 1 % of it, places: 1}
