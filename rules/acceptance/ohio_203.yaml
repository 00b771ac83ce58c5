format: 1
id: ohio_203
title: Ohio DOT Item 203, embankment
revision: 1
source: Ohio DOT Construction and Material Specifications
edition: "2010"
cite: Table 203.07-1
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

  covered:
    cite: Table 203.07-1
    require:
      max_dry_density: at least 90 pcf
    otherwise: incomplete
    say: the specification has no row for a maximum dry density of <max_dry_density>, so ask the engineer

  light_soil:
    only_when:
      max_dry_density: from 90 to 104.9 pcf
    require:
      relative_compaction: at least 102

  medium_soil:
    only_when:
      max_dry_density: from 105 to 119.9 pcf
    require:
      relative_compaction: at least 100

  heavy_soil:
    only_when:
      max_dry_density: at least 120 pcf
    require:
      relative_compaction: at least 98
