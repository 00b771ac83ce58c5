format: 1
id: fp14_204
title: FHWA FP-14 Section 204 embankment
revision: 1
source: FHWA Standard Specifications FP-14
edition: "2014"
cite: Subsection 204.11
verified: no
kind: checklist
about: The AASHTO group is worked out from the same row, or may be given as aashto_group.
round: none

assume:
  modified_effort:
    only_when:
      aashto_group: is A-1-a, A-1-b or A-2-4
    that:
      effort: is modified
    say: the maximum dry density is from AASHTO T 180 (modified effort), as no effort is given
    note: yes
  standard_effort:
    only_when:
      aashto_group: is not A-1-a, A-1-b or A-2-4
    that:
      effort: is standard
    say: the maximum dry density is from AASHTO T 99 (standard effort), as no effort is given
    note: yes

checks:
  testable:
    require:
      passing_no4: over 50
    otherwise: incomplete
    say: with <passing_no4> passing No. 4 this is rocky fill, which is accepted by roller passes and not by density

  material:
    require:
      aashto_group: is not A-8
    say: peat and muck are not embankment material, so remove and replace it

  effort_for_granular_soil:
    only_when:
      passing_no4: over 50
      aashto_group: is A-1-a, A-1-b or A-2-4
    require:
      effort: is modified
    otherwise: incomplete
    say: the Proctor effort is <effort> and no result converts between efforts, so run AASHTO T 180 Method D

  effort_for_other_soil:
    only_when:
      passing_no4: over 50
      aashto_group: is not A-1-a, A-1-b or A-2-4
    require:
      effort: is standard
    otherwise: incomplete
    say: the Proctor effort is <effort> and no result converts between efforts, so run AASHTO T 99 Method C

  density:
    only_when:
      passing_no4: over 50
    require:
      relative_compaction: at least 95

  moisture:
    only_when:
      passing_no4: over 50
      aashto_group: is A-6, A-7-5 or A-7-6
    require:
      moisture_offset: from -2 to 2
