format: 1
id: proctor_checks
title: Checks of a Proctor test
revision: 1
source: ASTM D698 and NAVFAC DM 7.02
verified: no
kind: checklist
about: A check that ends "incomplete" or "fail" leaves the test with no peak. A note leaves the result standing.

facts:
  points:
    label: number of points
    places: 0
  wettest_point:
    label: water content of the wettest point
    unit: "%"
    places: 2
  turns_over:
    label: curve turns over
    words: ["yes", "no"]
  points_drier:
    label: points drier than the highest
    places: 0
  points_wetter:
    label: points wetter than the highest
    places: 0
  points_dry_of_optimum:
    places: 0
  points_wet_of_optimum:
    places: 0
  peak_gap:
    label: gap between the points around the optimum
    unit: "%"
    places: 1
  peak_rise:
    label: height of the peak over the highest point
    about: As a percentage of that point's density.
    unit: "%"
    places: 2
  humps:
    label: number of humps in the points
    places: 0

checks:
  water_contents_in_percent:   # read as percentages, 0.08 to 0.16 would give the peak of the wet density
    only_when:
      points: at least 2
    require:
      wettest_point: at least 1
    otherwise: invalid
    say: the water contents look like fractions, so give them in percent

  three_points:
    require:
      points: at least 3
    otherwise: incomplete
    say: Too few points for a curve (<points>), so compact more specimens

  a_drier_point:
    only_when:
      points: at least 2
    require:
      points_drier: at least 1
    otherwise: incomplete
    say: The driest point is the highest and no peak is extrapolated, so compact a drier point

  a_wetter_point:
    only_when:
      points: at least 2
    require:
      points_wetter: at least 1
    otherwise: incomplete
    say: The wettest point is the highest and no peak is extrapolated, so compact a wetter point

  a_peak_between_points:
    only_when:
      points: at least 3
      points_drier: at least 1
      points_wetter: at least 1
    require:
      turns_over: is yes
    otherwise: incomplete
    say: This curve has no peak between the points, so check them or compact more specimens

  four_points:
    only_when:
      points: at least 3
    require:
      points: at least 4
    otherwise: note
    say: Too few points, as the standard asks for at least 4

  two_points_dry_of_optimum:
    require:
      points_dry_of_optimum: at least 2
    otherwise: note
    say: Only one point is dry of optimum, and the standard asks for 2

  two_points_wet_of_optimum:
    require:
      points_wet_of_optimum: at least 2
    otherwise: note
    say: Only one point is wet of optimum, and the standard asks for 2

  close_points:
    require:
      peak_gap: at most 4
    otherwise: note
    say: The points around the optimum are <peak_gap> apart, over the 4 % allowed, so the optimum is uncertain

  one_hump:                    # this and the next two are conventions of soilrules
    require:
      humps: at most 1
    otherwise: note
    say: The points rise and fall more than once, so check them

  peak_not_under_a_point:
    require:
      peak_rise: at least 0
    otherwise: note
    say: This curve peaks under the highest measured point

  peak_near_a_point:
    require:
      peak_rise: at most 1.5
    otherwise: note
    say: The peak is <peak_rise> above the highest point, so compact a point near the optimum

  usual_maximum:
    require:
      max_dry_density: from 65 to 145 pcf
    otherwise: note
    say: A maximum of <max_dry_density> is outside the usual range, so check the readings and their units

  usual_optimum:
    require:
      optimum_water_content: from 4 to 45
    otherwise: note
    say: An optimum of <optimum_water_content> is outside the usual range, so check the water contents

  usual_saturation:
    require:
      saturation_at_optimum: from 50 to 100
    otherwise: note
    say: Saturation at the optimum is <saturation_at_optimum>, outside the usual range, so check the specific gravity
