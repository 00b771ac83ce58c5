Feature: Phase relations in the course texts
  A number stands for all that would print as it. Where a text rounded on the way, or is wrong, a comment gives
  what it printed.

  Scenario: Classification and compaction practical, question 4 b: saturation at the peak
    Given the maximum dry density is 18.10 kN/m3
    And the optimum water content is 13.7
    And the specific gravity is 2.70
    When the facts are worked out
    Then the void ratio at optimum is 0.463
    And the saturation at optimum is 79.8

  Scenario: Classification and compaction practical, question 4 c and d: the compacted fill
    Given the wet density is 19.6 kN/m3
    And the water content is 12
    And the specific gravity is 2.7
    And the maximum dry density is 18.1 kN/m3
    When the facts are worked out
    Then the dry density is 17.5 kN/m3
    And the void ratio is 0.514
    And the relative compaction is 96.7
    And the explanation says "19.6 kN/m3 / (1 + 12/100)"

  Scenario Outline: Classification and compaction practical, question 5: the dry density of each point
    Given the wet density is <wet> g/cm3
    And the water content is <water>
    And the specific gravity is 2.70
    When the facts are worked out
    Then the dry density is <dry> g/cm3
    And the zero-air-voids density is <zero air voids> g/cm3

    Examples:
      | wet  | water | dry  | zero air voids |
      | 1.87 | 5     | 1.78 | 2.38           |
      | 2.04 | 8     | 1.89 | 2.22           |
      | 2.13 | 10    | 1.94 | 2.13           |
      | 2.20 | 13    | 1.95 | 2.00           |
      | 2.16 | 16    | 1.86 | 1.89           |
      | 2.09 | 19    | 1.76 | 1.78           |

  Scenario Outline: Classification and compaction practical, question 5: the saturation lines
    Given the specific gravity is 2.70
    And the water content is <water>
    And the saturation is <saturation>
    When the dry density is worked out
    Then the dry density is <dry> g/cm3

    Examples:
      | saturation | water | dry  |
      | 90         | 5     | 2.35 |
      | 90         | 8     | 2.18 |
      | 90         | 10    | 2.08 |
      | 90         | 13    | 1.94 |
      | 90         | 16    | 1.82 |
      | 90         | 19    | 1.72 |
      | 95         | 5     | 2.36 |
      | 95         | 8     | 2.20 |
      | 95         | 10    | 2.10 |
      | 95         | 13    | 1.97 |
      | 95         | 16    | 1.86 |
      | 95         | 19    | 1.75 |

  Scenario Outline: Highway engineering tutorial, problem 15-4: the zero-air-voids line
    Given the specific gravity is 2.74
    And the unit weight of water is 62.4 pcf
    And the water content is <water>
    When the facts are worked out
    Then the zero-air-voids density is <density> pcf

    Examples:
      | water | density |
      | 9.4   | 136.0   |
      | 11.2  | 130.8   |
      | 13.1  | 125.8   |
      | 13.9  | 123.8   |
      | 15.8  | 119.3   |
      | 17.9  | 114.7   |

  # The text cuts its figures short, and has 1.67 for the third dry density and 0.60 for its void ratio.
  # These are worked again from the masses.
  Scenario Outline: Compaction chapter, example 5.2: each point of an IS light test
    Given the mass of wet soil is <mass> kg
    And the mould volume is 1000 cm3
    And the water content is <water>
    And the specific gravity is 2.68
    When the facts are worked out
    Then the dry density is <dry> g/cm3
    And the void ratio is <void ratio>
    And the saturation is <saturation>
    And the zero-air-voids density is <zero air voids> g/cm3

    Examples:
      | water | mass | dry   | void ratio | saturation | zero air voids |
      | 12    | 1.65 | 1.473 | 0.82       | 39         | 2.03           |
      | 15    | 1.95 | 1.696 | 0.58       | 69         | 1.91           |
      | 18    | 1.93 | 1.636 | 0.64       | 76         | 1.81           |
      | 21    | 1.90 | 1.570 | 0.71       | 80         | 1.71           |
      | 24    | 1.86 | 1.500 | 0.79       | 82         | 1.63           |

  Scenario Outline: Compaction chapter, example 5.3: the dry unit weight of each point
    Given the bulk unit weight is <bulk> kN/m3
    And the water content is <water>
    When the facts are worked out
    Then the dry unit weight is <dry> kN/m3

    Examples:
      | water | bulk | dry  |
      | 6.2   | 16.9 | 15.9 |
      | 8.1   | 18.7 | 17.3 |
      | 9.8   | 19.5 | 17.8 |
      | 11.5  | 20.5 | 18.4 |
      | 12.3  | 20.4 | 18.2 |
      | 13.2  | 20.1 | 17.8 |

  Scenario: Compaction chapter, example 5.3 a and b: 95 % of the maximum, and saturation at the peak
    Given the maximum dry density is 18.4 kN/m3
    And the optimum water content is 11.5
    And the specific gravity is 2.7
    And the unit weight of water is 9.8 kN/m3
    And the relative compaction is 95
    When the facts are worked out
    Then the dry density is 17.5 kN/m3
    And the saturation at optimum is 70.9

  Scenario Outline: Compaction chapter, example 5.3 c: the zero-air-voids line
    Given the specific gravity is 2.7
    And the unit weight of water is 9.8 kN/m3
    And the water content is <water>
    When the facts are worked out
    Then the zero-air-voids density is <density> kN/m3

    Examples:
      | water | density |
      | 6     | 22.8    |
      | 8     | 21.8    |
      | 10    | 20.8    |
      | 12    | 20.0    |
      | 14    | 19.2    |

  Scenario: Compaction chapter, example 5.4: air voids at the peak
    Given the maximum dry density is 1.76 g/cm3
    And the optimum water content is 14.5
    And the specific gravity is 2.68
    When the facts are worked out
    Then the air voids at optimum are 8.8
    # Printed as 74.23, from 0.683 for 0.6839.
    And the saturation at optimum is 74.34
    And the zero-air-voids density at optimum is 1.93 g/cm3

  # Section 5.8 gives air voids the formula of air content. They are different lines.
  Scenario Outline: Compaction chapter, section 5.8: a line of constant air voids is not one of constant air content
    Given the specific gravity is 2.68
    And the water content is 14.5
    And the <measure> is 8.8
    When the dry density is worked out
    Then the dry density is <dry> g/cm3

    Examples:
      | measure     | dry  |
      | air voids   | 1.76 |
      | air content | 1.88 |

  Scenario: Compaction chapter, example 5.5: the laboratory result is stated as a void ratio
    Given the wet density is 1738 kg/m3
    And the water content is 10.2
    And the specific gravity is 2.7
    And the void ratio at optimum is 0.607
    When the relative compaction is worked out
    Then the dry density is 1577.13 kg/m3
    # Printed as 1680.12, from a rounded wet density.
    And the maximum dry density is 1680.15 kg/m3
    And the relative compaction is 93.87

  Scenario: Compaction chapter, example 5.6: a compacted embankment
    Given the bulk density is 2.15 g/cm3
    And the water content is 12
    And the specific gravity is 2.7
    When the facts are worked out
    Then the dry density is 1.92 g/cm3
    # Printed as 0.406, 79.8 and 20.2, from a void ratio cut short.
    And the void ratio is 0.4065
    And the saturation is 79.7
    And the air content is 20.3

  Scenario: Compaction chapter, example 5.7: air content at the peak
    Given the maximum dry density is 18.6 kN/m3
    And the optimum water content is 15
    And the specific gravity is 2.7
    When the facts are worked out
    Then the saturation at optimum is 95.5
    And the air content at optimum is 4.5
    And the zero-air-voids density at optimum is 18.85 kN/m3

  Scenario: Compaction chapter, example 5.10: the water that would saturate a sample
    Given the bulk unit weight is 18 kN/m3
    And the water content is 13
    And the specific gravity is 2.68
    When the facts are worked out
    Then the saturation is 53.56
    And the void ratio is 0.65
    # Printed as 24.20, from a void ratio of 0.65. The last two answers are lost from the text.
    And the water content at saturation is 24.27
    And the water to saturate is 11.27
    And the zero-air-voids density is 19.50 kN/m3

  Scenario: Compaction chapter, objective questions 2 and 10 C: zero air voids is 100 % saturation
    Given the air voids is 0
    And the water content is 15
    And the specific gravity is 2.7
    When the facts are worked out
    Then the saturation is 100
    And the dry density is 1.922 Mg/m3
    And the zero-air-voids density is 1.922 Mg/m3

  Scenario: Compaction chapter, objective question 11: void ratio at the optimum
    Given the maximum dry density is 1.57 g/cm3
    And the optimum water content is 16.5
    And the specific gravity is 2.65
    When the facts are worked out
    Then the void ratio at optimum is 0.688

  Scenario: Compaction chapter, practice problem 1
    Given the total unit weight is 18.8 kN/m3
    And the water content is 12
    And the specific gravity is 2.67
    When the facts are worked out
    Then the dry unit weight is 16.79 kN/m3
    And the void ratio is 0.56
    And the saturation is 57.2

  # (Gs - 1) / (1 + e) of the unit weight of water, and 100 e / (1 + e).
  Scenario: Proctor test laboratory, formulas to know: a submerged soil
    Given the specific gravity is 2.65
    And the void ratio is 0.5
    And the unit weight of water is 62.4 pcf
    When the facts are worked out
    Then the submerged unit weight is 68.64 pcf
    And the saturated unit weight is 131.04 pcf
    And the porosity is 33.3
