format: 1
id: aashto_capped
title: AASHTO soil classification, with the older group index of 0 to 20
revision: 1
source: AASHTO M 145 for the groups, and its earlier capped formula for the index
extends: aashto
about: >-
  Some agencies still report this index. It differs from today's even at low values, so say which was used.
  By convention a non-plastic silt takes the formula too, with a plasticity index of 0.

outputs:
  group_index: {label: capped group index}

facts:
  index_a:
    label: term a
    formula: min(max(passing_no200 - 35, 0), 40)
  index_b:
    label: term b
    formula: min(max(passing_no200 - 15, 0), 40)
  index_c:
    label: term c
    formula: min(max(liquid_limit - 40, 0), 20)
  index_d:
    label: term d
    formula: min(max(plasticity_index - 10, 0), 20)
  full_index:
    label: capped group index
    calculator: remove
    formula: 0.2 * index_a + 0.005 * index_a * index_c + 0.01 * index_b * index_d
  partial_index:               # a is 0 for a granular soil
    label: capped group index
    calculator: remove
    formula: 0.01 * index_b * index_d

rows:
  - group: A-4
    next: remove
    group_index: full_index
  - group: A-5
    next: remove
    group_index: full_index

questions: remove
