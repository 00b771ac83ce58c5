format: 1
id: advice_proctor_curve
title: Likely errors in a Proctor test
revision: 1
source: The errors that soil mechanics laboratory courses list
kind: table

outputs:
  errors: {label: likely errors in the curve}
headline: <errors>

facts:
  curve_shape:
    about: What the points of a Proctor test look like.
    words: [regular, irregular, no peak]

rows:
  - means: no peak
    when: {curve_shape: is no peak}
    errors: >-
      A curve with no peak has too few points, or too narrow a range of water content. Five points about
      2 % apart, from 4 to 6 % dry of the expected optimum, usually define it.
  - means: irregular
    when: {curve_shape: is irregular}
    errors: >-
      Scattered points suggest lumps of dried soil left unbroken, water not yet absorbed, soil used twice,
      uneven work with the hand rammer, unequal layers, or a water content sample that does not
      represent the specimen.
  - means: regular
    errors: ""
