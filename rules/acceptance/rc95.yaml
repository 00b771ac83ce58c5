format: 1
id: rc95
title: At least 95 % compaction
revision: 1
source: Common earthworks practice, as in UFC 3-220-20 Table 3-11
kind: checklist                # every check that applies must pass
round: none

checks:
  density:
    require:
      relative_compaction: at least 95
