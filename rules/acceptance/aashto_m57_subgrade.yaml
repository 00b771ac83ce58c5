format: 1
id: aashto_m57_subgrade
title: AASHTO M 57 subgrade
revision: 1
source: AASHTO M 57
edition: "1980"                # the year was not checked against the source
cite: Section 4.2.2
verified: yes
kind: checklist
about: The AASHTO group is worked out from the same row, or may be given as aashto_group.
round: none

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

  material:
    require:
      aashto_group: is not A-8
    say: peat and muck are not subgrade material, so remove and replace it

  density:
    require:
      relative_compaction: at least 95

  moisture:
    only_when:
      aashto_group: is A-2-6, A-2-7, A-4, A-5, A-6, A-7-5 or A-7-6
    require:
      moisture_offset: from -2 to 2
