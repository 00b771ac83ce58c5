format: 1
id: advice_clay_moisture
title: Side of optimum
revision: 1
source: Lambe's comparison of clay compacted dry and wet of optimum, as soil mechanics courses give it
kind: table
about: Says nothing of a soil that is known not to be cohesive. The limits of that are conventions.

outputs:
  side: {label: side of optimum}
  structure: {label: structure}
  behaviour: {label: behaviour}
  compressibility: {label: compressibility}
  stiffness: {label: stress and strain}
  pore_pressure: {label: pore pressure in construction}
headline: Compacted <side>, a clay is <structure>. <behaviour>.

assume:
  cohesive:
    that:
      plasticity_index: at least 4
      fines: over 12
    say: the soil may be cohesive, as no test says otherwise

rows:
  - means: too little plasticity
    when: {plasticity_index: under 4}
    side: ""
  - means: too few fines
    when: {fines: at most 12}
    side: ""
  - side: dry of optimum
    when: {moisture_offset: under 0}
    structure: flocculated
    behaviour: It is stronger and more permeable than on the wet side, swells more and shrinks less
    compressibility: lower than on the wet side at low stress, and higher at high stress
    stiffness: stiff and brittle, with a high peak
    pore_pressure: low
  - side: wet of optimum
    when: {moisture_offset: over 0}
    structure: dispersed
    behaviour: It is weaker and less permeable than on the dry side, swells less and shrinks more
    compressibility: higher than on the dry side at low stress, and lower at high stress
    stiffness: soft and ductile, with no peak
    pore_pressure: high
  - side: at its optimum
    structure: between flocculated and dispersed
    behaviour: It is at its densest, and its permeability is least here or slightly wetter
