format: 1
id: advice_compaction_test
title: Compaction test
revision: 1
source: ASTM D698 and D1557, and IS 2720 parts 7 and 8, as soil mechanics courses give them
kind: tree
about: In calc, the numbers stand in for any that were not given, so that the test's energy follows.

outputs:
  test: {label: test}
  rammer_mass: {label: rammer mass}
  drop_height: {label: drop height}
  layers: {label: layers}
  blows_per_layer: {label: blows per layer}
  nominal_mould_volume: {label: nominal mould volume}
  effect: {label: effect of effort}
  purpose: {label: gains from compaction}
headline: >-
  The <test> test drops a <rammer_mass> kg rammer <drop_height> mm, <blows_per_layer> times on each of
  <layers> layers, in a mould of <nominal_mould_volume> cm3.

assume:
  small_mould:
    that:
      mould_volume: at most 1500 cm3
      mould_diameter: at most 125 mm
    say: the small mould, unless a large one is given
  standard_by_effort:
    only_when: {effort: is standard}
    that: {compaction_test: is standard}
    say: the ASTM form of the standard effort
  modified_by_effort:
    only_when: {effort: is modified}
    that: {compaction_test: is modified}
    say: the ASTM form of the modified effort

questions:
  test:
    ask: Which test is it?
    rows:
      - test: standard Proctor
        when: {compaction_test: is standard}
        rammer_mass: 2.495
        drop_height: 304.8
        layers: 3
        next: [astm_mould, general]
      - test: modified Proctor
        when: {compaction_test: is modified}
        rammer_mass: 4.54
        drop_height: 457.2
        layers: 5
        next: [astm_mould, general]
      - test: IS light
        when: {compaction_test: is IS light}
        rammer_mass: 2.6
        drop_height: 310
        layers: 3
        next: [indian_mould, general]
      - test: IS heavy
        when: {compaction_test: is IS heavy}
        rammer_mass: 4.9
        drop_height: 450
        layers: 5
        next: [indian_mould, general]

  astm_mould:
    ask: Is it the 4 in. mould or the 6 in.?
    rows:
      - means: large by its volume
        when: {mould_volume: over 1500 cm3}
        blows_per_layer: 56
        nominal_mould_volume: 2124
      - means: large by its diameter
        when: {mould_diameter: over 125 mm}
        blows_per_layer: 56
        nominal_mould_volume: 2124
      - means: small
        blows_per_layer: 25
        nominal_mould_volume: 944

  indian_mould:
    ask: Is it the 100 mm mould or the 150 mm?
    rows:
      - means: large by its volume
        when: {mould_volume: over 1500 cm3}
        blows_per_layer: 55
        nominal_mould_volume: 2250
      - means: large by its diameter
        when: {mould_diameter: over 125 mm}
        blows_per_layer: 55
        nominal_mould_volume: 2250
      - means: small
        blows_per_layer: 25
        nominal_mould_volume: 1000

  general:
    ask: What holds for every test?
    rows:
      - means: every test
        effect: >-
          the dry density reached depends on both energy and water content, and more energy gives a higher
          maximum dry density at a lower optimum water content
        purpose: >-
          driving out air raises the dry density, and with it shear strength, bearing capacity and slope
          stability, and lowers settlement and permeability
