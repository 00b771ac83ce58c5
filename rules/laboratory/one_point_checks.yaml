format: 1
id: one_point_checks
title: Checks of a one-point Proctor test
revision: 1
source: AASHTO T 272 and R 75
verified: no
kind: checklist
about: A check that ends "incomplete" or "fail" leaves the test with no peak.

facts:
  near_curve:
    label: distance within which a point fits a curve
    unit: Mg/m3
    default: 2 pcf
  family_curves:
    label: number of curves in the family
    places: 0
  family_efforts:
    label: number of efforts in the family
    places: 0
  curves_at_point:
    label: number of curves that reach the water content
    places: 0
  curve_distance:
    label: distance from the nearest curve
    unit: Mg/m3
  between_curves:
    label: between two curves
    words: ["yes", "no"]
  peak_spread:
    label: disagreement between the curves that fit
    unit: Mg/m3

round:
  facts: [moisture_ratio]
  to: 1
  ties: even                   # ASTM E29

checks:
  curves_of_this_effort:
    require:
      family_curves: at least 1
    otherwise: incomplete
    say: The family has no curve with a peak at this effort, so run a full test

  one_effort:
    require:
      family_efforts: at most 1
    otherwise: incomplete
    say: The family has curves of more than one effort, so give the effort of the point

  a_curve_reaches_the_point:
    only_when:
      family_curves: at least 1
    require:
      curves_at_point: at least 1
    otherwise: incomplete
    say: No curve has points around this water content and none is extrapolated, so run a full test

  within_the_family:
    only_when:
      between_curves: is no
    require:
      curve_distance: at most near_curve
    otherwise: incomplete
    say: The point lies <curve_distance> outside the curves, so run a full test

  a_family_to_interpolate_in:
    only_when:
      between_curves: is yes
      family_curves: under 3
    require:
      curve_distance: at most near_curve
    otherwise: incomplete
    say: The point is on neither curve and a family needs at least 3, so run a full test

  one_answer:                  # the limit is a convention of soilrules
    require:
      peak_spread: at most 2 pcf
    otherwise: incomplete
    say: Ambiguous, as the point fits curves whose maxima disagree by <peak_spread>, so run a full test

  a_little_dry_of_optimum:
    require:
      moisture_ratio: from 80 to 100
    otherwise: incomplete
    say: The water content is <moisture_ratio> of the optimum found, not 80 to 100 %, so repeat the point
