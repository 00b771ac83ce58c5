format: 1
id: advice_relative_density
title: Relative density
revision: 1
source: The descriptive terms of soil mechanics courses, and UFC 3-220-20, section 3-5.1
kind: table
about: A value on a boundary takes the denser term. 0 to 100 % spans roughly 80 to 100 % relative compaction.

outputs:
  term: {label: relative density term}
  compaction: {label: "by rule of thumb, its relative compaction in %"}
headline: The soil is <term>.

facts:
  rough_compaction:
    label: rough relative compaction
    formula: 80 + 0.2 * relative_density
    unit: "%"

round:
  facts: [rough_compaction]
  to: 1
  ties: up

rows:
  - term: very loose
    when: {relative_density: under 15}
    compaction: rough_compaction
  - term: loose
    when: {relative_density: under 35}
    compaction: rough_compaction
  - term: medium dense
    when: {relative_density: under 65}
    compaction: rough_compaction
  - term: dense
    when: {relative_density: under 85}
    compaction: rough_compaction
  - term: very dense
    compaction: rough_compaction
