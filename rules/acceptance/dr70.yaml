format: 1
id: dr70
title: At least 70 % relative density, for clean granular fill
revision: 1
source: AS 3798
edition: "2007"
cite: Table 5.1
verified: no
kind: checklist
about: General fill of free-draining sand or gravel, which has no clear Proctor peak.
round: none
oversize: none                 # the index density tests take particles up to 75 mm

facts:
  most_fines:
    label: the limit of the index density tests
    unit: "%"
    formula: "15"
    cite: ASTM D4253

assume:
  clean:
    that:
      fines: at most most_fines
    say: the fill is free-draining, as no fines content is given
    note: yes

checks:
  clean_fill:
    cite: ASTM D4253
    require:
      fines: at most most_fines
    otherwise: incomplete
    say: relative density does not suit a soil with <fines> fines, so judge it against a Proctor test

  density:
    only_when:
      fines: at most most_fines
    require:
      relative_density: at least 70
