Feature: Lots and retests

  Scenario Outline: A test under the limit may stand if its lot does, down to a floor
    Given the relative compaction is <compaction>
    When it is judged by <specification>
    Then the verdict is <verdict>
    And the reasons <do> "stands only if its lot passes"

    Examples:
      | specification | compaction | verdict | do         |
      | rc95_lot      | 95         | pass    | do not say |
      | rc95_lot      | 94.99      | pass    | say        |
      | rc95_lot      | 90         | pass    | say        |
      | rc95_lot      | 89.99      | fail    | do not say |
      | rc95_pwl      | 95         | pass    | do not say |
      | rc95_pwl      | 94.99      | pass    | say        |
      | rc95_pwl      | 90         | pass    | say        |
      | rc95_pwl      | 89.99      | fail    | do not say |

  Scenario Outline: A mean with a floor
    Given field tests
      | test | relative_compaction |
      | T1   | <first>             |
      | T2   | <second>            |
      | T3   | <third>             |
    When they are judged by rc95_lot
    Then the verdict of the lot is <verdict>
    And the explanation says "<words>"

    Examples:
      | first | second | third | verdict    | words          |
      | 93    | 96     | 97    | pass       | mean 95.33 %   |
      | 90    | 97     | 98    | pass       | mean 95 %      |
      | 90    | 97     | 97.99 | fail       | mean 94.997 %  |
      | 89    | 100    | 100   | fail       | failed: T1     |
      | 93    | 96     |       | incomplete | incomplete: T3 |

  Scenario: The MoRTH rule on six tests
    # 97 + (1.65 - 1.65 / √6) × 0.706 = 97.69
    Given field tests
      | test | relative_compaction |
      | T1   | 97.8                |
      | T2   | 98.6                |
      | T3   | 97.1                |
      | T4   | 99.0                |
      | T5   | 98.2                |
      | T6   | 97.5                |
    And the lot is A
    And the moisture offset is 0
    And the maximum dry density is 19 kN/m3
    When they are judged by morth_subgrade
    Then the verdict of lot A is pass
    And the lot mean is 98.03
    And the lot deviation is 0.706
    And the least mean is 97.69

  Scenario Outline: By the MoRTH rule, scatter can fail a lot whose tests all pass
    # With three equal tests and a fourth 4 points higher, the deviation is 2 and the mean must be 1.65 over the limit.
    Given field tests
      | test | relative_compaction |
      | T1   | <low>               |
      | T2   | <low>               |
      | T3   | <low>               |
      | T4   | <high>              |
    And the lot is A
    And the moisture offset is 0
    And the maximum dry density is 19 kN/m3
    When they are judged by <specification>
    Then the verdict of lot A is <verdict>
    And the least mean is <least>
    And the open tests are none

    Examples:
      | specification    | low   | high   | least  | verdict |
      | morth_embankment | 95.65 | 99.65  | 96.650 | pass    |
      | morth_embankment | 95.64 | 99.64  | 96.650 | fail    |
      | morth_subgrade   | 97.65 | 101.65 | 98.650 | pass    |
      | morth_subgrade   | 97.64 | 101.64 | 98.650 | fail    |

  Scenario Outline: Percent within limits
    # For four tests it is 50 + 100 Q / 3, taken up to a whole number. Here the deviation is 2.
    Given field tests
      | test | relative_compaction |
      | T1   | <low>               |
      | T2   | <low>               |
      | T3   | <low>               |
      | T4   | <high>              |
    When they are judged by rc95_pwl
    Then the percent within limits is <percent>
    And the verdict of the lot is <verdict>

    Examples:
      | low   | high   | percent | verdict |
      | 96.4  | 100.4  | 90      | pass    |
      | 96.35 | 100.35 | 90      | pass    |
      | 96.34 | 100.34 | 89      | fail    |
      | 97.5  | 101.5  | 100     | pass    |
      | 95    | 95     | 100     | pass    |
      | 94.9  | 94.9   | 0       | fail    |

  Scenario Outline: Percent within limits needs three tests
    Given field tests
      | test | relative_compaction | retest_of |
      | T1   | 98                  |           |
      | T2   | 98.5                |           |
      | T3   | 99                  | <retest>  |
    When they are judged by rc95_pwl
    Then the verdict of the lot is <verdict>
    And the reasons <do> "needs at least 3 tests"

    Examples:
      | retest | verdict    | do         |
      |        | pass       | do not say |
      | T1     | incomplete | say        |

  Scenario: A retest supersedes the test that it names, in the lot too
    Given field tests
      | test | lot | relative_compaction | retest_of |
      | T1   | A   | 92                  |           |
      | T2   | A   | 97                  |           |
      | T3   |     | 94                  | T1        |
      | T4   |     | 96                  | T3        |
      | T5   | B   | 93                  |           |
    When they are judged by rc95
    Then the verdict of T1 is fail
    And the verdict of lot A is pass
    And the verdict of lot B is fail
    And the open tests are T5

  Scenario: A retest that names no known test supersedes nothing
    Given field tests
      | test | relative_compaction | retest_of |
      | T1   | 92                  |           |
      | T2   | 97                  | T9        |
    When they are judged by rc95
    Then the open tests are T1
    And the reasons say "it supersedes nothing"
