format: 1
id: ufc_3_260_02
title: UFC 3-260-02 subgrade for rigid airfield pavement
revision: 1
source: UFC 3-260-02
edition: "2001"
cite: Chapter 6
verified: yes
kind: checklist
about: Covers fill, and the top of a cut in cohesive soil. Any other cut is incomplete.
round: none

facts:
  cut_or_fill:
    words: [cut, fill]
    test: whether the subgrade is cut or fill
  depth_in_subgrade:
    about: Below the top of the subgrade.
    unit: mm
    valid: at least 0
    test: depth below the top of the subgrade

assume:
  modified_effort:
    that:
      effort: is modified
    say: the maximum dry density is from ASTM D1557 (modified effort), as no effort is given
    note: yes
  fill:
    that:
      cut_or_fill: is fill
    say: the subgrade is fill, as no cut_or_fill is given
    note: yes
  no_liquid_limit:
    only_when:
      plasticity_index: is NP
    that:
      liquid_limit: is NP
    say: a non-plastic soil with no liquid limit has a low one

checks:
  effort:
    require:
      effort: is modified
    otherwise: incomplete
    say: the Proctor effort is <effort> and no result converts between efforts, so run ASTM D1557

  plastic_fill:
    only_when:
      cut_or_fill: is fill
      plasticity_index: over 5
    require:
      relative_compaction: at least 90

  silty_fill:
    only_when:
      cut_or_fill: is fill
      plasticity_index: at most 5
      liquid_limit: over 25
    require:
      relative_compaction: at least 90

  top_of_cohesionless_fill:
    only_when:
      cut_or_fill: is fill
      plasticity_index: at most 5
      liquid_limit: at most 25
      depth_in_subgrade: at most 6 in
    require:
      relative_compaction: at least 100

  deeper_cohesionless_fill:
    only_when:
      cut_or_fill: is fill
      plasticity_index: at most 5
      liquid_limit: at most 25
      depth_in_subgrade: over 6 in
    require:
      relative_compaction: at least 95

  top_of_plastic_cut:
    only_when:
      cut_or_fill: is cut
      plasticity_index: over 5
      depth_in_subgrade: at most 6 in
    require:
      relative_compaction: at least 90

  top_of_silty_cut:
    only_when:
      cut_or_fill: is cut
      plasticity_index: at most 5
      liquid_limit: over 25
      depth_in_subgrade: at most 6 in
    require:
      relative_compaction: at least 90
