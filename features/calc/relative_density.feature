Feature: Relative density, and its relation to relative compaction

  # The text states the extremes the wrong way round, and has 0.475 and 79 from rounded volumes.
  Scenario: Classification and compaction practical, question 2
    Given the specimen dry mass is 3.63 kg
    And the specimen volume is 0.00198 m3
    And the specific gravity is 2.70
    And the maximum void ratio is 0.95
    And the minimum void ratio is 0.35
    When the facts are worked out
    Then the volume of solids is 0.00134 m3
    And the volume of voids is 0.00064 m3
    And the void ratio is 0.473
    And the relative density is 79.5
    And the dry density is 1.83 Mg/m3
    And the advice says "The soil is dense"

  Scenario: Classification and compaction practical, question 2, with the extremes as it states them
    Given the void ratio is 0.473
    And the maximum void ratio is 0.35
    And the minimum void ratio is 0.95
    When the facts are worked out
    Then the status is invalid
    And the notes say "may be swapped"
    And the relative density is undetermined

  Scenario: Compaction chapter, example 5.9
    Given the void ratio is 0.59
    And the maximum void ratio is 0.81
    And the minimum void ratio is 0.37
    And the specific gravity is 2.7
    And the unit weight of water is 9.81 kN/m3
    When the facts are worked out
    Then the relative density is 50.0
    And the maximum index density is 19.33 kN/m3
    # Printed as 16.65 and 86.13, from a density cut short.
    And the dry density is 16.66 kN/m3
    And the relative compaction is 86.16

  Scenario: Compaction chapter, objective question 18
    Given the void ratio is 0.50
    And the maximum void ratio is 0.75
    And the minimum void ratio is 0.35
    And the specific gravity is 2.67
    And the unit weight of water is 9.8 kN/m3
    When the facts are worked out
    Then the relative density is 62.5
    And the maximum index density is 19.38 kN/m3
    And the minimum dry density is 14.95 kN/m3
    And the dry density is 17.44 kN/m3
    # Printed as 89.9. It is 1.35 / 1.50 exactly.
    And the relative compaction is 90.0

  Scenario: The same soil from its unit weights, with no specific gravity
    Given the dry unit weight is 17.444 kN/m3
    And the minimum dry unit weight is 14.952 kN/m3
    And the maximum dry unit weight is 19.382 kN/m3
    When the relative density is worked out
    Then the relative density is 62.5

  Scenario: The same soil from its relative compaction
    Given the relative compaction is 90
    And the maximum void ratio is 0.75
    And the minimum void ratio is 0.35
    When the relative density is worked out
    Then the relative density is 62.5

  # The practical prints dense as 60 to 85.
  Scenario Outline: Classification and compaction practical: the descriptive terms
    Given the relative density is <relative density>
    When the facts are worked out
    Then the relative density term is <term>

    Examples:
      | relative density | term         |
      | 14.9             | very loose   |
      | 15               | loose        |
      | 34.9             | loose        |
      | 35               | medium dense |
      | 64.9             | medium dense |
      | 65               | dense        |
      | 84.9             | dense        |
      | 85               | very dense   |
