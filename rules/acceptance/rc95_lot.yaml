format: 1
id: rc95_lot
title: A mean of 95 % compaction in each lot, with no test under 90 %
revision: 1
source: Lindon City (Utah) Code
edition: edition not recorded
cite: Section 17.30.140
verified: yes
kind: checklist
about: The compaction rule alone, for either effort. Tests that name no lot are judged together as one.
round: none

checks:
  floor:
    require:
      relative_compaction: at least 90

  counts_on_its_lot:
    only_when:
      relative_compaction: at least 90
    require:
      relative_compaction: at least 95
    otherwise: note
    say: At <relative_compaction>, this test stands only if its lot passes

lot:
  checks:
    mean:
      require:
        lot_mean: at least 95
