format: 1
id: rc95_pwl
title: 90 % of each lot within a limit of 95 % compaction
revision: 1
source: FAA AC 150/5370-10
edition: revision H
cite: Item C-110
verified: no
kind: checklist
about: >-
  A pattern to extend. The method is the FAA's, which uses it for paving, and the limit of 95 % and the floor of
  90 % are conventions of soilrules. Tests that name no lot are judged together as one.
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
  facts:
    lower_limit:
      unit: "%"
      formula: "95"
    percent_within_limits:
      unit: "%"
      calculator: percent_above_limit
  checks:
    enough_tests:
      require:
        lot_size: at least 3
      otherwise: incomplete
      say: percent within limits needs at least 3 tests, and the lot has <lot_size>
    within_limits:
      require:
        percent_within_limits: at least 90
