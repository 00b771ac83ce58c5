format: 1
id: rc95_moisture
title: At least 95 % compaction, within 2 points of optimum
revision: 1
source: Common earthworks practice, as in UFC 3-220-20 Table 3-11
extends: rc95

checks:
  moisture:
    require:
      moisture_offset: from -2 to 2
