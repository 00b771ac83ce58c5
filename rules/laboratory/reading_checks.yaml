format: 1
id: reading_checks
title: Checks of the raw readings of a density test
revision: 1
source: The definitions of the facts. The gap allowed between tins is a convention of soilrules
kind: checklist
about: Run on every Proctor point and field test. A check with too little data is passed over.

facts:
  tin_gap:
    label: gap between the first two tins
    unit: "%"
    places: 1
    formula: max(tin_water_content - tin_water_content_2, tin_water_content_2 - tin_water_content)
  third_tin_gap:
    label: gap between the third tin and the others
    unit: "%"
    places: 1
    formula: max(tin_water_content_3 - min(tin_water_content, tin_water_content_2), max(tin_water_content, tin_water_content_2) - tin_water_content_3)

checks:
  soil_in_the_first_tin:
    require:
      tin_dry_mass: over tin_mass
    otherwise: invalid
    say: the first tin with its dry soil (<tin_dry_mass>) is no heavier than the tin (<tin_mass>)

  soil_in_the_second_tin:
    require:
      tin_dry_mass_2: over tin_mass_2
    otherwise: invalid
    say: the second tin with its dry soil (<tin_dry_mass_2>) is no heavier than the tin (<tin_mass_2>)

  soil_in_the_third_tin:
    require:
      tin_dry_mass_3: over tin_mass_3
    otherwise: invalid
    say: the third tin with its dry soil (<tin_dry_mass_3>) is no heavier than the tin (<tin_mass_3>)

  two_tins_agree:
    require:
      tin_gap: at most 2
    otherwise: note
    say: The tins give <tin_water_content> and <tin_water_content_2>, so check the weighings

  third_tin_agrees:
    require:
      third_tin_gap: at most 2
    otherwise: note
    say: The third tin gives <tin_water_content_3>, far from the others, so check the weighings

  wet_over_dry:
    require:
      wet_density: at least dry_density
    otherwise: invalid
    say: wet density <wet_density> is under the dry density of <dry_density>, which is impossible

  a_density_of_soil:
    require:
      dry_density: from 0.1 to 3.5 Mg/m3
    otherwise: invalid
    say: dry density <dry_density> is not that of any soil, so check the units of the readings
