format: 1
id: advice_sand_bulking
title: Bulking of sand
revision: 1
source: The compaction curve of cohesionless sand, as soil mechanics courses give it
kind: tree

outputs:
  bulking: {label: bulking}
  now: {label: at this water content}
headline: <bulking>

questions:
  sand:
    ask: Is it a clean sand?
    rows:
      - means: clean sand
        when: {uscs_symbol: "is SW, SP, SW-SM or SP-SM"}
        bulking: >-
          Damp sand bulks, most at a water content of 4 to 5 %, as capillary tension holds its grains apart.
          It packs best either dry or saturated.
        next: water
      - means: another soil
        bulking: ""

  water:
    ask: Is it at its worst water content?
    rows:
      - means: at its worst
        when: {water_content: from 4 to 5}
        now: bulking is at its worst, so wet the sand before rolling it
      - means: off its worst
        now: ""
