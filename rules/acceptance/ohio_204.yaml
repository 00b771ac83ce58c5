format: 1
id: ohio_204
title: Ohio DOT Item 204, subgrade
revision: 1
source: Ohio DOT Construction and Material Specifications
edition: "2010"
cite: Section 204.03
verified: yes
kind: checklist
about: >-
  For soil, against a Proctor maximum. Rock, hard shale and test sections are not covered. The figures in pcf govern
  in every unit, and the maximum that picks the limit is the one before any oversize correction.

round:                         # compaction is compared unrounded
  facts: [max_dry_density]     # a convention, so that none falls between the rows
  to: 0.1 pcf
  ties: even

assume:
  standard_effort:
    that:
      effort: is standard
    say: the maximum dry density is from AASHTO T 99 (standard effort), as no effort is given
    note: yes

checks:
  effort:
    require:
      effort: is standard
    otherwise: incomplete
    say: the Proctor effort is <effort> and no result converts between efforts, so run AASHTO T 99

  lighter_soil:
    only_when:
      max_dry_density: under 100 pcf
    require:
      relative_compaction: at least 100

  light_soil:
    only_when:
      max_dry_density: from 100 to 105 pcf
    require:
      relative_compaction: at least 102

  heavier_soil:
    only_when:
      max_dry_density: over 105 pcf
    require:
      relative_compaction: at least 100
