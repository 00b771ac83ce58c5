Feature: Proctor and field examples from the course texts
  The texts read their peaks from hand-drawn curves. The default curve keeps nearer to the highest point, as
  laboratories do, so where the two differ the scenario also names a curve that gives the text's answer.

  Scenario: Compaction practical, question 3, a medium sand
    # The sheet gives the first point twice over. The mould's volume follows from its unit weights.
    Given Proctor points
      | mould_and_soil_mass | water_content |
      | 5052.5              | 0.17          |
      | 5094.9              | 2.05          |
      | 5206.4              | 5.79          |
      | 5316.8              | 10.71         |
      | 5216.1              | 15.50         |
    And the mould mass is 3560
    And the mould volume is 944
    And the specific gravity is 2.68
    When the curve is fitted
    Then the maximum dry density is from 1.68 to 1.69 Mg/m3
    And the optimum water content is from 9 to 10.71
    And the notes say "the optimum is uncertain"
    When the curve is fitted by spline
    Then the maximum dry density is from 1.68 to 1.69 Mg/m3
    And the optimum water content is from 9 to 10

  Scenario: Compaction practical, question 4, a landfill
    Given Proctor points
      | water_content | dry_density (kN/m3) | specific_gravity |
      | 8.2           | 16.62               | 2.70             |
      | 9.8           | 17.25               |                  |
      | 12.5          | 17.95               |                  |
      | 14.0          | 18.10               |                  |
      | 16.0          | 17.55               |                  |
    When the curve is fitted
    Then the maximum dry density is 18.10 kN/m3 within 0.02
    And the optimum water content is 13.7 within 0.3
    And the saturation at optimum is 80 within 1.5
    Given the wet density is 19.6 kN/m3
    And the water content is 12
    When it is judged by rc95
    Then the dry density is 17.5 kN/m3
    And the relative compaction is 96.7 within 0.1
    And the verdict is pass

  Scenario: Compaction practical, question 5, a sandy clay
    # The text draws the curve and prints no peak. Its two highest points are 1.936 at 10 % and 1.947 at 13 %.
    Given Proctor points
      | water_content | wet_density (g/cm3) |
      | 5             | 1.87                |
      | 8             | 2.04                |
      | 10            | 2.13                |
      | 13            | 2.20                |
      | 16            | 2.16                |
      | 19            | 2.09                |
    And the specific gravity is 2.70
    When the curve is fitted
    Then the maximum dry density is from 1.947 to 1.96 g/cm3
    And the optimum water content is from 11 to 13
    And the notes do not say "beyond zero air voids"

  Scenario: Proctor test lecture, from the bench masses
    Given Proctor points
      | mould_and_soil_mass (kg) | tin_mass | tin_wet_mass | tin_dry_mass |
      | 3.762                    | 20.11    | 240.85       | 231.32       |
      | 3.921                    | 21.24    | 227.03       | 212.65       |
      | 4.034                    | 19.81    | 263.45       | 241.14       |
      | 4.091                    | 20.30    | 267.01       | 238.81       |
      | 4.040                    | 20.99    | 240.29       | 209.33       |
    And the mould mass is 2.031 kg
    And the mould volume is 0.000944 m3
    When the curve is fitted
    Then the maximum dry density is 19.04 kN/m3 within 0.05
    And the optimum water content is 11.7 within 0.4

  Scenario: Compaction laboratory, the data sheet
    Given Proctor points
      | mould_and_soil_mass | tin_mass | tin_wet_mass | tin_dry_mass |
      | 10790               | 46.47    | 153.00       | 148.86       |
      | 11060               | 44.53    | 153.60       | 147.29       |
      | 11160               | 45.09    | 171.33       | 161.99       |
      | 11045               | 45.26    | 164.08       | 153.12       |
      | 10800               | 42.03    | 209.11       | 191.17       |
    And the mould mass is 6175
    And the mould volume is 2250
    When the curve is fitted
    Then the maximum dry density is 2.06 Mg/m3
    And the optimum water content is 7.2 within 0.3
    And the explanation says "Point 1: 1.971 Mg/m3 at 4.04 %"

  Scenario: Highway engineering tutorial, problem 15-3
    # Printed: 15.5 % and "12.5" pcf. 112.5 was meant, which is under the measured 113.3.
    Given Proctor points
      | mould_and_soil_mass | water_content |
      | 4136                | 9.4           |
      | 4205                | 11.2          |
      | 4308                | 13.1          |
      | 4408                | 13.9          |
      | 4398                | 15.8          |
      | 4354                | 17.9          |
    And the mould mass is 2456 g
    And the mould volume is 1/30 ft3
    When the curve is fitted
    Then the unit is pcf
    And the maximum dry density is from 113.3 to 114.8 pcf
    And the optimum water content is from 13.9 to 14.6

  Scenario: Compaction chapter, example 5.2
    # Printed: 1.66 at 16.3 %, which is under the measured 1.696.
    Given Proctor points
      | water_content | wet_soil_mass (kg) |
      | 12            | 1.65               |
      | 15            | 1.95               |
      | 18            | 1.93               |
      | 21            | 1.90               |
      | 24            | 1.86               |
    And the mould volume is 1000 cc
    When the curve is fitted
    Then the maximum dry density is from 1.696 to 1.71 Mg/m3
    And the optimum water content is 15 within 1
    When the curve is fitted by parabola
    Then the maximum dry density is 1.71 Mg/m3
    And the optimum water content is 15.9

  Scenario: Compaction chapter, example 5.2, with its water contents as printed
    Given Proctor points
      | water_content | wet_density |
      | 0.12          | 1.65        |
      | 0.15          | 1.95        |
      | 0.18          | 1.93        |
      | 0.21          | 1.90        |
      | 0.24          | 1.86        |
    When the curve is fitted
    Then the status is invalid
    And the notes say "look like fractions"

  Scenario: Compaction chapter, example 5.3
    # Printed: a peak of 18.4 at 11.5 %, and 95 % compaction from 9.2 %, which the points do not bear out.
    Given Proctor points
      | water_content | wet_density (kN/m3) |
      | 6.2           | 16.9                |
      | 8.1           | 18.7                |
      | 9.8           | 19.5                |
      | 11.5          | 20.5                |
      | 12.3          | 20.4                |
      | 13.2          | 20.1                |
    And the specific gravity is 2.7
    When the curve is fitted
    Then the maximum dry density is 18.39 kN/m3 within 0.02
    And the optimum water content is 11.5 within 0.1
    And the driest water content is 8.7 within 0.2
    And the wettest water content is undetermined
    And the saturation at optimum is 70.9 within 1

  Scenario: Compaction chapter, example 5.5, a sand backfill
    Given a field test with
      | wet_density           | 1738 kg/m3 |
      | water_content         | 10.2       |
      | void_ratio_at_optimum | 0.607      |
      | specific_gravity      | 2.7        |
    When it is judged by rc95
    Then the relative compaction is 93.87
    And the verdict is fail

  Scenario: Compaction chapter, example 5.9, a granular deposit
    Given a field test with
      | void_ratio     | 0.59 |
      | max_void_ratio | 0.81 |
      | min_void_ratio | 0.37 |
    When it is judged by dr70
    Then the relative density is 50.0
    And the verdict is fail
