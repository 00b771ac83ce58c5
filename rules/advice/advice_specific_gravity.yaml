format: 1
id: advice_specific_gravity
title: Specific gravity
revision: 1
source: The ranges taught in highway pavement laboratories
kind: table

outputs:
  suggests: {label: suggestion of the specific gravity}
headline: The specific gravity is <suggests>.

rows:
  - means: organic
    when: {specific_gravity: under 2}
    suggests: under 2, which suggests an organic soil
  - means: low
    when: {specific_gravity: under 2.65}
    suggests: below the 2.65 to 2.85 of most soils, as organic matter or air left in the pycnometer would make it
  - means: usual
    when: {specific_gravity: at most 2.85}
    suggests: within the 2.65 to 2.85 of most soils
  - means: high
    when: {specific_gravity: at most 3}
    suggests: above the 2.65 to 2.85 of most soils
  - means: heavy
    suggests: over 3, which suggests heavy minerals such as iron
