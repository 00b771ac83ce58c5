Feature: Mistakes from compaction practice

  Scenario: A fitted parabola peaks under a measured point, and the default does not
    Given Proctor points
      | water_content | dry_density (pcf) |
      | 8             | 100               |
      | 10            | 102               |
      | 12            | 110               |
      | 14            | 103               |
      | 16            | 100               |
    When the curve is fitted by quadratic
    Then the maximum dry density is from 105 to 108 pcf
    And the notes say "peaks under the highest measured point"
    When the curve is fitted
    Then the maximum dry density is from 110 to 110.5 pcf

  Scenario: The points only rise
    Given Proctor points
      | water_content | dry_density (kN/m3) |
      | 8             | 17.0                |
      | 10            | 17.6                |
      | 12            | 18.1                |
      | 14            | 18.5                |
    When the curve is fitted
    Then the status is no_peak
    And the maximum dry density is undetermined
    And the notes say "compact a wetter point"

  Scenario: Density passes and moisture does not
    Given field tests
      | test | relative_compaction | water_content | optimum_water_content |
      | T1   | 95.5                | 7             | 15                    |
      | T2   | 95.5                | 12            | 15                    |
    When they are judged by "window_of_3.yaml"
    Then the verdict of T1 is fail
    And the verdict of T2 is pass
    And the reasons say "5 points too dry"
    And the reasons say "add water"

  Scenario Outline: The test lies above zero air voids
    Given a field test with
      | dry_density      | 105 pcf   |
      | water_content    | 25        |
      | max_dry_density  | 108 pcf   |
      | specific_gravity | <gravity> |
    When it is judged by rc95
    Then the verdict is suspect
    And the reasons say "above zero air voids (<limit> pcf"
    And the reasons say "retest"

    Examples:
      | gravity | limit |
      | 2.70    | 100.6 |
      |         | 103.9 |

  Scenario: The gauge reads moisture high
    Given a field test with
      | wet_density         | 130 pcf |
      | gauge_water_content | 14      |
      | water_content       | 10      |
      | max_dry_density     | 120 pcf |
    When it is judged by rc95
    Then the relative compaction is 98.5
    And the reasons say "overrides the gauge's 14 %"

  Scenario: Modified effort specified, standard delivered
    Given a field test with
      | dry_density      | 108 pcf  |
      | max_dry_density  | 112 pcf  |
      | effort           | standard |
      | plasticity_index | 12       |
    When it is judged by ufc_3_260_02
    Then the verdict is incomplete
    And the reasons say "no result converts between efforts"

  Scenario: An average hides a low test, unless the specification judges lots
    Given field tests
      | test | relative_compaction |
      | T1   | 93                  |
      | T2   | 96                  |
      | T3   | 97                  |
    When they are judged by rc95
    Then the verdict of T1 is fail
    And the open tests are T1
    When they are judged by rc95_lot
    Then the verdict of the lot is pass
    And the open tests are none

  Scenario: One point fits two curves
    Given a family of curves
      | test | water_content | dry_density (pcf) |
      | A    | 10            | 106               |
      | A    | 12            | 110               |
      | A    | 14            | 112               |
      | A    | 16            | 110               |
      | A    | 18            | 106               |
      | B    | 10            | 104               |
      | B    | 12            | 110               |
      | B    | 14.5          | 115               |
      | B    | 17            | 110               |
      | B    | 19            | 104               |
    And Proctor points
      | water_content | dry_density (pcf) |
      | 12            | 110               |
    When the curve is fitted
    Then the status is no_peak
    And the notes say "Ambiguous"
    And the notes say "fits A and B"

  Scenario: An implausibly high result
    Given the dry density is 127.2 pcf
    And the maximum dry density is 120 pcf
    When it is judged by rc95
    Then the verdict is suspect
    And the reasons say "106 % is implausibly high, so check that the reference curve is this soil's"

  Scenario: Rounding hides a failure
    Given the dry density is 113.952 pcf
    And the maximum dry density is 120 pcf
    When it is judged by rc95
    Then the verdict is fail
    And the reasons say "94.96 %, under 95 % by 0.04 points"
    And the explanation does not say "= 95 %"
