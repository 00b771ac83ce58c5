format: 1
id: fill
title: Example fill classes
revision: 3
source: Example County earthworks specification
edition: "2024"
cite: Table 6.10
about: A classification that uses every key of format 1.
verified: no
kind: table

outputs:
  class: {label: fill class}
  lifts: {label: lift thickness}
  advice: {column: no}
headline: <class> (<lifts>)
round: {facts: [passing_no200, index], to: 1, ties: even, cite: Clause 2}
near: {facts: [fines], within: 1, balance: {fines: sand}}

facts:
  weighted_pi: {label: weighted plasticity index, formula: "max(0, plasticity_index * passing_no40 / 100)", places: 1}
  index: {calculator: full_group_index, floor: 0, cite: AASHTO M 145}
  source_pit: {words: [north, south], aliases: [pit], test: the delivery note, about: Where it was dug.}

assume:
  north: {that: {source_pit: is north}, only_when: {passing_no200: over 0}, without: cu, say: it is from the north pit, note: yes}

rows:
  - class: select
    when: {passing_no200: at most 15, weighted_pi: under 3, source_pit: is not south}
    lifts: 300
    advice: Roll it
  - means: cohesive
    when: {aashto_group: "is A-6, A-7-5 or A-7-6"}
    class: <kind> clay
    lifts: index
    advice: "Roll it <with: roller>"
    next: clay
    cite: Clause 3
  - class: other
    lifts: 200
    note: Ask the engineer

questions:
  clay:
    ask: How plastic is it?
    rows:
      - {kind: lean, when: {liquid_limit: from 0 to 50}, roller: a sheepsfoot}
      - {kind: fat}
